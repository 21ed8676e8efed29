import { EOL, hostname } from 'node:os';
import type { ConnectionOptions } from 'node:tls';
import { DateFormatTimestamp, RecordElement } from '@penweave/pen';
import type { AppenderOptions, DeliveryOptions, Timestamp } from '@penweave/pen';
import {
  APPENDER_KEYS,
  checkKeys,
  DELIVERY_KEYS,
  flag,
  listOf,
  oneOf,
  portNumber,
  text,
  tlsOptions,
  withMethod,
} from '@penweave/pen/internal';

/** Options of `FluentBitAppender`. */
export interface FluentBitAppenderOptions extends AppenderOptions, DeliveryOptions {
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
  /** Whether a batch counts as sent only once the collector confirms it. The default is true. */
  ack?: boolean;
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

export const OWNER = 'FluentBitAppender';
const KEYS = [
  'host port tag timestamp newLine recordElements additionalEventData',
  'ack tls sharedKey authentication selfHostname',
].flatMap((line) => line.split(' '));

export function checkOptions(options: Options): Options {
  return checkKeys(OWNER, options, [...KEYS, ...DELIVERY_KEYS, ...APPENDER_KEYS]);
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

export function linkSettings(options: Options, timeout: number): LinkSettings {
  return {
    host: text(`${OWNER}: host`, options.host ?? 'localhost'),
    port: portNumber(`${OWNER}: port`, options.port ?? 24_224),
    tag: text(`${OWNER}: tag`, options.tag ?? options.name ?? 'penweave'),
    ack: flag(`${OWNER}: ack`, options.ack ?? true),
    timeout,
    tls: tlsOptions(`${OWNER}: tls`, options.tls),
    security: securityOf(options),
  };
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
