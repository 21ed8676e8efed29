import { inspect } from 'node:util';
import { FLAG, TEXT, checkKeys } from '../expectations.ts';
import type { Expectation } from '../expectations.ts';
import { toNfc } from '../patterns/segment.ts';
import { ScanError } from '../scan-error.ts';
import type { Entry } from './entry.ts';

export interface Contains {
  /** What a file must hold. */
  text: string;
  /** Default: true. */
  caseSensitive?: boolean;
  /** Removes all white space from both sides first. Default: false. */
  ignoreWhitespace?: boolean;
  /** For files with no byte order mark. Default: UTF-8. */
  encoding?: string;
}

const ENCODING: Expectation = [
  "an encoding such as 'utf-8' or 'windows-1252'",
  (label) => {
    try {
      return Boolean(new TextDecoder(label as string));
    } catch {
      return false;
    }
  },
];

export function containsTest(given: string | Contains, place: string): (entry: Entry) => boolean {
  const options = typeof given === 'string' ? { text: given } : given;
  const expected = { text: TEXT, caseSensitive: FLAG, ignoreWhitespace: FLAG, encoding: ENCODING };
  checkKeys(place, options, expected, 'text');
  const fold = (text: string): string => {
    const spaced = toNfc(options.ignoreWhitespace ? text.replaceAll(/\s+/g, '') : text);
    return options.caseSensitive === false ? spaced.toLowerCase() : spaced;
  };
  const wanted = fold(options.text);
  return (entry) => entry.type === 'dir' || fold(entry.text(options.encoding)).includes(wanted);
}

export function regexpTest(given: RegExp | string, place: string): (entry: Entry) => boolean {
  if (typeof given !== 'string' && !(given instanceof RegExp)) {
    throw new ScanError(`${place} must be a RegExp or a string, but is ${inspect(given)}.`);
  }
  let regexp: RegExp;
  try {
    regexp = typeof given === 'string' ? new RegExp(given, 'm') : given;
  } catch (cause) {
    throw new ScanError(`${place} is wrong. ${(cause as Error).message}.`, { cause });
  }
  // Unlike `test`, `search` carries no position over from one file to the next.
  return (entry) => entry.type === 'dir' || entry.text().search(regexp) >= 0;
}
