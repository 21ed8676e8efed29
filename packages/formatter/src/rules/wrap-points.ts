import type { ParenthesesPosition } from '../options/lines.ts';
import { COST_OF_LEVEL } from '../tokens/token.ts';
import type { Group, Placement, Token } from '../tokens/token.ts';
import { indented } from './plan.ts';
import type { Plan } from './plan.ts';

/** The bits of an `alignment_for_` value. */
const FORCE = 1;
const ON_COLUMN = 2;
const BY_ONE = 4;
const POLICY = 0x70;
const AS_NEEDED = 16;
const FIRST_THEN_AS_NEEDED = 32;
/** 48, between these two, breaks at all points. */
const ALL_SHIFTED = 64;
const ALL_BUT_FIRST = 80;

/** A list that may be wrapped. */
export interface Wrappable {
  /** The tokens that may start a line. */
  points: Token[];
  alignment: number;
  /** Wrapped lines are indented from this token's line. */
  anchor: Token;
  /** The token that they line up behind, if on a column. Default: the one before the first point. */
  columnAfter?: Token;
  end: Token;
  depth: number;
  /** Default: the continuation indent. */
  offset?: number;
  /** Whether to wrap at the first point a little less or more readily than at the others. */
  first?: 'avoided' | 'preferred';
  /** Where lines never wrap, but a line that the author broke may stay so. */
  others?: Token[];
}

export const costAt = (depth: number): number => (Math.min(depth, 300) + 1) * COST_OF_LEVEL;

/** Marks where a list may or must wrap, by the policy of its `alignment_for_` option. */
export function wrap(plan: Plan, list: Wrappable): void {
  const { points, alignment } = list;
  if (points.length === 0) return;
  const first = points[0]!;
  const { style } = plan;
  const policy = alignment & POLICY;
  const offset = alignment & BY_ONE ? style.level : (list.offset ?? style.continuation);
  const placement: Placement =
    alignment & ON_COLUMN && policy !== 0
      ? { anchor: list.columnAfter ?? first.previous, offset: 0, kind: 'column' }
      : { anchor: list.anchor, offset, kind: 'wrap' };
  const further =
    policy === ALL_SHIFTED ? { ...placement, offset: placement.offset + style.level } : placement;
  const cost = policy === 0 ? 0 : costAt(list.depth);
  const firstCost = cost && list.first ? cost + (list.first === 'avoided' ? 2 : -2) : cost;
  let earlier: Token | undefined;
  for (const point of points) {
    point.earlier = earlier;
    earlier = point;
    if (point.breaks > 0 && point.placement?.kind === 'block') continue;
    point.placement = point === first ? placement : further;
    point.cost = point === first ? firstCost : cost;
  }
  if (list.others)
    for (const other of list.others)
      other.placement ??= { anchor: list.anchor, offset, kind: 'wrap' };
  if (policy === 0 || (policy === AS_NEEDED && !(alignment & FORCE))) return;

  const together =
    policy === ALL_BUT_FIRST ? points.slice(1) : policy === FIRST_THEN_AS_NEEDED ? [first] : points;
  if (alignment & FORCE) for (const point of together) point.breaks = 1;
  else if (policy <= ALL_BUT_FIRST) breakTogether(plan, together, list.end);
}

function breakTogether(plan: Plan, points: Token[], end: Token): void {
  const [first] = points;
  if (first) setGroup(plan, first, end, { points, outer: first.group, isBroken: false });
}

/** Without a group, wraps between the two tokens have no effect on the lists around them. */
export function setGroup({ tokens }: Plan, from: Token, to: Token, group?: Group): void {
  if (group === undefined && from.group === undefined) return;
  for (let i = from.index; i <= to.index; i++) tokens[i]!.group = group;
}

/** Applies a `parentheses_positions_in_` option. Call it before `wrap`, for what they hold. */
export function positionParentheses(
  plan: Plan,
  open: Token,
  position: ParenthesesPosition,
  depth: number,
  offset: number = plan.style.continuation,
): void {
  if (position === 'common_lines') return;
  const first = open.next;
  const close = open.partner!;
  if (first === close && position !== 'separate_lines' && position !== 'preserve_positions') return;
  first.placement = { anchor: open, offset, kind: 'wrap' };
  close.placement = indented(open);
  if (position === 'separate_lines_if_wrapped') {
    first.cost = costAt(depth);
    breakTogether(plan, [first, close], close);
    return;
  }
  if (position === 'preserve_positions') plan.watched.push(first, close);
  for (const token of [first, close])
    if (position !== 'preserve_positions' || token.sourceBreaks > 0) token.breaks = 1;
}
