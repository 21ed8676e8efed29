import { head } from '../values/cut.ts';
import { writeJson } from '../values/json.ts';
import { inspect, toText } from '../values/render.ts';
import { snapshot } from '../values/snapshot.ts';
import { isError } from '../values/thrown.ts';
import { formatDate } from './dates.ts';
import { formatNumber } from './numbers.ts';
import { parsedFormat } from './format-syntax.ts';
import type { Specifier } from './format-syntax.ts';

/**
 * Java's `String.format`, made forgiving: a specifier without an argument stays as it is, one that
 * does not suit its argument acts as `%s` unless it looks like text, and surplus arguments are
 * appended.
 *
 * @param first Where in `args` the format's arguments start.
 * @param kept An error that the record carries anyway, and that is therefore not appended.
 */
export function printf(
  format: string,
  args: readonly unknown[],
  first: number,
  kept?: unknown,
): string {
  const { literals, specifiers, used } = parsedFormat(format, args, first);
  let text = literals[0]!;
  for (let at = 0; at < specifiers.length; at++) {
    const specifier = specifiers[at]!;
    const index = first + specifier.index;
    text += index < args.length ? formatArgument(specifier, args[index]) : specifier.source;
    text += literals[at + 1]!;
  }
  for (let index = first; index < args.length; index++) {
    if (!used[index - first]) text = appended(text, args[index], kept);
  }
  return text;
}

/** Whether the format has a place for the argument at `at`. */
export function takes(
  format: string,
  args: readonly unknown[],
  first: number,
  at: number,
): boolean {
  return parsedFormat(format, args, first).used[at - first] === true;
}

export function appended(text: string, value: unknown, kept: unknown): string {
  if (kept !== undefined && value === kept) return text;
  const addition = isError(value) ? inspect(value) : toText(value);
  return text === '' ? addition : `${text} ${addition}`;
}

function formatArgument(specifier: Specifier, value: unknown): string {
  const { source, width } = specifier;
  if (source === '%s' && typeof value === 'string') return value;
  if (source === '%d' && Number.isSafeInteger(value)) return `${value}`;

  let text = convert(specifier, value) ?? toText(value);
  if (specifier.upperCase) text = text.toUpperCase();
  if (text.length >= width) return text;
  return specifier.flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function convert(specifier: Specifier, value: unknown): string | undefined {
  switch (specifier.conversion) {
    case 's':
      return limited(toText(value), specifier);
    case 'b':
      return limited(`${value != null && value !== false}`, specifier);
    case 'h':
      return limited(value == null ? `${value}` : hashCode(toText(value)), specifier);
    case 'j':
      return limited(writeJson(snapshot(value)), specifier);
    case 'O':
      return limited(inspect(value), specifier);
    case 'c':
      return isCodePoint(value) ? String.fromCodePoint(value) : undefined;
    case 't':
      return formatDate(specifier.dateField, value);
    default:
      if (typeof value === 'number' || typeof value === 'bigint')
        return formatNumber(specifier, value);
      // Java's octal is, in Node and pino, a way to show an object.
      return specifier.conversion === 'o' ? inspect(value) : undefined;
  }
}

function limited(text: string, { precision }: Specifier): string {
  return precision === undefined || text.length <= precision ? text : head(text, precision);
}

function isCodePoint(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 0x10ffff;
}

function hashCode(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return (hash >>> 0).toString(16);
}
