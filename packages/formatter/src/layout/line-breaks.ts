import type { Style } from '../options/style.ts';
import type { Plan } from '../rules/plan.ts';
import { columnAt, LINE_BREAK, lineStart } from '../tokens/text.ts';
import { isCloser, isLineComment } from '../tokens/token.ts';
import type { Placement, Token } from '../tokens/token.ts';

const MARGIN: Placement = { offset: 0, kind: 'block' };

/** Settles the line breaks that do not depend on widths: the rules', the comments', the author's. */
export function settleBreaks(plan: Plan): void {
  const { tokens, style } = plan;
  const end = tokens.at(-1)!;
  end.placement = MARGIN;
  if (end.sourceBreaks > 0 || style.insert_new_line_at_end_of_file_if_missing) end.breaks = 1;
  for (const token of tokens) {
    if (token.kind === 'comment' || token.index === 0) continue;
    if (token.index > token.previous.index + 1) settleComments(plan, token);
    else {
      if (keepsBreak(style, token)) token.breaks = 1;
      if (token.breaks > 0) {
        token.placement ??= placementOf(style, token);
        token.breaks = breaksBefore(style, token, token);
      }
    }
  }
  for (const token of tokens) {
    if (!token.isFrozen) continue;
    token.breaks = token.sourceBreaks;
    token.cost = 0;
  }
  if (!tokens[1]!.isFrozen) tokens[1]!.breaks = 0;
}

function keepsBreak(style: Style, token: Token): boolean {
  if (token.sourceBreaks === 0) return false;
  if (token.kind === 'jsx') return LINE_BREAK.test(token.text);
  if (!token.placement || token.placement.kind === 'block') return false;
  const hasBlank = token.sourceBreaks > 1 && style.number_of_empty_lines_to_preserve > 0;
  return hasBlank || !style.join_wrapped_lines;
}

/** @param asking The token whose wish for blank lines applies here. */
function breaksBefore(style: Style, token: Token, asking?: Token): number {
  if (asking?.hasExactBlanks) return asking.blanks + 1;
  const kept = Math.min(token.sourceBreaks - 1, style.number_of_empty_lines_to_preserve);
  return Math.max(kept, asking?.blanks ?? 0) + 1;
}

/** For a token that no rule expected at the start of a line. */
function placementOf({ continuation }: Style, token: Token): Placement {
  if (isCloser(token)) return { anchor: token.partner, offset: 0, kind: 'block' };
  let anchor = token.previous;
  for (; anchor.index > 0; anchor = anchor.previous) {
    if (isCloser(anchor)) anchor = anchor.partner!;
    else if (anchor.partner) break;
    if (anchor.placement?.kind === 'block' && anchor.text !== '{') break;
  }
  return { anchor, offset: continuation, kind: 'wrap' };
}

/** Places the comments before a token. Every line break beside a comment is kept. */
function settleComments(plan: Plan, token: Token): void {
  const { tokens, style } = plan;
  const { previous } = token;
  const comments = tokens.slice(previous.index + 1, token.index);
  const startsLine = (one: Token): boolean => one.sourceBreaks > 0 || one.index === 1;
  const isBroken = token.sourceBreaks > 0 || comments.some(startsLine);
  const closes = isCloser(token) || token.text === '';
  const placement = (token.placement ??= placementOf(style, token));

  if (!isBroken) {
    if (closes) return;
    // The comments go along to wherever the token goes.
    const head = (token.head = comments[0]!);
    Object.assign(head, { placement, cost: token.cost, group: token.group });
    head.breaks = token.breaks && breaksBefore(style, head, token);
    token.breaks = token.cost = 0;
    return;
  }
  // Blank lines go above the comments that belong to the token, but below a file's header.
  const isFirst = previous.index === 0;
  const leader = comments.find(startsLine);
  const asker = closes || !leader ? token : isFirst ? belowHeader(comments, token) : leader;
  for (const comment of comments) {
    if (!startsLine(comment)) continue;
    const isAsked = comment === asker;
    comment.breaks = breaksBefore(style, comment, isAsked ? token : undefined);
    comment.group = token.group;
    comment.placement = commentPlacement(plan, comment, token);
  }
  const breaks = token.sourceBreaks > 0 || (closes && token.breaks > 0);
  token.breaks = breaks ? breaksBefore(style, token, asker === token ? token : undefined) : 0;
  token.cost = 0;
}

/** Only a block comment is taken for a header, and never one that is about the first statement. */
function belowHeader(comments: Token[], token: Token): Token | undefined {
  const [header, second = token] = comments;
  return isLineComment(header!) || header!.text.includes('@ts-') ? undefined : second;
}

function commentPlacement({ text, style, tokens }: Plan, comment: Token, token: Token): Placement {
  const placement = token.placement!;
  if (lineStart(text, comment.start) === comment.start) {
    const stays = isLineComment(comment)
      ? style.never_indent_line_comments_on_first_column ||
        !style.format_line_comment_starting_on_first_column
      : style.never_indent_block_comments_on_first_column;
    if (stays) return MARGIN;
  }
  const above = tokens[comment.index - 1]!;
  if (isLineComment(comment) && isLineComment(above) && comment.sourceBreaks === 1) {
    if (above.placement?.kind === 'comment') {
      const column = columnAt(text, comment.start, style.tab);
      if (column === columnAt(text, above.start, style.tab)) return above.placement;
    } else if (above.sourceBreaks === 0 && above.index > 1) {
      // Lined up below a comment that trails code, it goes on with that one.
      const excess =
        columnAt(text, comment.start, style.tab) - columnAt(text, above.start, style.tab);
      const isDeeper =
        columnAt(text, comment.start, style.tab) > columnAt(text, token.start, style.tab);
      if (excess >= 0 && excess < style.tab && isDeeper && above.previous.text !== '{')
        return { anchor: above, offset: 0, kind: 'comment' };
    }
  }
  if (token.commentOffset) return { ...placement, offset: token.commentOffset(comment) };
  if (!isCloser(token)) return placement;
  const offset = token.text === ')' ? style.continuation : style.level;
  return { anchor: token.partner, offset, kind: 'wrap' };
}
