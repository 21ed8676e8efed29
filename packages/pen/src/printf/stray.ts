import { isError } from '../values/thrown.ts';
import { isTime } from './dates.ts';
import type { Specifier } from './format-syntax.ts';

// Text that was built at run time is full of percent signs, and Java's language reads most of them
// as conversions: `% f` in "95% full", `%20b` in "/a%20b". These tests tell them from placeholders.

const ESCAPE = /^%(?:[2-9a-f][\da-f]|0[ad])/i;
// Of the scripts that part words by spaces: Latin, Greek and Cyrillic.
const WORD_CHARACTER = /^[a-z\d\u00c0-\u052f]/i;

/** What stands around a specifier. `before` reaches back no further than the previous one. */
export interface Surroundings {
  before: string;
  after: string;
}

/** Whether it is text whatever the arguments: a percentage in prose, or an escape in a URL. */
export function isText(specifier: Specifier, { before, after }: Surroundings): boolean {
  const { source, flags, conversion } = specifier;
  const isInWord = WORD_CHARACTER.test(after);
  if (flags.includes(' ')) return isInWord || /\d ?$/.test(before) || !isNumeric(conversion);
  if (!ESCAPE.test(source + after)) return false;
  const word = before.slice(before.lastIndexOf(' ') + 1);
  // The `/` of `%d/%2d` starts no path.
  const isUrl = word.includes('://') || (word === before ? /^\/./ : /^["'(<]?\//).test(word);
  return isUrl || (isInWord && /^%\d/.test(source) && !isNumeric(conversion));
}

/** Whether it could as well be text. */
export function isDoubtful({ source, flags }: Specifier, { before, after }: Surroundings): boolean {
  if (flags.includes(' ') || ESCAPE.test(source) || /^%[aeg]$/i.test(source)) return true;
  return WORD_CHARACTER.test(after) || /\d$/.test(before);
}

/** A sure placeholder takes any argument but an error, which is rather there to be the record's. */
export function fits(specifier: Specifier, value: unknown): boolean {
  const { conversion, flags } = specifier;
  if (isError(value)) return !specifier.isDoubtful && 'sjoO'.includes(conversion);
  if (!specifier.isDoubtful) return true;
  switch (conversion) {
    case 's':
    case 'j':
    case 'O':
      return true;
    case 'b':
      return typeof value === 'boolean';
    case 'h':
      return false;
    case 't':
      return isTime(value);
  }
  if (typeof value === 'number' || typeof value === 'bigint') return true;
  if (conversion === 'o') return typeof value === 'object';
  if (flags.includes(' ') || !/[dif]/.test(conversion)) return false;
  // `%dms` is a placeholder still when its number is missing, or has come as text.
  return value == null || (typeof value === 'string' && /^[-+]?[\d.]+$/.test(value));
}

function isNumeric(conversion: string): boolean {
  return 'dioxefga'.includes(conversion);
}
