import { flush, getLogger, isWriting, renderValue } from '@penweave/pen';
import type { Logger } from '@penweave/pen';
import { readCall, serialize } from './call.ts';
import { LABELS, VALUES, toPenLevel, valueOf } from './levels.ts';
import type { Method } from './levels.ts';
import { checkSupported } from './options.ts';
import type { PinoChildOptions, PinoLoggerOptions, Serializers } from './options.ts';

const LEVELS = { values: VALUES, labels: LABELS };

/** Has the methods of a pino logger, and writes to a pen logger. */
export class PinoLogger {
  /** pino's numbers by label, and its labels by number. */
  readonly levels: { values: Record<string, number>; labels: Record<number, string> } = LEVELS;
  /** Its parent's, and its own. */
  readonly serializers: Serializers;
  /** What it puts before each message, its parent's prefix included. */
  readonly msgPrefix: string;
  /** Holds the level, for `#logger` and for every child. */
  readonly #origin: Logger;
  #logger: Logger;
  #bindings: Record<string, unknown>;

  /** @internal */
  constructor(from: PinoLogger | Logger, bindings: object, options: PinoChildOptions) {
    const parent = from instanceof PinoLogger ? from : undefined;
    this.#logger = parent ? parent.#logger : (from as Logger);
    this.#bindings = parent ? parent.#bindings : {};
    this.serializers = { ...parent?.serializers, ...options.serializers };
    this.msgPrefix = (parent?.msgPrefix ?? '') + (options.msgPrefix ?? '');
    this.setBindings(bindings);
    this.#origin = parent ? this.#logger : (from as Logger);
    // Fastify passes '' for a route with no level of its own.
    if (options.level) this.level = options.level;
  }

  /** The level in force. Setting it on the root sets that of the pen logger. */
  get level(): string {
    return LABELS[this.levelVal] ?? 'silent';
  }

  set level(level: string) {
    this.#origin.setLevel(toPenLevel(level));
  }

  /** pino's number for the level in force; `Infinity` for `silent`. */
  get levelVal(): number {
    return valueOf(this.#logger.level);
  }

  /** Whether a call at this level is logged. It is false for an unknown level. */
  isLevelEnabled(level: string): boolean {
    return Object.hasOwn(VALUES, level) && VALUES[level as Method] >= this.levelVal;
  }

  /** Logs at TRACE. The arguments are pino's: `[fields or error] [message [...values]]`. */
  trace(...args: unknown[]): void {
    this.#write('trace', args);
  }

  /** As `trace`, at DEBUG. */
  debug(...args: unknown[]): void {
    this.#write('debug', args);
  }

  /** As `trace`, at INFO. */
  info(...args: unknown[]): void {
    this.#write('info', args);
  }

  /** As `trace`, at WARN. */
  warn(...args: unknown[]): void {
    this.#write('warn', args);
  }

  /** As `trace`, at ERROR. */
  error(...args: unknown[]): void {
    this.#write('error', args);
  }

  /** As `trace`, at FATAL. */
  fatal(...args: unknown[]): void {
    this.#write('fatal', args);
  }

  /** Logs nothing, for callers that choose a method by the level's name. */
  silent(..._args: unknown[]): void {}

  /** A logger whose records also carry these fields. */
  child(bindings: object, options: PinoChildOptions = {}): PinoLogger {
    // Frameworks pass all of their own options here, so only this one can be refused.
    const { redact } = options as { redact?: unknown };
    if (redact) checkSupported({ redact });
    return new PinoLogger(this, bindings, options);
  }

  /** The fields that all of its records carry, after the serializers. */
  bindings(): Record<string, unknown> {
    return { ...this.#bindings };
  }

  /** Adds fields to its later records, and to those of children made later. */
  setBindings(bindings: object): void {
    const fields = serialize(bindings ?? {}, this.serializers);
    this.#bindings = { ...this.#bindings, ...fields };
    this.#logger = this.#logger.child(fields);
  }

  /** Calls back when pen's `flush` is done. */
  flush(callback?: (error?: Error) => void): void {
    void flush().then(() => callback?.());
  }

  #write(method: Method, args: unknown[]): void {
    if (!this.#logger.isEnabled(method)) return;
    const entry = PinoLogger.prototype[method];
    try {
      const [fields, ...message] = readCall(args, this.serializers, this.msgPrefix);
      // The call comes from one of pen's appenders, to which it must not go back.
      if (isWriting()) console.error('%s: %s', this.#logger.name, renderValue(args));
      else this.#logger.logAt(entry, method, fields, ...message);
    } catch (error) {
      this.#logger.logAt(entry, method, error, 'The arguments of a logging call could not be read');
    }
  }
}

// By this mark the pino ink knows a logger that would send its records back.
Object.defineProperty(PinoLogger.prototype, Symbol.for('penweave.bridge'), { value: true });

/**
 * Gives a logger for code that expects pino's.
 *
 * @example
 * const app = Fastify({ loggerInstance: createPinoLogger({ name: 'shop.http' }) });
 */
export function createPinoLogger(options: PinoLoggerOptions = {}): PinoLogger {
  checkSupported(options);
  return new PinoLogger(getLogger(options.name ?? 'pino'), options.base ?? {}, options);
}
