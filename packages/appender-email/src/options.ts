import type { ConnectionOptions } from 'node:tls';
import { toMillis } from '@penweave/pen';
import type { Duration, FormattedAppenderOptions, LogRecord } from '@penweave/pen';
import {
  checkKeys,
  flag,
  FORMATTED_KEYS,
  invalid,
  portNumber,
  text,
  toDelay,
  wholeNumber,
} from '@penweave/pen/internal';
import type { SMTPTransportOptions } from 'nodemailer';
import { RateCap } from './rate-cap.ts';

/** Options of `EmailAppender`. */
export interface EmailAppenderOptions extends FormattedAppenderOptions {
  /** The mail server's host name or address. */
  smtpServer: string;
  /** The default is 465 with `secure`, and else 587. */
  smtpPort?: number;
  /** For a server that asks its clients to sign in. */
  authentication?: { user: string; password: string };
  /** TLS from the first byte; the default on port 465. Otherwise STARTTLS is used if offered. */
  secure?: boolean;
  /** Refuses a server without STARTTLS. The default if a password would leave this machine. */
  requireTls?: boolean;
  /** Options for `tls.connect`, such as `ca`. */
  tls?: ConnectionOptions;
  /** The sender, as `shop@example.com` or `Shop <shop@example.com>`. */
  from: string;
  /** One recipient or several, each in the form of `from`. */
  to: string | readonly string[];
  /** The default is the record's level, logger and message. */
  subject?: string | ((record: LogRecord) => string);
  /** At most `count` mails in any span of `per`. The default is 10 a minute. */
  rateCap?: { count?: number; per?: Duration };
  /** The limit on each wait for the server. The default is 10 seconds. */
  timeout?: Duration;
}

type Options = EmailAppenderOptions;

const OWNER = 'EmailAppender';
const KEYS =
  'smtpServer smtpPort authentication secure requireTls tls from to subject rateCap timeout';
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|::1)$/i;
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu;
const SUBJECT_HEAD = /^.{0,200}/u;

export function checkOptions(options: Options): Options {
  return checkKeys(OWNER, options, [...KEYS.split(' '), ...FORMATTED_KEYS]);
}

export function transportOptions(options: Options): SMTPTransportOptions {
  const { authentication, smtpPort } = options;
  const secure = flag(`${OWNER}: secure`, options.secure ?? smtpPort === 465);
  const host = text(`${OWNER}: smtpServer`, options.smtpServer);
  const timeout = toDelay(options.timeout ?? '10s', `${OWNER}: timeout`);
  const passwordLeaves = authentication !== undefined && !LOOPBACK.test(host);
  return {
    host,
    port: portNumber(`${OWNER}: smtpPort`, smtpPort ?? (secure ? 465 : 587)),
    secure,
    requireTLS: flag(`${OWNER}: requireTls`, options.requireTls ?? passwordLeaves),
    tls: options.tls,
    auth: authentication && {
      user: text(`${OWNER}: authentication.user`, authentication.user),
      pass: text(`${OWNER}: authentication.password`, authentication.password),
    },
    dnsTimeout: timeout,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
  };
}

export function addressesOf({ from, to }: Options): { from: string; to: string[] } {
  const recipients = [to].flat();
  if (recipients.length === 0) throw invalid(`${OWNER}: to`, 'at least one address', to);
  return { from: address('from', from), to: recipients.map((one) => address('to', one)) };
}

function address(key: string, value: unknown): string {
  if (typeof value === 'string' && value.includes('@') && value.search(CONTROLS) < 0) return value;
  throw invalid(`${OWNER}: ${key}`, 'an address on one line, like "Ops <ops@example.com>"', value);
}

/** Whatever a record holds, its subject is one short line. */
export function subjectOf({ subject }: Options): (record: LogRecord) => string {
  if (subject !== undefined && typeof subject !== 'function') text(`${OWNER}: subject`, subject);
  return (record) => {
    const given = typeof subject === 'function' ? subject(record) : subject;
    const whole = given ?? `[${record.level}] ${record.loggerName}: ${record.message}`;
    const line = String(whole).replaceAll(CONTROLS, ' ');
    const head = SUBJECT_HEAD.exec(line)![0];
    return head === line ? line : `${head}…`;
  };
}

export function rateCapOf({ rateCap = {} }: Options): RateCap {
  const { count = 10, per = '1m' } = checkKeys(`${OWNER}: rateCap`, rateCap, ['count', 'per']);
  return new RateCap(
    wholeNumber(`${OWNER}: rateCap.count`, count, 1),
    toMillis(per, `${OWNER}: rateCap.per`),
  );
}
