import { isAboutNextLine, isAboutOwnLine } from '../comments/directives.ts';
import type { Plan } from '../rules/plan.ts';
import { lineStart } from '../tokens/text.ts';
import type { Token } from '../tokens/token.ts';

/** Offsets in a text. */
export interface FormatRange {
  /** Of the first character. */
  start: number;
  /** Just past the last character. */
  end: number;
}

/**
 * Marks what stays as it is: all outside a range's lines, all between the off and on tags, and a
 * line that a comment such as `@ts-expect-error` is about, which would lose it if it were split.
 */
export function freeze({ tokens, text, style }: Plan, range: FormatRange | undefined): void {
  const { disabling_tag: off, enabling_tag: on } = style;
  const hasTags = style.use_on_off_tags && off !== '' && text.includes(off);
  let isOff = false;
  for (const token of tokens) {
    token.isFrozen ||= isOff;
    if (token.kind !== 'comment') continue;
    if (hasTags) {
      const offAt = token.text.lastIndexOf(off);
      const onAt = on ? token.text.lastIndexOf(on) : -1;
      if (offAt !== onAt) isOff = offAt > onAt;
    }
    if (isAboutOwnLine(token.text)) pinLine(tokens, token.index);
    else if (isAboutNextLine(token.text)) {
      let next = token.index + 1;
      while (
        tokens[next + 1] &&
        (tokens[next]!.sourceBreaks === 0 || tokens[next]!.kind === 'comment')
      )
        next++;
      pinLine(tokens, next);
    }
  }
  if (!range) return;
  const start = lineStart(text, range.start);
  const last = Math.max(range.start, range.end - 1);
  const end = last + /^.*/.exec(text.slice(last))![0].length;
  for (const token of tokens) token.isFrozen ||= token.start < start || token.start >= end;
  const first = tokens.find((token) => !token.isFrozen && token.text !== '');
  if (first && first.sourceBreaks > 0) {
    first.breaks = 1;
    first.blanks = first.sourceBreaks - 1;
    first.hasExactBlanks = true;
  }
}

function pinLine(tokens: Token[], index: number): void {
  let at = index;
  while (at > 1 && tokens[at]!.sourceBreaks === 0) at--;
  tokens[at]!.breaks = 1;
  for (at++; tokens[at]?.sourceBreaks === 0; at++) tokens[at]!.isFrozen = true;
  if (tokens[at]) tokens[at]!.breaks = 1;
}
