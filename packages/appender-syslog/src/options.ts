import { hostname } from 'node:os';
import type { ConnectionOptions } from 'node:tls';
import type { DeliveryOptions, FormattedAppenderOptions, Size } from '@penweave/pen';
import {
  checkKeys,
  DELIVERY_KEYS,
  flag,
  FORMATTED_KEYS,
  invalid,
  oneOf,
  portNumber,
  text,
  tlsOptions,
  toBytes,
} from '@penweave/pen/internal';

/** Options of `SyslogAppender`. Its formatter makes the text after the header. */
export interface SyslogAppenderOptions extends FormattedAppenderOptions, DeliveryOptions {
  /** The default is `127.0.0.1`. */
  host?: string;
  /** The default is 514, or 6514 for TLS. */
  port?: number;
  /** The default is `udp`, or `tls` if there is a `tls` option. */
  protocol?: 'udp' | 'tcp' | 'tls';
  /** `true`, or options for `tls.connect` such as `ca`, `cert` and `key`. */
  tls?: boolean | ConnectionOptions;
  /** How messages are told apart over TCP and TLS. The default is `octet-counting`. */
  framing?: 'octet-counting' | 'newline';
  /** A name such as `daemon` or `local0`, or its number. The default is `user`. */
  facility?: string | number;
  /** The default is `name`, or else `penweave`. */
  appName?: string;
  /** This side's name. The default is the machine's. */
  selfHostname?: string;
  /** Sends parameters as structured data under this id, such as `fields@32473`, not as text. */
  structuredDataId?: string;
  /** A longer message is cut. The default is 8,000 bytes, just below rsyslog's limit. */
  maxSize?: Size;
  /**
   * Whether text beyond ASCII starts with a byte-order mark, as the RFC asks. The default is true.
   */
  bom?: boolean;
}

type Options = SyslogAppenderOptions;

export interface Server {
  host: string;
  port: number;
  isUdp: boolean;
  tls: ConnectionOptions | undefined;
}

export interface MessageSettings {
  facility: number;
  selfHostname: string;
  appName: string;
  structuredDataId: string | undefined;
  maxSize: number;
  bom: boolean;
  framing: Options['framing'];
}

export const OWNER = 'SyslogAppender';
const KEYS =
  'host port protocol tls framing facility appName selfHostname structuredDataId maxSize bom';
/** In the order of their numbers. */
const FACILITIES = [
  'kern user mail daemon auth syslog lpr news uucp cron authpriv ftp ntp audit alert clock',
  'local0 local1 local2 local3 local4 local5 local6 local7',
].flatMap((line) => line.split(' '));
/** What every server must take. The longest header leaves room in it for some text. */
const LEAST_SIZE = 480;
const LARGEST_DATAGRAM = 65_507;

export function checkOptions(options: Options): Options {
  return checkKeys(OWNER, options, [...KEYS.split(' '), ...DELIVERY_KEYS, ...FORMATTED_KEYS]);
}

export function serverOf(options: Options): Server {
  const tls = tlsOptions(`${OWNER}: tls`, options.tls);
  const given = options.protocol ?? (tls ? 'tls' : 'udp');
  const protocol = oneOf(`${OWNER}: protocol`, given, ['udp', 'tcp', 'tls']);
  if (tls && protocol !== 'tls') throw invalid(`${OWNER}: with tls, protocol`, '"tls"', protocol);
  return {
    // Not `localhost`: if that meant IPv6 and the server did not listen there, UDP would not tell.
    host: text(`${OWNER}: host`, options.host ?? '127.0.0.1'),
    port: portNumber(`${OWNER}: port`, options.port ?? (protocol === 'tls' ? 6514 : 514)),
    isUdp: protocol === 'udp',
    tls: protocol === 'tls' ? (tls ?? {}) : undefined,
  };
}

export function messageSettings(options: Options, { isUdp }: Server): MessageSettings {
  const { structuredDataId: id, framing = 'octet-counting' } = options;
  if (id !== undefined && !/^(?=.{1,32}$)(?!.*[="\]])[!-?A-~]+@\d+(?:\.\d+)*$/.test(id)) {
    const expected = 'a name, @ and an enterprise number, like "fields@32473", in 32 characters';
    throw invalid(`${OWNER}: structuredDataId`, expected, id);
  }
  const maxSize = toBytes(options.maxSize ?? 8000, `${OWNER}: maxSize`);
  if (maxSize < LEAST_SIZE || (isUdp && maxSize > LARGEST_DATAGRAM)) {
    const expected = `${LEAST_SIZE} bytes or more, and over UDP at most ${LARGEST_DATAGRAM}`;
    throw invalid(`${OWNER}: maxSize`, expected, options.maxSize);
  }
  const framed = oneOf(`${OWNER}: framing`, framing, ['octet-counting', 'newline']);
  return {
    facility: facilityOf(options.facility ?? 'user'),
    selfHostname: text(`${OWNER}: selfHostname`, options.selfHostname ?? (hostname() || '-')),
    appName: text(`${OWNER}: appName`, options.appName ?? options.name ?? 'penweave'),
    structuredDataId: id,
    maxSize,
    bom: flag(`${OWNER}: bom`, options.bom ?? true),
    framing: isUdp ? undefined : framed,
  };
}

function facilityOf(facility: string | number): number {
  const name = typeof facility === 'number' ? (FACILITIES[facility] ?? facility) : facility;
  return FACILITIES.indexOf(oneOf(`${OWNER}: facility`, name, FACILITIES));
}
