import type { Match } from '@penweave/weaver';
import { modes, type Mode } from './pass-through.ts';

type Counts = Record<string, number>;

/** What happened in one mode to the cases that pass unwoven. */
export interface ModeTally {
  passed: number;
  /** Why each case failed. */
  failures: Record<string, string>;
  /** Cases that need no syntax error, but that the parser refuses. They count as failed. */
  refused: number;
  adviceRuns: number;
  /** Join points by kind. */
  woven: Counts;
  /** Join points by the reason that they were left. */
  skipped: Counts;
}

export interface Tally {
  cases: number;
  passedUnwoven: number;
  /** Of those, the ones that pass by being a syntax error, and so have nothing to weave. */
  syntaxErrors: number;
  modes: Record<Mode, ModeTally>;
}

export function emptyTally(): Tally {
  const mode = (): ModeTally => ({
    passed: 0,
    failures: {},
    refused: 0,
    adviceRuns: 0,
    woven: {},
    skipped: {},
  });
  return {
    cases: 0,
    passedUnwoven: 0,
    syntaxErrors: 0,
    modes: Object.fromEntries(modes.map((name) => [name, mode()])) as Tally['modes'],
  };
}

export function countMatches(tally: ModeTally, matches: readonly Match[]): void {
  // The `after` advice is at the same places as the `before`.
  for (const { kind, joinPoint, skipped } of matches) {
    if (kind === 'after') continue;
    const [counts, key] = skipped
      ? [tally.skipped, skipped]
      : [tally.woven, joinPoint.split('(')[0]!];
    counts[key] = (counts[key] ?? 0) + 1;
  }
}

/** Adds the numbers of one tally to those of another, and takes over its failures. */
export function addTo(total: object, part: object): void {
  const sums = total as Record<string, unknown>;
  for (const [key, value] of Object.entries(part)) {
    if (typeof value === 'object') addTo(sums[key] as object, value);
    else sums[key] = typeof value === 'number' ? Number(sums[key] ?? 0) + value : value;
  }
}
