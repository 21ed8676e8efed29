import type { Plan } from '../rules/plan.ts';
import { columnAfter, marginAt } from '../tokens/text.ts';
import type { Group, Line, Token } from '../tokens/token.ts';
import { cheapestWraps } from './cheapest-wraps.ts';
import { endFrom, hasOnlyTabs, lineFor, startAfter } from './indent.ts';

const MARGIN: Line = { indent: 0, blockIndent: 0 };

/**
 * Gives each token its line and column. It goes stretch by stretch, each from one break that a
 * rule made to the next. A wrap can call for more breaks, and then the work goes back to them.
 */
export function layOutLines(plan: Plan): void {
  const { tokens } = plan;
  for (let from = 0; from < tokens.length;) {
    let to = from + 1;
    let hasWraps = false;
    for (; to < tokens.length && !startsStretch(tokens[to]!); to++) {
      const token = tokens[to]!;
      token.isWrapped = false;
      hasWraps ||= token.breaks > 0 || token.breaksUnlessWith !== undefined;
    }
    const fits = position(plan, from, to);
    if (fits && !hasWraps) {
      from = to;
      continue;
    }
    let changed = fits ? [] : unfold(plan, from, to);
    if (!fits && changed.length === 0) {
      for (const token of cheapestWraps(plan, from, to)) token.isWrapped = true;
      position(plan, from, to);
    }
    if (changed.length === 0) changed = followWraps(plan, from, to);
    if (changed.length === 0) from = to;
    else {
      const back = changed.reduce((least, { index }) => Math.min(least, index - 1), from);
      for (from = back; from > 0 && !startsStretch(tokens[from]!);) from--;
    }
  }
}

const startsStretch = (token: Token): boolean =>
  token.breaks > 0 && (token.isFrozen || token.placement?.kind === 'block');

/** Returns whether all lines fit. */
function position(plan: Plan, from: number, to: number): boolean {
  const { tokens, style } = plan;
  let line = MARGIN;
  let end = 0;
  let fits = true;
  for (let i = from; i < to; i++) {
    const token = tokens[i]!;
    const startsLine = token.breaks > 0 || token.isWrapped;
    if (startsLine) line = lineOf(plan, token);
    token.line = line;
    token.column = startsLine ? line.indent : startAfter(style, end, token);
    if (token.width > 0 && token.column + token.width > style.lineSplit) fits = false;
    end = endFrom(token.column, token, line.indent);
  }
  return fits;
}

function lineOf({ tokens, text, style }: Plan, token: Token): Line {
  if (token.isFrozen) {
    const indent = columnAfter(marginAt(text, token.start), style.tab);
    return { indent, blockIndent: indent };
  }
  const placement = token.placement!;
  const { anchor } = placement;
  if (!anchor) return lineFor(style, placement, MARGIN, 0);
  const behind = placement.kind === 'column' ? anchor.width + tokens[anchor.index + 1]!.gap : 0;
  return lineFor(style, placement, anchor.line!, anchor.column + behind);
}

/** Returns the tokens that start a line now, and did not before. */
function breakAt(points: readonly Token[]): Token[] {
  const heads = points.map(({ head }) => head).filter((one) => one.breaks === 0 && !one.isFrozen);
  for (const head of heads) head.breaks = 1 + head.blanks;
  return heads;
}

/** Unfolds the outermost block that ends beyond the margin. */
function unfold({ tokens, style }: Plan, from: number, to: number): Token[] {
  let outermost: Token | undefined;
  for (let i = from; i < to; i++) {
    const token = tokens[i]!;
    if (!token.folded || token.column + token.width <= style.lineSplit) continue;
    if (!outermost || token.partner!.index < outermost.partner!.index) outermost = token;
  }
  if (!outermost) return [];
  const points = outermost.folded!;
  outermost.folded = undefined;
  return [outermost, ...breakAt(points)];
}

/** Makes the changes that wraps bring with them, and returns the tokens that they touch. */
function followWraps({ tokens, style }: Plan, from: number, to: number): Token[] {
  const groups = new Set<Group>();
  const changed: Token[] = [];
  const braces: Token[] = [];
  for (let i = from; i < to; i++) {
    const token = tokens[i]!;
    const header = token.breaksUnlessWith;
    if (header && token.breaks === 0 && isWrappedBetween(tokens, header, token)) braces.push(token);
    const { placement } = token;
    if (!placement || placement.kind === 'block' || token.isFrozen) continue;
    if (!token.isWrapped && token.breaks === 0) continue;
    let outermost: Group | undefined;
    for (let { group } = token; group; group = group.outer) if (!group.isBroken) outermost = group;
    if (outermost) groups.add(outermost);
    else if (placement.kind === 'column' && hasOnlyTabs(style)) {
      // The first item moves on to the tab stop where the others start.
      const first = tokens[placement.anchor!.index + 1]!;
      if (!first.isOnTabStop && !first.isFrozen) changed.push(first);
      first.isOnTabStop = !first.isFrozen;
    }
  }
  for (const group of groups) {
    group.isBroken = true;
    changed.push(group.points[0]!.head);
    breakAt(group.points);
  }
  return changed.length > 0 ? changed : breakAt(braces);
}

/** Looks at the part of a header that the brace ends, which in `} else if (a) {` is the last. */
function isWrappedBetween(tokens: Token[], header: Token, brace: Token): boolean {
  let at = brace.index;
  while (at > header.index && tokens[at]!.breaks === 0 && !tokens[at]!.isWrapped) at--;
  const first = tokens[at]!;
  return at > header.index && (first.placement?.kind !== 'block' || first.text === ')');
}
