// The globs of `file("…")` and `package("…")`. Libraries turn a glob into a regular expression,
// which a handful of stars can keep busy for hours.

export const maxAlternatives = 1000;

type Matches = (path: string) => boolean;

/**
 * Knows `*`, `?`, `**`, `{a,b}` and `{1..3}`. Gives `undefined` if the braces make more than
 * `maxAlternatives` globs.
 */
export function compileGlob(glob: string): Matches | undefined {
  // With no folder in it, `**.ts` is read as people mean it.
  const globs = expandBraces(/^\*\*[^*/{][^/{]*$/.test(glob) ? `**/${glob}` : glob);
  const alternatives = globs?.map(segmentsOf);
  if (!alternatives) return undefined;
  // It is asked again at each join point of a file.
  let last: { path: string; isMatch: boolean } | undefined;
  return (path) => {
    if (last?.path === path) return last.isMatch;
    const names = path.split('/');
    const isMatch = alternatives.some((segments) => fits(segments, names, '**', fitsName));
    last = { path, isMatch };
    return isMatch;
  };
}

function segmentsOf(glob: string): string[] {
  // `src/*/**` is about what is in the folders of `src`, and not about its own files.
  return glob.replace(/(?<=\*)(?<!(?:^|\/)\*\*)(?:\/\*\*)+$/, '/*/**').split('/');
}

function fitsName(segment: string, name: string): boolean {
  return fits(segment, name, '*', (wanted, found) => wanted === '?' || wanted === found);
}

/** After a mismatch only the latest `gap` takes in more: it can make up for any earlier one. */
function fits(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  gap: string,
  fitsItem: (wanted: string, found: string) => boolean,
): boolean {
  let [at, index, afterGap, gapEnd] = [0, 0, -1, 0];
  while (index < items.length) {
    if (pattern[at] === gap) [afterGap, gapEnd] = [++at, index];
    else if (at < pattern.length && fitsItem(pattern[at]!, items[index]!))
      [at, index] = [at + 1, index + 1];
    else if (afterGap >= 0) [at, index] = [afterGap, ++gapEnd];
    else return false;
  }
  while (pattern[at] === gap) at++;
  return at === pattern.length;
}

function expandBraces(glob: string): string[] | undefined {
  const expanded = new Set<string>();
  const waiting = new Set([glob]);
  let steps = 0;
  for (const text of waiting) {
    waiting.delete(text);
    const braces = /\{(?:([^{},]*,[^{}]*)|(\w)\.\.(\w))\}/.exec(text);
    if (!braces) {
      expanded.add(text);
      continue;
    }
    const [whole, list, from, to] = braces;
    const [before, after] = [text.slice(0, braces.index), text.slice(braces.index + whole.length)];
    for (const choice of list?.split(',') ?? charactersBetween(from!, to!)) {
      waiting.add(before + choice + after);
    }
    // Alternatives that are alike add steps, and no globs.
    if (Math.max(expanded.size + waiting.size, ++steps) > maxAlternatives) return undefined;
  }
  return [...expanded];
}

function charactersBetween(from: string, to: string): string[] {
  const [low, high] = [from.charCodeAt(0), to.charCodeAt(0)].toSorted((a, b) => a - b);
  return Array.from({ length: high! - low! + 1 }, (_, step) => String.fromCharCode(low! + step));
}
