import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { hostname } from 'node:os';
import { format } from 'node:util';
import type { RedactOptions } from '@penweave/pen';

/** The calls that the JSON cases time, each in its library's own idiom. */
export interface Calls {
  message(text: string): void;
  fields(fields: Record<string, unknown>, text: string): void;
  printf(template: string, word: string, count: number): void;
  child(text: string): void;
  error(error: Error, text: string): void;
}

export interface Writer extends Calls {
  /** Resolves when everything is in the file. */
  close(): unknown;
}

/** Pen and pino take the same calls, so a case may also make its own. */
export interface NativeWriter extends Writer {
  log: PinoLike;
}

/** Opens a logger that writes pino's JSON to a file. */
export type OpenWriter<Kind = Writer> = (file: string) => Promise<Kind>;

const NAME = 'shop.orders';
const BINDINGS = { tenant: 'acme', requestId: 'c0a8-0101-7f3e' };

export interface PinoLike {
  info(...args: unknown[]): void;
  error(error: Error, text: string): void;
  child(bindings: object): PinoLike;
}

function callsOf(log: PinoLike): Omit<NativeWriter, 'close'> {
  const child = log.child(BINDINGS);
  return {
    log,
    message: (text) => log.info(text),
    fields: (fields, text) => log.info(fields, text),
    printf: (template, word, count) => log.info(template, word, count),
    child: (text) => child.info(text),
    error: (error, text) => log.error(error, text),
  };
}

export function pen(sync: boolean = false, secrets?: RedactOptions): OpenWriter<NativeWriter> {
  return async (logPath) => {
    const { DefaultTemplate, FileAppender, getLogger, JsonFormatter, redact } =
      await import('@penweave/pen');
    if (secrets) redact(secrets);
    const file = new FileAppender({ logPath, formatter: new JsonFormatter(), sync });
    new DefaultTemplate({ appenders: [file] }).register();
    return { ...callsOf(getLogger(NAME)), close: () => file.close() };
  };
}

/** A `minLength` of 0 is pino's default. */
export function pino(minLength: number, redact?: string[]): OpenWriter<NativeWriter> {
  return async (dest) => {
    const { default: create } = await import('pino');
    const stream = create.destination({ dest, minLength, sync: true });
    // Not `end` or `flushSync`, which also wait for the disk.
    const close = (): Promise<unknown> => new Promise((resolve) => stream.flush(resolve));
    return { ...callsOf(create({ name: NAME, redact }, stream)), close };
  };
}

function base(): object {
  return { pid: process.pid, hostname: hostname(), name: NAME };
}

function errorFields({ name, message, stack }: Error): object {
  return { type: name, message, stack };
}

export const winston: OpenWriter = async (file) => {
  const { createLogger, format: formats, transports } = await import('winston');
  const common = base();
  const stream = createWriteStream(file);
  const log = createLogger({
    format: formats.printf(({ level, message, ...fields }) =>
      JSON.stringify({
        level: level === 'info' ? 30 : 50,
        time: Date.now(),
        ...common,
        ...fields,
        msg: message,
      }),
    ),
    transports: [new transports.Stream({ stream })],
  });
  const child = log.child(BINDINGS);
  return {
    message: (text) => log.info(text),
    fields: (fields, text) => log.info(text, fields),
    printf: (template, word, count) => log.info(format(template, word, count)),
    child: (text) => child.info(text),
    error: (error, text) => log.error(text, { err: errorFields(error) }),
    async close() {
      await once(log.end(), 'finish');
      await once(stream.end(), 'finish');
    },
  };
};

export const logtape: OpenWriter = async (file) => {
  const { configure, dispose, getLogger } = await import('@logtape/logtape');
  const { getStreamFileSink } = await import('@logtape/file');
  const common = base();
  const sink = getStreamFileSink(file, {
    formatter: ({ level, timestamp, properties, message }) =>
      JSON.stringify({
        level: level === 'info' ? 30 : 50,
        time: timestamp,
        ...common,
        ...properties,
        msg: message.join(''),
      }) + '\n',
  });
  await configure({
    reset: true,
    sinks: { sink },
    loggers: [
      { category: NAME, sinks: ['sink'] },
      { category: ['logtape', 'meta'], lowestLevel: null },
    ],
  });
  const log = getLogger(NAME);
  const child = log.with(BINDINGS);
  return {
    message: (text) => log.info(text),
    fields: (fields, text) => log.info(text, fields),
    printf: (template, word, count) => log.info(format(template, word, count)),
    child: (text) => child.info(text),
    error: (error, text) => log.error(text, { err: errorFields(error) }),
    close: dispose,
  };
};
