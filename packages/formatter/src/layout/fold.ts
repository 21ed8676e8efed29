import type { Foldable, Plan } from '../rules/plan.ts';
import { LINE_BREAK } from '../tokens/text.ts';
import { isLineComment } from '../tokens/token.ts';

/** Puts on one line the blocks that may be. Wrapping unfolds those that turn out not to fit. */
export function foldBlocks(plan: Plan): void {
  for (const block of plan.foldables.toReversed()) {
    if (!canFold(plan, block)) continue;
    const { open, points } = block;
    const close = open.partner!;
    const isEmpty = close.index === open.index + 1;
    if (!isEmpty) close.folded = points.filter(({ breaks }) => breaks > 0);
    for (const point of points) {
      if (point !== open && point.breaks > 0) point.spaceBefore = !isEmpty;
      point.breaks = 0;
    }
  }
}

function canFold({ tokens, statementEnds }: Plan, { open, points }: Foldable): boolean {
  const own = new Set(points);
  const close = open.partner!;
  for (let i = open.index + 1; i <= close.index; i++) {
    const token = tokens[i]!;
    if (isLineComment(token) || LINE_BREAK.test(token.text)) return false;
    const isBesideComment = token.kind === 'comment' || tokens[i - 1]!.kind === 'comment';
    if (isBesideComment && token.sourceBreaks > 0) return false;
    if (token.breaks === 0) continue;
    if (!own.has(token)) return false;
    // Without a semicolon, the line break is what parts two statements.
    const { previous } = token;
    const isParted = /^[;,{]$/.test(previous.text) || statementEnds.has(previous);
    if (!isParted && token !== close) return false;
  }
  return true;
}
