import { inspect } from 'node:util';
import { checkKeys } from '../expectations.ts';
import type { Expectation } from '../expectations.ts';
import { dateTest, depthTest, sizeTest } from './attributes.ts';
import type { DateRange, DepthRange, SizeRange } from './attributes.ts';
import { containsTest, regexpTest } from './content.ts';
import type { Contains } from './content.ts';
import { dependTest, presentTest } from './counterpart.ts';
import type { Counterpart, Dependency } from './counterpart.ts';
import type { Entry } from './entry.ts';

/** A function of your own, or an object whose conditions must all hold. */
export type Selector = ((entry: Entry) => boolean | Promise<boolean>) | Conditions;

interface Conditions {
  /** Only files, or only folders. */
  type?: 'file' | 'dir';
  /** Entries of the scanned folder have depth 0. The walk stops at `max`. */
  depth?: DepthRange;
  /** A file's size. Folders pass. */
  size?: SizeRange;
  /** When a file was last modified. Folders pass. */
  date?: DateRange;
  /** Entries that have a counterpart in another folder. */
  present?: Counterpart;
  /** Entries whose counterpart in another folder is missing or older. */
  depend?: Dependency;
  /** Files that hold this text. Folders pass. */
  contains?: string | Contains;
  /** Files whose text matches. In a string, `^` and `$` match at each line. Folders pass. */
  regexp?: RegExp | string;
  /** Entries that all of these pass. */
  and?: readonly Selector[];
  /** Entries that any of these passes. */
  or?: readonly Selector[];
  /** Entries that this does not pass. */
  not?: Selector;
}

export type Test = (entry: Entry) => boolean | Promise<boolean>;

interface Compiled {
  test: Test;
  /** No deeper entry can pass. */
  maxDepth: number;
}

type Compilers = {
  [Key in keyof Conditions]-?: (value: NonNullable<Conditions[Key]>, place: string) => Compiled;
};

const anyDepth = (test: Test): Compiled => ({ test, maxDepth: Infinity });
const compileEach = (selectors: readonly Selector[], place: string): Compiled[] =>
  selectors.map((selector, i) => compile(selector, `${place}[${i}]`));

/** In the order of their cost, which is the order in which they are tried. */
const COMPILERS: Compilers = {
  type: (type) => anyDepth((entry) => entry.type === type),
  depth: (range, place) => ({ test: depthTest(range, place), maxDepth: range.max ?? Infinity }),
  size: (range, place) => anyDepth(sizeTest(range, place)),
  date: (range, place) => anyDepth(dateTest(range, place)),
  present: (target, place) => anyDepth(presentTest(target, place)),
  depend: (target, place) => anyDepth(dependTest(target, place)),
  contains: (text, place) => anyDepth(containsTest(text, place)),
  regexp: (regexp, place) => anyDepth(regexpTest(regexp, place)),
  and: (selectors, place) => allOf(compileEach(selectors, place)),
  or(selectors, place) {
    const parts = compileEach(selectors, place);
    return { test: until(true, parts), maxDepth: Math.max(0, ...parts.map((p) => p.maxDepth)) };
  },
  not(selector, place) {
    const { test } = compile(selector, place);
    return anyDepth((entry) => andThen(test(entry), (passed) => !passed));
  },
};

const CHECKED_LATER: Expectation = ['a value', (value) => value !== null];
const LIST: Expectation = ['an array of selectors', Array.isArray];
const EXPECTED: Record<string, Expectation> = {
  ...Object.fromEntries(Object.keys(COMPILERS).map((key) => [key, CHECKED_LATER])),
  type: ["'file' or 'dir'", (value) => value === 'file' || value === 'dir'],
  and: LIST,
  or: LIST,
};

export function compileSelectors(
  selectors: Selector | readonly Selector[] = [],
): (Compiled & { description: string })[] {
  return [selectors].flat().map((selector, i) => ({
    ...compile(selector, `options.selectors[${i}]`),
    description: inspect(selector, { depth: 8, breakLength: Infinity, compact: true }),
  }));
}

function compile(selector: Selector, place: string): Compiled {
  if (typeof selector === 'function') {
    return anyDepth((entry) => andThen(selector(entry), Boolean));
  }
  checkKeys(place, selector, EXPECTED);
  const keys = (Object.keys(COMPILERS) as (keyof Conditions)[]).filter(
    (key) => selector[key] !== undefined,
  );
  return allOf(keys.map((key) => COMPILERS[key](selector[key] as never, `${place}.${key}`)));
}

export function allOf(parts: Compiled[]): Compiled {
  return { test: until(false, parts), maxDepth: Math.min(...parts.map((p) => p.maxDepth)) };
}

/** Tries the parts in turn until one gives `decisive`. */
function until(decisive: boolean, parts: Compiled[]): Test {
  const from = (index: number, entry: Entry): ReturnType<Test> => {
    if (index === parts.length) return !decisive;
    const verdict = parts[index]!.test(entry);
    return andThen(verdict, (passed) => (passed === decisive ? decisive : from(index + 1, entry)));
  };
  return (entry) => from(0, entry);
}

/** Stays synchronous for as long as the selectors do. */
function andThen(
  verdict: ReturnType<Test>,
  next: (passed: boolean) => ReturnType<Test>,
): ReturnType<Test> {
  return verdict instanceof Promise ? verdict.then(next) : next(verdict);
}
