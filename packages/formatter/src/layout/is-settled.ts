import type { Plan } from '../rules/plan.ts';
import { lineStart } from '../tokens/text.ts';
import { isLineComment } from '../tokens/token.ts';
import type { Token } from '../tokens/token.ts';

const startsLine = (token: Token): boolean => token.breaks > 0 || token.isWrapped;

/**
 * Whether laying out the result would be sure to give it again. A layout depends on the source's
 * whitespace in few ways, and this looks at each. When in doubt, it says no.
 */
export function isSettled({ text, tokens, style, watched, followsSource }: Plan): boolean {
  if (followsSource || !style.join_wrapped_lines) return false;
  const hasMoved = (token: Token): boolean => startsLine(token) !== token.sourceBreaks > 0;
  if (watched.some(hasMoved)) return false;
  for (let i = 2; i < tokens.length; i++) {
    const token = tokens[i]!;
    const before = tokens[i - 1]!;
    if (token.isFrozen && token.sourceBreaks === 0 && hasMoved(before)) return false;
    if (token.kind === 'jsx' && hasMoved(token)) return false;
    if (token.kind !== 'comment' && before.kind !== 'comment') continue;
    if (hasMoved(token)) return false;
    const reachesMargin = token.column === 0 && lineStart(text, token.start) !== token.start;
    if (token.kind === 'comment' && reachesMargin) return false;
    // A comment may now be lined up below one that trails code.
    const isBelow = isLineComment(token) && isLineComment(before) && !startsLine(before);
    if (isBelow && i > 2) return false;
  }
  return true;
}
