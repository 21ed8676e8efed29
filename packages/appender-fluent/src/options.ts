import { EOL, hostname } from 'node:os';
import type { ConnectionOptions } from 'node:tls';
import { DateFormatTimestamp, RecordElement } from '@penweave/pen';
import type { AppenderOptions, Duration, Timestamp } from '@penweave/pen';
import {
  APPENDER_KEYS,
  checkKeys,
  flag,
  invalid,
  listOf,
  oneOf,
  portNumber,
  text,
  toDelay,
  wholeNumber,
  withMethod,
} from '@penweave/pen/internal';

/** Options of `FluentBitAppender`. */
export interface FluentBitAppenderOptions extends AppenderOptions {
  /** The default is `localhost`. */
  host?: string;
  /** The default is 24224. */
  port?: number;
  /** What the collector routes by. The default is `name`, or else `penweave`. */
  tag?: string;
  /** How `date` looks. The default is `yyyy-MM-dd'T'HH:mm:ss.SSSZ`. */
  timestamp?: Timestamp | string;
  /** Between the lines of `stackTrace`. The default is the platform's line end. */
  newLine?: string;
  /** What an event holds. The default is everything. */
  recordElements?: readonly RecordElement[];
  /** Added to every event. It cannot replace the record's own keys. */
  additionalEventData?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;
  /** How many records make a send. The default is 500. */
  batch?: number;
  /** How long a record may wait for its batch to fill. The default is one second. */
  batchDelay?: Duration;
  /** How many records may wait; a further one is dropped. The default is 10,000. */
  bufferSize?: number;
  /** Whether a batch counts as sent only once the collector confirms it. The default is true. */
  ack?: boolean;
  /** How often a batch is tried before it is given up. The default is 8. */
  retryAttempts?: number;
  /** The pause after a first failure. It doubles each time. The default is 200 ms. */
  retryDelay?: Duration;
  /** The longest pause. The default is 10 seconds. */
  maxRetryDelay?: Duration;
  /** The limit on one attempt: connecting, sending and the ack. The default is 10 seconds. */
  timeout?: Duration;
  /** `true`, or options for `tls.connect` such as `ca`, `cert` and `key`. */
  tls?: boolean | ConnectionOptions;
  /** The collector's shared key, by which each side proves itself to the other. */
  sharedKey?: string;
  /** For a collector that also checks users. It needs `sharedKey`. */
  authentication?: { user: string; password: string };
  /** This side's name in the handshake. The default is the machine's. */
  selfHostname?: string;
}

type Options = FluentBitAppenderOptions;

export interface EventSettings {
  timestamp: Timestamp;
  newLine: string;
  recordElements: readonly RecordElement[];
  additionalEventData: object;
}

export interface Security {
  sharedKey: string;
  selfHostname: string;
  authentication: Options['authentication'];
}

export interface LinkSettings {
  host: string;
  port: number;
  tag: string;
  ack: boolean;
  timeout: number;
  tls: ConnectionOptions | undefined;
  security: Security | undefined;
}

export interface QueueSettings {
  batch: number;
  batchDelay: number;
  bufferSize: number;
  retryAttempts: number;
  retryDelay: number;
  maxRetryDelay: number;
}

const OWNER = 'FluentBitAppender';
const KEYS = [
  'host port tag timestamp newLine recordElements additionalEventData batch batchDelay bufferSize',
  'ack retryAttempts retryDelay maxRetryDelay timeout tls sharedKey authentication selfHostname',
].flatMap((line) => line.split(' '));

export function checkOptions(options: Options): Options {
  return checkKeys(OWNER, options, [...KEYS, ...APPENDER_KEYS]);
}

export function eventSettings(options: Options): EventSettings {
  const { timestamp, recordElements } = options;
  const all = Object.values(RecordElement);
  return {
    timestamp:
      typeof timestamp === 'object'
        ? withMethod(`${OWNER}: timestamp`, timestamp, 'getTimestamp')
        : new DateFormatTimestamp({ dateFormat: timestamp }),
    newLine: text(`${OWNER}: newLine`, options.newLine ?? EOL),
    recordElements: listOf(`${OWNER}: recordElements`, recordElements ?? all, (subject, element) =>
      oneOf(subject, element, all),
    ),
    additionalEventData: options.additionalEventData ?? {},
  };
}

export function linkSettings(options: Options): LinkSettings {
  return {
    host: text(`${OWNER}: host`, options.host ?? 'localhost'),
    port: portNumber(`${OWNER}: port`, options.port ?? 24_224),
    tag: text(`${OWNER}: tag`, options.tag ?? options.name ?? 'penweave'),
    ack: flag(`${OWNER}: ack`, options.ack ?? true),
    timeout: toDelay(options.timeout ?? '10s', `${OWNER}: timeout`),
    tls: tlsOf(options),
    security: securityOf(options),
  };
}

function tlsOf({ tls }: Options): ConnectionOptions | undefined {
  if (tls == null || tls === false) return undefined;
  if (tls === true) return {};
  if (typeof tls === 'object') return { ...tls };
  throw invalid(`${OWNER}: tls`, 'true, false or options for tls.connect', tls);
}

function securityOf({ sharedKey, authentication, selfHostname }: Options): Security | undefined {
  if (sharedKey === undefined && authentication === undefined) return undefined;
  return {
    sharedKey: text(`${OWNER}: sharedKey`, sharedKey),
    selfHostname: text(`${OWNER}: selfHostname`, selfHostname ?? hostname()),
    authentication: authentication && {
      user: text(`${OWNER}: authentication.user`, authentication.user),
      password: text(`${OWNER}: authentication.password`, authentication.password),
    },
  };
}

export function queueSettings(options: Options): QueueSettings {
  const bufferSize = wholeNumber(`${OWNER}: bufferSize`, options.bufferSize ?? 10_000, 1);
  return {
    batch: Math.min(wholeNumber(`${OWNER}: batch`, options.batch ?? 500, 1), bufferSize),
    batchDelay: toDelay(options.batchDelay ?? '1s', `${OWNER}: batchDelay`),
    bufferSize,
    retryAttempts: wholeNumber(`${OWNER}: retryAttempts`, options.retryAttempts ?? 8, 1),
    retryDelay: toDelay(options.retryDelay ?? 200, `${OWNER}: retryDelay`),
    maxRetryDelay: toDelay(options.maxRetryDelay ?? '10s', `${OWNER}: maxRetryDelay`),
  };
}
