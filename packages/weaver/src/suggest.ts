import { levenshtein } from './libraries.ts';

/** The candidate that `name` is most likely a typo of, if one is near enough. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const { distance } = levenshtein();
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = name.length < 3 ? 0 : name.length < 4 ? 1 : Math.max(2, Math.floor(name.length / 4));
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** @internal A sentence that offers the nearest candidate, or none. */
export function didYouMean(name: string, candidates: Iterable<string>): string[] {
  const closest = closestName(name, candidates);
  return closest === undefined ? [] : [`Did you mean "${closest}"?`];
}
