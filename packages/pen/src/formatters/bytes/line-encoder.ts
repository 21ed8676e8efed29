import type { Level } from '../../level.ts';
import { UNBOUND } from '../../records/bindings.ts';
import type { Constant } from '../../records/bindings.ts';
import { Draft } from '../../records/draft.ts';
import { currentParameters } from '../../records/parameters.ts';
import type { LoggerContext, LogRecord } from '../../records/record.ts';
import { settle, SettledRecord } from '../../records/settled.ts';
import { quote } from '../../values/json-text.ts';
import { policy } from '../../values/policy.ts';
import type { JsonShape } from '../json-shape.ts';
import { pieceOf } from './byte-writer.ts';
import type { ByteWriter, Piece } from './byte-writer.ts';
import { FieldsEncoder } from './fields-encoder.ts';

/** The parts of a line that `JsonFormatter` makes as text. */
export interface LineParts {
  shape: JsonShape;
  /** The base and the logger's name. */
  origin(loggerName: string): string;
  caller(context: LoggerContext): string;
  /** Whether a field can have this key whatever else its line holds. */
  isFree(key: string): boolean;
}

const MOST_LOGGERS = 2000;
const USES_OF_LASTING_CHILD = 16;

/**
 * Writes the very line that its `JsonFormatter` would give, as bytes, for the records that have no
 * error and whose fields are plain data. It makes no copy of those.
 */
export class LineEncoder {
  readonly #parts: LineParts;
  readonly #leadsWithMessage: boolean;
  readonly #levels = {} as Record<Level, Piece>;
  readonly #messageKey: Piece;
  readonly #end = pieceOf('}\n');
  readonly #origins = new Map<string, Piece>();
  readonly #callers = new WeakMap<LoggerContext, Piece>();
  /** What the last line started with. */
  readonly #head = {
    millis: NaN,
    time: this.#end,
    loggerName: undefined as unknown,
    origin: this.#end,
  };
  #given: FieldsEncoder;
  #copied: FieldsEncoder;

  constructor(parts: LineParts) {
    const { keys, levels, preset } = parts.shape;
    this.#parts = parts;
    this.#leadsWithMessage = preset.leadsWithMessage === true;
    this.#messageKey = pieceOf(`,${quote(keys.message)}:`);
    for (const [level, label] of Object.entries(levels))
      this.#levels[level as Level] = pieceOf(`,${quote(keys.level)}:${label}`);
    [this.#given, this.#copied] = this.#encoders();
  }

  #encoders(): [given: FieldsEncoder, copied: FieldsEncoder] {
    const { isFree } = this.#parts;
    return [
      new FieldsEncoder(policy.current, false, isFree),
      new FieldsEncoder(policy.current, true, isFree),
    ];
  }

  /** Gives false, having written part of a line, for a record that has to be formatted. */
  write(out: ByteWriter, given: LogRecord): boolean {
    // First, as a call that gives no message has its fields copied, to look for an error's.
    void given.message;
    if (this.#given.policy !== policy.current) [this.#given, this.#copied] = this.#encoders();
    // A censor's function is to run once, so it cannot be tried here and then run again.
    const isDirect = Draft.isUncopied(given) && !this.#given.policy.redaction?.hasFunctions;
    if (!isDirect && Draft.simpleErrorOf(given) !== undefined) return false;
    const record = isDirect ? given : settle(given);
    if (!isDirect && record.error !== undefined) return false;

    const { message, context } = record;
    const start = out.at;
    const head = this.#head;
    if (head.millis !== record.millis) this.#setTime(record.millis);
    if (head.loggerName !== record.loggerName) this.#setLogger(record.loggerName);
    const level = this.#levels[record.level];
    out.piece(this.#leadsWithMessage ? head.time : level);
    out.piece(this.#leadsWithMessage ? level : head.time);
    // The brace takes the place of the first member's comma.
    out.bytes[start] = 0x7b;
    if (this.#leadsWithMessage) this.#message(out, message);
    out.piece(head.origin);
    if (!(isDirect ? this.#arguments(out, record as Draft) : this.#parameters(out, record)))
      return false;
    if (context !== undefined) out.piece(this.#callers.get(context) ?? this.#caller(context));
    if (!this.#leadsWithMessage) this.#message(out, message);
    out.piece(this.#end);
    return true;
  }

  /** The record of a line that `write` wrote, as it was then, whatever its arguments are now. */
  recover(record: LogRecord, line: string): LogRecord {
    if (!Draft.isUncopied(record)) return settle(record);
    const fields = Object.entries(JSON.parse(line)).filter(([key]) => this.#parts.isFree(key));
    const { millis, loggerName, level, message, threadName, context } = record;
    const parameters = Object.fromEntries(fields);
    return new SettledRecord({
      millis,
      loggerName,
      level,
      message,
      parameters,
      threadName,
      context,
    });
  }

  #message(out: ByteWriter, message: string): void {
    out.piece(this.#messageKey);
    out.string(message);
  }

  #arguments(out: ByteWriter, draft: Draft): boolean {
    const ambient = currentParameters();
    const constant = Draft.constantOf(draft);
    const fields = Draft.fieldsOf(draft);
    let taken = constant === UNBOUND ? undefined : Object.keys(constant.fields);
    // A child's `err` is the record's error.
    if (taken?.includes('err')) return false;
    try {
      if (ambient !== undefined) {
        if (!this.#given.write(out, ambient, taken)) return false;
        taken = Object.keys(ambient).concat(taken ?? []);
      }
      if (constant !== UNBOUND && !this.#bound(out, constant)) return false;
      return fields === undefined || this.#given.write(out, fields, taken);
    } catch {
      // The copier finds out which getter threw.
      return false;
    }
  }

  #parameters(out: ByteWriter, record: LogRecord): boolean {
    if (record.parameters === UNBOUND.fields) return true;
    const constant = SettledRecord.constantOf(record);
    return constant ? this.#bound(out, constant) : this.#copied.write(out, record.parameters);
  }

  #bound(out: ByteWriter, constant: Constant): boolean {
    if (constant.encoder === this) {
      out.piece(constant.piece!);
      return true;
    }
    const start = out.at;
    if (!this.#copied.write(out, constant.fields)) return false;
    // A request's child logs a few records, for which making a piece would not pay.
    if (++constant.uses < USES_OF_LASTING_CHILD) return true;
    constant.encoder = this;
    constant.piece = pieceOf(out.text(start, out.at));
    constant.uses = 0;
    return true;
  }

  #setTime(millis: number): void {
    const { keys, time } = this.#parts.shape;
    this.#head.time = pieceOf(keys.time ? `,${quote(keys.time)}:${time(millis)}` : '');
    this.#head.millis = millis;
  }

  #setLogger(loggerName: string): void {
    let piece = this.#origins.get(loggerName);
    if (piece === undefined) {
      if (this.#origins.size >= MOST_LOGGERS) this.#origins.clear();
      this.#origins.set(loggerName, (piece = pieceOf(this.#parts.origin(loggerName))));
    }
    this.#head.origin = piece;
    this.#head.loggerName = loggerName;
  }

  #caller(context: LoggerContext): Piece {
    const piece = pieceOf(this.#parts.caller(context));
    this.#callers.set(context, piece);
    return piece;
  }
}
