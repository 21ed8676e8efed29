import { fits, isDoubtful, isText } from './stray.ts';

/** One `%…` of a format string. */
export interface Specifier {
  /** The specifier as it was written, which is shown when it has no argument. */
  source: string;
  /** Which argument it takes, from 0. */
  index: number;
  flags: string;
  width: number;
  precision: number | undefined;
  /** In lower case, except for `O`. */
  conversion: string;
  upperCase: boolean;
  /** The letter after `%t`. */
  dateField: string;
  /** Whether it could as well be text. */
  isDoubtful: boolean;
}

export interface ParsedFormat {
  /** One more than there are specifiers: they come before, between and after them. */
  literals: string[];
  specifiers: Specifier[];
  /** Which arguments the specifiers take. */
  used: boolean[];
}

// Three digits bound the work that a wrong format can ask for.
const MODIFIERS = /(?:([1-9]\d{0,2})\$)?([-#+ 0,(<]{0,8})([1-9]\d{0,2})?(?:\.(\d{1,3}))?/;
const CONVERSION = /([sSbBhHcCdioxXeEfgGaAjO])|([tT])([HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc])/;
const SPECIFIER = new RegExp(`%(?:[%n]|${MODIFIERS.source}(?:${CONVERSION.source}))`, 'g');

const MOST_CACHED = 2000;
const LONGEST_CACHED = 1000;
const cache = new Map<string, ParsedFormat>();

/** Parses a format for the arguments from `first` on, which decide what a doubtful `%` is. */
export function parsedFormat(
  format: string,
  args: readonly unknown[],
  first: number,
): ParsedFormat {
  const parsed = cache.get(format) ?? remember(format);
  for (const specifier of parsed.specifiers) {
    if (!isAccepted(specifier, args, first))
      return parse(format, (found) => isAccepted(found, args, first));
  }
  return parsed;
}

function isAccepted(specifier: Specifier, args: readonly unknown[], first: number): boolean {
  const index = first + specifier.index;
  return index >= args.length || fits(specifier, args[index]);
}

function remember(format: string): ParsedFormat {
  const parsed = parse(format, () => true);
  // Formats that are built at run time must not grow the cache without end.
  if (cache.size >= MOST_CACHED) cache.clear();
  if (format.length <= LONGEST_CACHED) cache.set(format, parsed);
  return parsed;
}

/** A `%` that starts no specifier, or one that is not accepted, is ordinary text. */
function parse(format: string, accepts: (specifier: Specifier) => boolean): ParsedFormat {
  const parsed: ParsedFormat = { literals: [], specifiers: [], used: [] };
  let literal = '';
  let end = 0;
  let ordinary = 0;
  let lastEnd = 0;
  for (const match of format.matchAll(SPECIFIER)) {
    const [source, position, flags = '', width, precision, simple, timed, dateField = ''] = match;
    literal += format.slice(end, match.index);
    end = match.index + source.length;
    const letter = simple ?? timed;
    if (letter === undefined) {
      literal += source === '%n' ? '\n' : '%';
      continue;
    }
    const previous = flags.includes('<') ? parsed.specifiers.at(-1) : undefined;
    const conversion = letter === 'O' ? letter : letter.toLowerCase();
    const specifier: Specifier = {
      source,
      index: previous?.index ?? (position ? Number(position) - 1 : ordinary),
      flags,
      width: Number(width ?? 0),
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
      upperCase: conversion !== letter,
      dateField,
      isDoubtful: false,
    };
    const around = {
      before: format.slice(Math.max(lastEnd, match.index - LONGEST_CACHED), match.index),
      after: format.slice(end, end + 2),
    };
    specifier.isDoubtful = isDoubtful(specifier, around);
    if ((specifier.isDoubtful && isText(specifier, around)) || !accepts(specifier)) {
      literal += source;
      continue;
    }
    if (!previous && !position) ordinary++;
    parsed.specifiers.push(specifier);
    parsed.literals.push(literal);
    parsed.used[specifier.index] = true;
    literal = '';
    lastEnd = end;
  }
  parsed.literals.push(literal + format.slice(end));
  return parsed;
}
