import { checkKeys, flag, text } from '../options/check.ts';
import type { Formatter, LogRecord } from '../records/record.ts';
import { settle } from '../records/settled.ts';
import { stamper } from '../time/timestamp.ts';
import type { Timestamp } from '../time/timestamp.ts';
import { head } from '../values/cut.ts';
import { escapeControls } from '../values/escape.ts';
import { errorLines, valueText } from '../values/print.ts';
import { isError } from '../values/thrown.ts';
import { parsePattern } from './pattern-syntax.ts';
import type { Conversion } from './pattern-syntax.ts';

/** Options of `PatternFormatter`. */
export interface PatternFormatterOptions {
  /** The default is `%d %n %+5l [%T] - %m%p%s`. A line end is always added. */
  format?: string;
  /** How `%d` looks. The default is `yyyy-MM-dd'T'HH:mm:ss.SSSZ`. */
  timestamp?: Timestamp | string;
  /** `false` writes line breaks and terminal escapes in messages and parameters as they are. */
  escape?: boolean;
}

/** Gives nothing when the record lacks the field; its header and footer are then left out too. */
type Field = (record: LogRecord) => string | undefined;

interface Style {
  stamp: (millis: number) => string;
  escape: (text: string) => string;
}

/**
 * Lays records out by a format such as `%d %+5l %.1n - %m%p%s`.
 *
 * `%d` date, `%t` milliseconds, `%n` logger, `%l` level, `%m` message, `%T` thread, `%C` class,
 * `%M` method, `%F` file, `%L` line, `%N` native, `%p` parameters, `%s` stack trace.
 */
export class PatternFormatter implements Formatter {
  readonly #parts: (string | Field)[];

  constructor(options: PatternFormatterOptions = {}) {
    checkKeys('PatternFormatter', options, ['format', 'timestamp', 'escape']);
    const format = text('PatternFormatter: format', options.format ?? '%d %n %+5l [%T] - %m%p%s');
    const escapes = flag('PatternFormatter: escape', options.escape ?? true);
    const style: Style = {
      stamp: stamper('PatternFormatter', options.timestamp),
      escape: escapes ? escapeControls : (raw) => raw,
    };
    this.#parts = parsePattern(format).map((part) =>
      typeof part === 'string' ? part : framed(part, fieldOf(part, style)),
    );
  }

  format(record: LogRecord): string {
    const settled = settle(record);
    let line = '';
    for (const part of this.#parts) line += typeof part === 'string' ? part : (part(settled) ?? '');
    return line;
  }
}

function fieldOf(conversion: Conversion, { stamp, escape }: Style): Field {
  const plain = (value: unknown): string | undefined =>
    value == null ? undefined : escape(String(value));
  const dotted = (name: string | undefined): string | undefined =>
    conversion.precision > 0 ? name?.split('.').slice(-conversion.precision).join('.') : name;
  /** For the fields whose value seldom changes from one record to the next. */
  const steady = (read: Field, shape = plain): Field => {
    let last: string | undefined;
    let shaped: string | undefined;
    return (record) => {
      const value = read(record);
      if (value !== last) shaped = fitted(conversion, shape((last = value)));
      return shaped;
    };
  };
  const name = (value: unknown): string | undefined => plain(dotted(value as string | undefined));

  switch (conversion.letter) {
    case 'd':
      return (record) => fitted(conversion, stamp(record.millis));
    case 't':
      return (record) => fitted(conversion, `${record.millis}`);
    case 'n':
      return steady((record) => record.loggerName, name);
    case 'l':
      return steady((record) => record.level);
    case 'm':
      return (record) => fitted(conversion, escape(record.message));
    case 'T':
      return steady((record) => record.threadName);
    case 'C':
      return steady((record) => record.context?.className, name);
    case 'M':
      return steady((record) => record.context?.methodName);
    case 'F':
      return steady((record) => record.context?.fileName);
    case 'L':
      return ({ context }) => fitted(conversion, context?.lineNumber?.toString());
    case 'N':
      return ({ context }) => fitted(conversion, context && `${context.nativeMethod === true}`);
    case 's':
      return ({ error }) => error && prefixed(conversion, errorLines(error));
    case 'p':
      return ({ parameters }) => parameterList(conversion, parameters, escape);
  }
}

function framed({ header, footer }: Conversion, field: Field): Field {
  if (header === '' && footer === '') return field;
  return (record) => {
    const value = field(record);
    return value === undefined ? undefined : header + value + footer;
  };
}

function fitted({ width, padding }: Conversion, value: string | undefined): string | undefined {
  if (width === 0 || value === undefined) return value;
  const kept = value.length > width ? head(value, width) : value;
  return padding === '+' ? kept.padEnd(width) : padding === '-' ? kept.padStart(width) : kept;
}

function prefixed({ linePrefix, prefixesFirstLine }: Conversion, lines: string[]): string {
  return (prefixesFirstLine ? linePrefix : '') + lines.join(linePrefix);
}

function parameterList(
  conversion: Conversion,
  parameters: LogRecord['parameters'],
  escape: Style['escape'],
): string | undefined {
  const keys = Object.keys(parameters);
  if (keys.length === 0) return undefined;
  if (conversion.precision > 0) keys.length = Math.min(keys.length, conversion.precision);
  const lines = keys.map((key) => {
    const value = parameters[key];
    const shown = isError(value)
      ? errorLines(value).join(conversion.linePrefix)
      : escape(valueText(value));
    return `${escape(key)}=${shown}`;
  });
  return prefixed(conversion, lines);
}
