import { levelOfRank, rankOf } from '../level.ts';
import type { Level } from '../level.ts';
import { toText } from '../values/render.ts';
import { renderedMessage, snapshotError, snapshotFields } from '../values/snapshot.ts';
import type { Constant } from './bindings.ts';
import type { LoggerContext, LogRecord } from './record.ts';

/** The method by which the records of any copy of pen give their final form. */
export const SETTLE: unique symbol = Symbol.for('penweave.pen.v1.settle');

/** A record in its final form: plain data that no longer refers to the call's arguments. */
export class SettledRecord implements LogRecord {
  declare readonly millis: number;
  declare readonly loggerName: string;
  declare readonly level: Level;
  declare readonly message: string;
  declare readonly error: Error | undefined;
  declare readonly parameters: LogRecord['parameters'];
  declare readonly threadName: string | undefined;
  declare readonly context: LoggerContext | undefined;
  readonly #constant: Constant | undefined;

  /** `source` must hold copies already. */
  constructor(source: LogRecord, constant?: Constant) {
    this.millis = source.millis;
    this.loggerName = source.loggerName;
    this.level = source.level;
    this.message = source.message;
    this.error = source.error;
    this.parameters = source.parameters;
    this.threadName = source.threadName;
    this.context = source.context;
    this.#constant = constant;
  }

  [SETTLE](): LogRecord {
    return this;
  }

  /** The shared parameters, if the record has just those. */
  static constantOf(record: LogRecord): Constant | undefined {
    const constant = #constant in record ? record.#constant : undefined;
    return constant?.fields === record.parameters ? constant : undefined;
  }
}

/** Gives the final form of any record, one made by hand or changed by an enhancer too. */
export function settle(record: LogRecord): LogRecord {
  const own = record as LogRecord & { [SETTLE]?: () => LogRecord };
  return own[SETTLE] === undefined ? copyRecord(record) : own[SETTLE]();
}

/** @param message The record's message, if that is known to be redacted already. */
export function copyRecord(record: LogRecord, message?: string): LogRecord {
  return new SettledRecord({
    millis: Number.isFinite(Number(record.millis)) ? Number(record.millis) : Date.now(),
    loggerName: toText(record.loggerName ?? ''),
    level: levelOfRank(rankOf(record.level) || rankOf('INFO')),
    message: message ?? renderedMessage(() => toText(record.message ?? '')),
    error: record.error == null ? undefined : snapshotError(record.error),
    parameters: snapshotFields(record.parameters ?? {}),
    threadName: record.threadName,
    context: record.context,
  });
}
