import { wholeNumber } from '../options/check.ts';
import { toDelay } from '../options/quantities.ts';
import type { Duration } from '../options/quantities.ts';

/** How a network appender gathers, queues and retries its records. */
export interface DeliveryOptions {
  /** How many records make a send. The default is 500. */
  batch?: number;
  /** How long a record may wait for its batch to fill. The default is a second; for syslog, 0. */
  batchDelay?: Duration;
  /** How many records may wait; a further one is dropped. The default is 10,000. */
  bufferSize?: number;
  /** How often a batch is tried before it is given up. The default is 8. */
  retryAttempts?: number;
  /** The pause after a first failure. It doubles each time. The default is 200 ms. */
  retryDelay?: Duration;
  /** The longest pause. The default is 10 seconds. */
  maxRetryDelay?: Duration;
  /** The limit on one attempt: connecting, sending and any answer. The default is 10 seconds. */
  timeout?: Duration;
}

export type DeliverySettings = Record<keyof DeliveryOptions, number>;

export const DELIVERY_KEYS: readonly string[] = [
  'batch',
  'batchDelay',
  'bufferSize',
  'retryAttempts',
  'retryDelay',
  'maxRetryDelay',
  'timeout',
];

export function deliverySettings(owner: string, options: DeliveryOptions): DeliverySettings {
  const bufferSize = wholeNumber(`${owner}: bufferSize`, options.bufferSize ?? 10_000, 1);
  return {
    batch: Math.min(wholeNumber(`${owner}: batch`, options.batch ?? 500, 1), bufferSize),
    batchDelay: toDelay(options.batchDelay ?? '1s', `${owner}: batchDelay`),
    bufferSize,
    retryAttempts: wholeNumber(`${owner}: retryAttempts`, options.retryAttempts ?? 8, 1),
    retryDelay: toDelay(options.retryDelay ?? 200, `${owner}: retryDelay`),
    maxRetryDelay: toDelay(options.maxRetryDelay ?? '10s', `${owner}: maxRetryDelay`),
    timeout: toDelay(options.timeout ?? '10s', `${owner}: timeout`),
  };
}
