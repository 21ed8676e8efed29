import { rankOf } from '../level.ts';
import { checkKeys, invalid } from '../options/check.ts';
import { UNBOUND } from '../records/bindings.ts';
import { Draft } from '../records/draft.ts';
import type { Formatter, LoggerContext, LogRecord } from '../records/record.ts';
import { settle, SettledRecord } from '../records/settled.ts';
import { builtin, isNode } from '../runtime/platform.ts';
import { toTimestamp } from '../time/timestamp.ts';
import type { Timestamp } from '../time/timestamp.ts';
import { errorFields, simpleErrorFields } from '../values/error-fields.ts';
import type { Fields } from '../values/fields.ts';
import { escapeJson, flattened, quote } from '../values/json-text.ts';
import { writeError, writeJson } from '../values/json.ts';
import { snapshotFields } from '../values/snapshot.ts';
import { callerText } from './caller-text.ts';

/** Options of `JsonFormatter`. */
export interface JsonFormatterOptions {
  /** Makes `time` text. By default it is milliseconds since 1970, as pino's tools expect. */
  timestamp?: Timestamp | string;
  /** What every line has in place of `pid` and `hostname`; `null` for nothing. */
  base?: object | null;
}

/** A field with one of these names gets `_` before it. */
const RESERVED = new Set(['level', 'time', 'name', 'msg']);
const MOST_CACHED = 2000;

/**
 * One JSON object a line, with pino's keys: `level`, `time`, `pid`, `hostname`, `name`, then the
 * parameters, `err` and `msg`. A parameter cannot overwrite these; it gets `_` before its name.
 */
export class JsonFormatter implements Formatter {
  readonly #timestamp: Timestamp | undefined;
  readonly #base: Fields;
  readonly #baseText: string;
  /** `,"key":` for the parameters' names that clash with nothing. */
  readonly #keys = new Map<string, string>();
  readonly #callers = new WeakMap<LoggerContext, string>();
  // The start of a line, which a burst of records has in common.
  #head = { millis: NaN, level: '', loggerName: '', text: '' };

  constructor(options: JsonFormatterOptions = {}) {
    const { timestamp, base = defaultBase() } = checkKeys('JsonFormatter', options, [
      'timestamp',
      'base',
    ]);
    if (typeof base !== 'object') throw invalid('JsonFormatter: base', 'an object or null', base);
    this.#timestamp = timestamp === undefined ? undefined : toTimestamp('JsonFormatter', timestamp);
    this.#base = {};
    const fields = snapshotFields(base ?? {});
    this.#baseText = this.#members(fields, undefined);
    this.#base = fields;
    this.#keys.clear();
  }

  format(record: LogRecord): string {
    const simple = Draft.simpleErrorOf(record);
    if (simple !== undefined) return this.#line(record, simpleErrorFields(simple));
    const settled = settle(record);
    return this.#line(settled, settled.error && errorFields(settled.error));
  }

  #line(record: LogRecord, error: Fields | undefined): string {
    const { context, message } = record;
    let line = this.#headOf(record) + this.#parameters(record);
    if (error !== undefined) line += `,"err":${writeError(error)}`;
    // A caller comes with the message's key, so that it adds no piece to the line.
    line += context === undefined ? ',"msg":"' : this.#caller(context);
    return `${line}${escapeJson(message)}"}\n`;
  }

  #headOf({ millis, level, loggerName }: LogRecord): string {
    const head = this.#head;
    if (head.millis === millis && head.level === level && head.loggerName === loggerName)
      return head.text;
    const time = this.#timestamp ? quote(this.#timestamp.getTimestamp(new Date(millis))) : millis;
    const text = flattened(
      `{"level":${rankOf(level)},"time":${time}${this.#baseText},"name":${quote(loggerName)}`,
    );
    this.#head = { millis, level, loggerName, text };
    return text;
  }

  #parameters(record: LogRecord): string {
    const { parameters } = record;
    if (parameters === UNBOUND.fields) return '';
    const constant = SettledRecord.constantOf(record);
    if (constant?.formatter === this) return constant.text;
    const text = this.#members(parameters, record);
    // Whether these two names are free depends on the record.
    if (constant && !('err' in parameters) && !('caller' in parameters)) {
      constant.formatter = this;
      constant.text = flattened(text);
    }
    return text;
  }

  #members(fields: Readonly<Fields>, record: LogRecord | undefined): string {
    let text = '';
    // `for…in` with this very test is the form that V8 reads fields fastest by.
    for (const key in fields) {
      const value = fields[key];
      if (value === undefined || !Object.prototype.hasOwnProperty.call(fields, key)) continue;
      text += (this.#keys.get(key) ?? this.#key(key, fields, record)) + writeJson(value);
    }
    return text;
  }

  #key(key: string, fields: Readonly<Fields>, record: LogRecord | undefined): string {
    const isTaken = (name: string): boolean =>
      RESERVED.has(name) ||
      Object.hasOwn(this.#base, name) ||
      (name === 'err' && (!record || record.error !== undefined)) ||
      (name === 'caller' && (!record || record.context !== undefined));
    let name = key;
    while (isTaken(name) || (name !== key && Object.hasOwn(fields, name))) name = `_${name}`;
    const text = `,${quote(name)}:`;
    if (name === key && key !== 'err' && key !== 'caller' && key.length < 100) {
      if (this.#keys.size >= MOST_CACHED) this.#keys.clear();
      this.#keys.set(key, flattened(text));
    }
    return text;
  }

  #caller(context: LoggerContext): string {
    let text = this.#callers.get(context);
    if (text === undefined) {
      text = flattened(`,"caller":${quote(callerText(context))},"msg":"`);
      this.#callers.set(context, text);
    }
    return text;
  }
}

function defaultBase(): object {
  return isNode ? { pid: process.pid, hostname: builtin('os').hostname() } : {};
}
