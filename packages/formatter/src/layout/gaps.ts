import { padInline } from '../comments/format-comment.ts';
import type { Plan } from '../rules/plan.ts';
import { columnAfter, LINE_BREAK } from '../tokens/text.ts';
import { isLineComment } from '../tokens/token.ts';
import type { Token } from '../tokens/token.ts';

/** What follows a keyword directly, and the punctuators that a keyword does not follow directly. */
const HUGS_KEYWORD = new Set([';', ',', ')', ']', '.', ':', '?', '>', '']);
const ENDS_OPERAND = new Set([')', ']', '}', '>']);
/** Pairs of characters that would be read as part of one token, or as the start of a comment. */
const FUSED = new Set('++ -- // /* */ ** <! << >= != == => && || ?? <= &= |= *='.split(' '));

/** Measures each token, and the space before it for the case that no line breaks there. */
export function measure(plan: Plan): void {
  const { tokens, text, style } = plan;
  for (let i = 1; i < tokens.length; i++) {
    const token = tokens[i]!;
    const before = tokens[i - 1]!;
    if (token.isFrozen) token.gap = token.start - before.end;
    else if (token.kind === 'comment' || before.kind === 'comment')
      token.gap = gapAtComment(plan, before, token);
    else token.gap = before.text !== '' && isSpaced(plan, before, token) ? 1 : 0;

    token.isOptional &&= !token.isFrozen && !token.next.isFrozen && token.breaks === 0;
    if (token.kind === 'comment') {
      // Code is not wrapped to make room for a comment that ends its line.
      if (isLineComment(token) || tokens[i + 1]!.breaks > 0) continue;
      if (!token.isFrozen) token.text = padInline(token.text, style);
    }
    token.width = token.isOptional && token.next.breaks === 0 ? 0 : token.text.length;
    const isSimple =
      token.kind === 'punctuator' || token.kind === 'name' || token.kind === 'keyword';
    if (isSimple || !LINE_BREAK.test(token.text)) continue;
    const lines = text.slice(token.start, token.end).split(LINE_BREAK);
    token.width = lines[0]!.length;
    const last = lines.at(-1)!;
    token.lastWidth = columnAfter(token.kind === 'literal' ? last : last.trimStart(), style.tab);
  }
  for (const column of plan.columns) lineUp(tokens, column);
}

function isSpaced({ style }: Plan, before: Token, token: Token): boolean {
  if (token.text === '') return false;
  if (token.text === ';' && !token.isTight)
    return style.insert_space_before_semicolon || before.spaceAfter;
  if (before.spaceAfter || token.spaceBefore) return true;
  const isWord = token.kind !== 'punctuator';
  if (!token.isTight) {
    if (before.kind === 'keyword' && !HUGS_KEYWORD.has(token.text)) return true;
    const endsOperand = before.kind !== 'punctuator' || ENDS_OPERAND.has(before.text);
    if (token.kind === 'keyword' && endsOperand) return true;
  }
  if (isWord && before.kind !== 'punctuator')
    return token.text[0] !== '`' || before.kind === 'keyword';
  if (token.text === '.') return before.kind === 'literal' && /^[\d_]+$/.test(before.text);
  if (before.kind === 'name' || token.kind === 'name' || before.partner || token.partner)
    return false;
  return FUSED.has(before.text.at(-1)! + token.text[0]!);
}

function gapAtComment({ text, style }: Plan, before: Token, token: Token): number {
  if (before.text === '' || token.text === '') return 0;
  const gap = text.slice(before.end, token.start);
  if (isLineComment(token) && style['comment.preserve_white_space_between_code_and_line_comments'])
    return token.sourceBreaks > 0 ? 1 : gap.length;
  return gap !== '' || before.spaceAfter || token.spaceBefore ? 1 : 0;
}

function lineUp(tokens: Token[], column: Token[]): void {
  const rows = column.flatMap((token) => {
    if (token.isFrozen || token.breaks > 0) return [];
    let width = token.gap;
    let at = token.index - 1;
    for (; at > 1 && tokens[at]!.breaks === 0; at--) width += tokens[at]!.gap + tokens[at]!.width;
    // The operators of assignments end in one column.
    const own = token.kind === 'punctuator' && token.text.endsWith('=') ? token.width : 0;
    return { token, width: width + tokens[at]!.width + own };
  });
  const widest = rows.reduce((most, { width }) => Math.max(most, width), 0);
  for (const { token, width } of rows) token.gap += widest - width;
}
