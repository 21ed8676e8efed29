import type { Node } from 'oxc-parser';
import type { BracePosition, OneLine } from '../options/lines.ts';
import type { Place } from '../options/spaces.ts';
import type { Placement, Token } from '../tokens/token.ts';
import { indented } from './plan.ts';
import type { Plan } from './plan.ts';
import { setGroup } from './wrap-points.ts';

/** Braces around statements or members. */
export interface Body {
  open: Token;
  /** The first token of the statement or declaration that they belong to. */
  header: Token;
  position: BracePosition;
  place: Place;
  isIndented: boolean;
  /** Shifted braces take statements along, but stand level with the members of a type. */
  isType?: boolean;
}

/** Places the braces of a body, and returns the placement of what they hold. */
export function braces(plan: Plan, body: Body): Placement {
  const { open, header, position, isIndented } = body;
  const { level } = plan.style;
  const close = open.partner!;
  const shift = position === 'next_line_shifted' && open !== header ? level : 0;
  const step = isIndented ? level : 0;
  const inside = indented(header, body.isType ? Math.max(shift, step) : shift + step);
  if (open !== header) {
    open.isTight = true;
    plan.space(open, body.place);
    placeBrace(open, position, indented(header, shift));
  }
  plan.line(close, indented(header, shift));
  close.commentOffset = () => inside.offset;
  setGroup(plan, open.next, close.previous);
  return inside;
}

export function placeBrace(open: Token, position: BracePosition, placement: Placement): void {
  open.placement = placement;
  if (position === 'next_line_on_wrap') open.breaksUnlessWith = placement.anchor;
  else if (position !== 'end_of_line') open.breaks = 1;
}

/** Offers a body for one line, if its `keep_..._on_one_line` option allows. */
export function offerOneLine(plan: Plan, open: Token, items: readonly Node[], mode: OneLine): void {
  const close = open.partner!;
  plan.followsSource ||= mode === 'one_line_preserve';
  const isWanted =
    mode === 'one_line_always' ||
    (mode === 'one_line_if_empty' && items.length === 0) ||
    (mode === 'one_line_if_single_item' && items.length <= 1) ||
    (mode === 'one_line_preserve' &&
      plan.tokens.slice(open.index + 1, close.index + 1).every((one) => one.sourceBreaks === 0));
  if (!isWanted) return;
  const points = [...items.map((item) => plan.first(item)), close];
  // A block that is a statement of its own still starts its line.
  const isBare = close.placement?.anchor === open;
  plan.foldables.push({ open, points: isBare ? points : [open, ...points] });
}

/** Starts a line at each statement or member. */
export function onePerLine(plan: Plan, items: readonly Node[], placement: Placement): void {
  for (const item of items) {
    const first = plan.first(item);
    if (item.type === 'EmptyStatement' && !plan.style.put_empty_statement_on_new_line) {
      first.placement = placement;
      continue;
    }
    plan.line(startOf(plan, item), placement);
  }
}

/** Where a statement's line starts. Code without semicolons guards a statement with one: `;[a]`. */
export function startOf(plan: Plan, item: Node): Token {
  const first = plan.first(item);
  const { previous } = first;
  if (previous.text !== ';' || previous.index + 1 !== first.index || !/^[([`]/.test(first.text))
    return first;
  plan.watched.push(previous, first);
  const startsLine = previous.sourceBreaks > 0 || previous.index === 1;
  return startsLine && first.sourceBreaks === 0 ? previous : first;
}
