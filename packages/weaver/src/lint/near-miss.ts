import { levenshtein } from '../libraries.ts';
import type { NamePattern } from '../pointcut/ast.ts';
import { namePattern } from '../pointcut/name-pattern.ts';
import { closestName } from '../suggest.ts';

/**
 * The pattern with one of its words changed for a near one from the names, so that it `works`.
 *
 * @param onlySlips Whether to take only what can hardly be another word.
 */
export function mend(
  pattern: NamePattern,
  names: Iterable<string>,
  works: (mended: NamePattern) => boolean,
  onlySlips = false,
): string | undefined {
  const { text, span } = pattern;
  const all = [...new Set(names)];
  const options = [...text.matchAll(/[^.*]+/g)].slice(0, maxWords).map(({ 0: word, index }) => {
    const [before, after] = [text.slice(0, index), text.slice(index + word.length)];
    const isPart = before.endsWith('*') || after.startsWith('*');
    const near = new Set(
      (isPart ? all.flatMap(partsOf) : all).filter(
        ({ length }) => Math.abs(length - word.length) <= Math.max(2, word.length / 4),
      ),
    );
    const fits = (other: string): boolean => works(namePattern(before + other + after, span));
    return { word, near, before, after, fits };
  });
  for (const { word, near, before, after, fits } of options) {
    const slip = [...near].find((other) => isSlip(word, other) && fits(other));
    if (slip !== undefined) return before + slip + after;
  }
  for (const { word, near, before, after, fits } of onlySlips ? [] : options) {
    for (let tries = 0; tries < maxTries; tries++) {
      const closest = closestName(word, near);
      if (closest === undefined) break;
      // Two edits make nearly any short word out of another.
      const edits = levenshtein().distance(word.toLowerCase(), closest.toLowerCase());
      if (edits <= word.length / 3 && fits(closest)) return before + closest + after;
      near.delete(closest);
    }
  }
  return undefined;
}

const maxWords = 8;
const maxTries = 8;

/** What a star may stand beside: `Order`, `OrderService` and `Service` in `OrderService`. */
function partsOf(name: string): string[] {
  const words = name.split(/(?=\p{Lu})|(?<=_)|(?=_)/u).slice(0, maxWords);
  return words.flatMap((_, from) =>
    words.slice(from).map((_, n) => words.slice(from, from + n + 1).join('')),
  );
}

/**
 * Whether two letters are swapped, or one is missing, surplus or wrong. The shorter the word, the
 * likelier that such a change makes another real one, as with `Test` and `Text`.
 */
export function isSlip(written: string, meant: string): boolean {
  const length = Math.max(written.length, meant.length);
  if (written === meant || length < 3 || Math.abs(written.length - meant.length) > 1) return false;
  if (written.length !== meant.length) {
    // `_save` is a name of its own.
    const startsAlike = /^\p{L}/u.test(written) === /^\p{L}/u.test(meant);
    return length >= 5 && startsAlike && levenshtein().distance(written, meant) === 1;
  }
  let at = 0;
  while (written[at] === meant[at]) at++;
  // A capital at the start tells a type from a value, and is no slip.
  const isFirstCase = at === 0 && written[0]!.toLowerCase() === meant[0]!.toLowerCase();
  if (written.slice(at + 1) === meant.slice(at + 1)) return length >= 6 && !isFirstCase;
  const isSwapped = written[at] === meant[at + 1] && written[at + 1] === meant[at];
  return isSwapped && written.slice(at + 2) === meant.slice(at + 2);
}

/** The end of a note: ` Did you mean "Cart" (src/cart.ts)?` */
export function offer(name: string | undefined, file?: string): string {
  return name === undefined ? '' : ` Did you mean "${name}"${file ? ` (${file})` : ''}?`;
}

/** `is named "Cart"`, or `matches "*Cart"`. */
export function naming({ text, isExact }: NamePattern): string {
  return `${isExact ? 'is named' : 'matches'} "${text}"`;
}

export function someMatch(pattern: NamePattern, names: Iterable<string>): boolean {
  if (pattern.isExact && names instanceof Set) return names.has(pattern.text);
  for (const name of names) if (pattern.regexp.test(name)) return true;
  return false;
}
