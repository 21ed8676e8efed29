import { UNBOUND } from '../records/bindings.ts';
import { Draft } from '../records/draft.ts';
import type { Formatter, LoggerContext, LogRecord } from '../records/record.ts';
import { settle, SettledRecord } from '../records/settled.ts';
import { errorFields, simpleErrorFields } from '../values/error-fields.ts';
import type { Fields } from '../values/fields.ts';
import { escapeJson, flattened, quote } from '../values/json-text.ts';
import { writeJson } from '../values/json.ts';
import { LineEncoder } from './bytes/line-encoder.ts';
import { readShape } from './json-shape.ts';
import type { JsonFormatterOptions, JsonShape } from './json-shape.ts';

const MOST_CACHED = 2000;

/**
 * One JSON object a line, by default with pino's keys: `level`, `time`, `pid`, `hostname`, `name`,
 * then the parameters, `err` and `msg`. A parameter cannot overwrite these; it gets `_` before its
 * name.
 *
 * @example
 * new JsonFormatter({ keys: { message: 'message' }, levels: 'lower', timestamp: 'iso' });
 */
export class JsonFormatter implements Formatter {
  readonly #shape: JsonShape;
  /** The keys that every line has. */
  readonly #reserved: Set<string | null>;
  readonly #baseText: string;
  readonly #errorKey: string;
  readonly #messageKey: string;
  /** `,"key":` for the parameters' names that clash with nothing. */
  readonly #keys = new Map<string, string>();
  readonly #callers = new WeakMap<LoggerContext, string>();
  // The start of a line, which a burst of records has in common.
  #head = { millis: NaN, level: '', loggerName: '', text: '' };
  #encoder: LineEncoder | undefined;

  constructor(options: JsonFormatterOptions = {}) {
    const { keys, base } = (this.#shape = readShape(options));
    this.#reserved = new Set([keys.level, keys.time, keys.logger, keys.message]);
    this.#baseText = this.#members(base, undefined);
    for (const key of Object.keys(base)) this.#reserved.add(key);
    this.#keys.clear();
    this.#errorKey = flattened(`,${quote(keys.error)}:`);
    this.#messageKey = flattened(`,${quote(keys.message)}:"`);
  }

  /**
   * What writes a formatter's lines as bytes. It needs `Buffer`.
   *
   * @internal
   */
  static encoderOf(formatter: JsonFormatter): LineEncoder {
    return formatter.#encoder ?? formatter.#newEncoder();
  }

  #newEncoder(): LineEncoder {
    return (this.#encoder = new LineEncoder({
      shape: this.#shape,
      origin: (loggerName) => this.#origin(loggerName),
      caller: (context) => this.#caller(context),
      isFree: (key) => !this.#reserved.has(key) && !this.#partOf(key),
    }));
  }

  format(record: LogRecord): string {
    const simple = Draft.simpleErrorOf(record);
    if (simple !== undefined) return this.#line(record, simpleErrorFields(simple));
    const settled = settle(record);
    return this.#line(settled, settled.error && errorFields(settled.error));
  }

  #line(record: LogRecord, error: Fields | undefined): string {
    const { context } = record;
    const message = escapeJson(record.message);
    let members = this.#parameters(record);
    if (error !== undefined) members += this.#error(error);
    if (context !== undefined) members += this.#caller(context);
    return this.#shape.preset.leadsWithMessage
      ? `${this.#headOf(record)}${message}"${this.#origin(record.loggerName)}${members}}\n`
      : `${this.#headOf(record)}${members}${this.#messageKey}${message}"}\n`;
  }

  #headOf({ millis, level, loggerName }: LogRecord): string {
    const head = this.#head;
    if (head.millis === millis && head.level === level && head.loggerName === loggerName)
      return head.text;
    const { preset, keys, levels, time } = this.#shape;
    const label = `${quote(keys.level)}:${levels[level]}`;
    const stamp = keys.time && `${quote(keys.time)}:${time(millis)}`;
    const text = flattened(
      preset.leadsWithMessage
        ? `{${stamp ? `${stamp},` : ''}${label}${this.#messageKey}`
        : `{${label}${stamp ? `,${stamp}` : ''}${this.#origin(loggerName)}`,
    );
    this.#head = { millis, level, loggerName, text };
    return text;
  }

  #origin(loggerName: string): string {
    const { logger } = this.#shape.keys;
    return logger ? `${this.#baseText},${quote(logger)}:${quote(loggerName)}` : this.#baseText;
  }

  #error(error: Fields): string {
    const { stackKey, writeError } = this.#shape.preset;
    const text = this.#errorKey + writeError(error);
    if (stackKey === undefined || typeof error.stack !== 'string') return text;
    return `${text},"${stackKey}":${quote(error.stack)}`;
  }

  #parameters(record: LogRecord): string {
    const { parameters } = record;
    if (parameters === UNBOUND.fields) return '';
    const constant = SettledRecord.constantOf(record);
    if (constant?.formatter === this) return constant.text;
    const text = this.#members(parameters, record);
    if (constant && !Object.keys(parameters).some((key) => this.#partOf(key))) {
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

  /** The part of a record that takes this key, on the lines of those records that have it. */
  #partOf(key: string): 'error' | 'context' | undefined {
    const { keys, preset } = this.#shape;
    if (key === keys.error || key === preset.stackKey) return 'error';
    return key === keys.caller ? 'context' : undefined;
  }

  #key(key: string, fields: Readonly<Fields>, record: LogRecord | undefined): string {
    const isTaken = (name: string): boolean => {
      const part = this.#partOf(name);
      return this.#reserved.has(name) || (part !== undefined && (!record || !!record[part]));
    };
    let name = key;
    while (isTaken(name) || (name !== key && Object.hasOwn(fields, name))) name = `_${name}`;
    const text = `,${quote(name)}:`;
    if (name === key && !this.#partOf(key) && key.length < 100) {
      if (this.#keys.size >= MOST_CACHED) this.#keys.clear();
      this.#keys.set(key, flattened(text));
    }
    return text;
  }

  #caller(context: LoggerContext): string {
    let text = this.#callers.get(context);
    if (text === undefined) {
      const { keys, preset } = this.#shape;
      text = flattened(`,${quote(keys.caller)}:${writeJson(preset.caller(context))}`);
      this.#callers.set(context, text);
    }
    return text;
  }
}
