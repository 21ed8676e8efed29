import { LEVELS } from '../level.ts';
import type { Level } from '../level.ts';

/** An error of the form `FileAppender: logPath must be a path, not 3.` */
export function invalid(subject: string, expected: string, value: unknown): TypeError {
  const found = value === undefined ? 'but is missing' : `not ${show(value)}`;
  return new TypeError(`${subject} must be ${expected}, ${found}.`);
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `the function ${value.name}`.trimEnd();
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'that object' : String(value);
}

/** Refuses a mistyped option, which would otherwise do nothing in silence. */
export function checkKeys<T extends object>(
  owner: string,
  options: T,
  known: readonly string[],
): T {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalid(`${owner}: the argument`, `an object of options (${known.join(', ')})`, options);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return options;
  throw new TypeError(`${owner} has no option "${unknown}". Its options are ${known.join(', ')}.`);
}

/** Gives the choice that a value names, whatever its case. */
export function oneOf<T extends string>(subject: string, value: unknown, choices: readonly T[]): T {
  const wanted = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  const found = choices.find((choice) => choice.toLowerCase() === wanted);
  if (found === undefined) throw invalid(subject, `one of ${choices.join(', ')}`, value);
  return found;
}

export function toLevel(subject: string, value: unknown): Level {
  return oneOf(subject, value, LEVELS);
}

export function wholeNumber(subject: string, value: unknown, least: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw invalid(subject, `a whole number, ${least} or more`, value);
}

export function portNumber(subject: string, value: unknown): number {
  const port = value as number;
  if (Number.isInteger(port) && port >= 1 && port <= 65_535) return port;
  throw invalid(subject, 'a whole number from 1 to 65535', value);
}

/** Text from the environment is the usual mistake, and `'false'` would count as true. */
export function flag(subject: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalid(subject, 'true or false', value);
}

export function text(subject: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw invalid(subject, 'a string that is not empty', value);
}

/** `true` is TLS with Node's defaults. */
export function tlsOptions<T extends object>(subject: string, tls?: boolean | T): T | undefined {
  if (tls == null || tls === false) return undefined;
  if (tls === true || typeof tls === 'object') return { ...(tls as T) };
  throw invalid(subject, 'true, false or options for tls.connect', tls);
}

export function withMethod<T>(subject: string, value: T, method: string): NonNullable<T> {
  if (typeof (value as Record<string, unknown> | null)?.[method] === 'function') return value!;
  throw invalid(subject, `an object with the method ${method}()`, value);
}

/** For the one-method interfaces that may also be given as a function. */
export function callable<T>(subject: string, value: T, method: string): T {
  const isClass = typeof value === 'function' && typeof value.prototype?.[method] === 'function';
  return typeof value === 'function' && !isClass ? value : withMethod(subject, value, method);
}

export function toFilter<T>(subject: string, filter: T): T {
  return callable(subject, filter, 'willLog');
}

export function listOf<T, U>(
  subject: string,
  list: readonly T[],
  check: (subject: string, item: T) => U,
): U[] {
  if (!Array.isArray(list)) throw invalid(subject, 'an array', list);
  return list.map((item: T, index) => check(`${subject}[${index}]`, item));
}
