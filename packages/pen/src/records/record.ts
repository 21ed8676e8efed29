import type { Level } from '../level.ts';

/** The place in the code that made a logging call. */
export interface LoggerContext {
  /** The qualified class, as in `shop.orders.Cart`; for a plain function, its module. */
  readonly className?: string;
  /** The function or method; an anonymous one has none. */
  readonly methodName?: string;
  /** The file's name, without its folder. */
  readonly fileName?: string;
  /** Counted from 1. */
  readonly lineNumber?: number;
  /** Whether the caller is built into the engine, and so has no file. */
  readonly nativeMethod?: boolean;
}

/**
 * One logged event. What an appender gets is a copy, safe to keep: redacted, within the limits, and
 * untouched by later changes to the call's arguments.
 */
export interface LogRecord {
  /** When it was logged, in milliseconds since 1970. */
  readonly millis: number;
  /** The logger's name, such as `shop.orders`. */
  readonly loggerName: string;
  /** How severe it is, such as `'INFO'`. */
  readonly level: Level;
  /** The text, with its format filled in. */
  readonly message: string;
  /** A copy of the error, of the same class. */
  readonly error?: Error;
  /**
   * `Parameters`, a child's fields and the call's fields, the later winning. Values are primitives,
   * arrays, plain objects and errors.
   */
  readonly parameters: Readonly<Record<string, unknown>>;
  /** `main`, or `worker-` and the thread's id. */
  readonly threadName?: string;
  /** The place of the call, if that was woven in or `autoFillLoggerContext` is on. */
  readonly context?: LoggerContext;
}

/** A record as enhancers get it, open to change. */
export type EditableRecord = { -readonly [Key in keyof LogRecord]: LogRecord[Key] } & {
  parameters: Record<string, unknown>;
};

/** Adds to or changes the records of a logger, after its filters and before its appenders. */
export interface Enhancer {
  /** Changes the record in place. If it throws, that is reported and the record goes on. */
  enhance(record: EditableRecord): void;
}

/** Decides whether a record goes on. Reading `message` renders it, so test cheaper things first. */
export interface Filter {
  /** Gives false to drop the record. If it throws, that is reported and the record goes on. */
  willLog(record: LogRecord): boolean;
}

/** Turns a record into text, the line end included. */
export interface Formatter {
  /** Gives one record's text. If it throws, the record goes to the error handler. */
  format(record: LogRecord): string;
}

/** A filter, or just its function. */
export type FilterLike = Filter | Filter['willLog'];

/** An enhancer, or just its function. */
export type EnhancerLike = Enhancer | Enhancer['enhance'];
