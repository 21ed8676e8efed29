import type { Match, Span } from '@penweave/build';
import { count, placeOf, shownPath } from '../../output/wording.ts';

/** One answer, in each of the forms in which it can be given. */
export interface Answer {
  lines: string[];
  json: object;
  /** What a page shows. */
  aspects: AspectView[];
}

/** An aspect with its matches, or what stands in for one where a lone pointcut is explained. */
export interface AspectView {
  name: string;
  qualifiedName: string;
  active: boolean;
  span?: Span;
  members: { key: string; kind: string; pointcut?: string; span?: Span; matches: Match[] }[];
}

export function remarkOn({ conditional, skipped }: Pick<Match, 'conditional' | 'skipped'>): string {
  return skipped ? ` (not woven: ${skipped})` : conditional ? ' (tested at run time)' : '';
}

export function matchLine(match: Match): string {
  return `${placeOf(match)}: ${match.joinPoint}${remarkOn(match)}`;
}

export function matchJson({ span, ...match }: Match): object {
  return { file: shownPath(span.path), ...match };
}

export function tally(matches: readonly Match[]): string {
  if (matches.length === 0) return 'no matches';
  const files = new Set(matches.map(({ span }) => span.path)).size;
  return `${count(matches.length, 'match', 'matches')} in ${count(files, 'file')}`;
}
