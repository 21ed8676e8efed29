import { inspect } from 'node:util';
import { ScanError } from './scan-error.ts';
import type { Selector } from './selectors/selector.ts';

/**
 * One string of patterns separated by commas or spaces, or an array with one pattern an item.
 * An item with a `base` is matched against the path from that folder, not from `dir`.
 */
export type PatternList =
  | string
  | readonly (
      | string
      | {
          /** One pattern, which is never split. */
          pattern: string;
          /** The folder from which it matches, in place of `dir`. */
          base: string;
        }
    )[];

/** What decides on a path by its name alone. */
export interface PatternOptions {
  /** The folder to scan. Default: the working directory. */
  dir?: string | URL;
  /** A path must match one of these. With none, every path does. */
  includes?: PatternList;
  /** A path must match none of these. */
  excludes?: PatternList;
  /** Files that hold more includes, one a line. Relative to the working directory. */
  includesFile?: string | readonly string[];
  /** Files that hold more excludes, one a line. Relative to the working directory. */
  excludesFile?: string | readonly string[];
  /** Default: true, on every platform. */
  caseSensitive?: boolean;
  /** Whether `DEFAULT_EXCLUDES` apply. Default: true. */
  defaultExcludes?: boolean;
  /** Ant's patterns (the default) or picomatch's. */
  syntax?: 'ant' | 'glob';
}

/** What to scan and what to select. */
export interface ScanOptions extends PatternOptions {
  /** A path that the patterns accept must also pass all of these. */
  selectors?: Selector | readonly Selector[];
  /** With false, symbolic links are left out. Default: true. */
  followSymlinks?: boolean;
  /** Receives what cannot be read, and lets the scan go on. Without it the scan throws. */
  onError?: (error: ScanError) => void;
}

export type Expectation = readonly [description: string, test: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const isPatternItem = (item: unknown): boolean =>
  isText(item) || (isText(Object(item).pattern) && isText(Object(item).base));

export const TEXT: Expectation = ['a string', isText];
export const FLAG: Expectation = ['true or false', (value) => typeof value === 'boolean'];
const PATTERNS: Expectation = [
  'a string, or an array of strings and { pattern, base } objects',
  (value) => isText(value) || (Array.isArray(value) && value.every(isPatternItem)),
];
const PATHS: Expectation = ['a path or an array of paths', (value) => [value].flat().every(isText)];

const OPTIONS: Record<keyof ScanOptions, Expectation> = {
  dir: ['a path or a file URL', (value) => isText(value) || value instanceof URL],
  includes: PATTERNS,
  excludes: PATTERNS,
  includesFile: PATHS,
  excludesFile: PATHS,
  caseSensitive: FLAG,
  defaultExcludes: FLAG,
  syntax: ["'ant' or 'glob'", (value) => value === 'ant' || value === 'glob'],
  selectors: ['a selector or an array of them', (value) => Object(value) === value],
  followSymlinks: FLAG,
  onError: ['a function', (value) => typeof value === 'function'],
};

/** Refuses unknown keys too: a mistyped `exclude` would otherwise select too much in silence. */
export function checkKeys(
  place: string,
  object: unknown,
  expected: Record<string, Expectation>,
  required?: string,
): void {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) {
    throw new ScanError(`${place} must be an object, but is ${inspect(object)}.`);
  }
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(expected, key)) {
      const known = Object.keys(expected).join(', ');
      throw new ScanError(`${place}.${key} is unknown. Use one of: ${known}.`);
    }
    const [description, test] = expected[key]!;
    if (value !== undefined && !test(value)) {
      throw new ScanError(`${place}.${key} must be ${description}, but is ${inspect(value)}.`);
    }
  }
  if (required && Reflect.get(object, required) === undefined) {
    throw new ScanError(`${place}.${required} is missing. Give ${expected[required]![0]}.`);
  }
}

export function checkOptions(options: ScanOptions): void {
  checkKeys('options', options, OPTIONS);
}
