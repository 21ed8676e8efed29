import { FLAG, checkKeys, isText } from './expectations.ts';
import type { Expectation } from './expectations.ts';
import type { PatternOptions } from './patterns/pattern-options.ts';
import type { ScanError } from './scan-error.ts';
import type { Selector } from './selectors/selector.ts';

/** What to scan and what to select. */
export interface ScanOptions extends PatternOptions {
  /** A path that the patterns accept must also pass all of these. */
  selectors?: Selector | readonly Selector[];
  /** With false, symbolic links are left out. Default: true. */
  followSymlinks?: boolean;
  /** Receives what cannot be read, and lets the scan go on. Without it the scan throws. */
  onError?: (error: ScanError) => void;
}

const isPatternItem = (item: unknown): boolean =>
  isText(item) || (isText(Object(item).pattern) && isText(Object(item).base));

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

export function checkOptions(options: ScanOptions): void {
  checkKeys('options', options, OPTIONS);
}
