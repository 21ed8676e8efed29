import type { ParameterPattern } from '../pointcut/ast.ts';
import { and, or, type Truth } from './outcome.ts';

/** Matches a list in which `..` is any number of items. Each pair is compared at most once. */
export function matchList(
  patterns: readonly ParameterPattern[],
  length: number,
  matchItem: (pattern: Exclude<ParameterPattern, '..'>, index: number) => Truth,
): Truth {
  const fixed = patterns.filter((pattern) => pattern !== '..').length;
  if (fixed > length || (fixed === patterns.length && fixed < length)) return false;
  // For each count of items, whether the patterns so far match that many.
  let taken: Truth[] = Array.from({ length: length + 1 }, (_, count) => count === 0);
  for (const pattern of patterns) {
    const next: Truth[] = [pattern === '..' && taken[0]];
    for (let index = 0; index < length; index++) {
      next.push(
        pattern === '..'
          ? or(taken[index + 1], () => next[index])
          : and(taken[index], () => matchItem(pattern, index)),
      );
    }
    taken = next;
  }
  return taken[length];
}
