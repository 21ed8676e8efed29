import type { Plan } from '../rules/plan.ts';
import { COST_OF_LEVEL } from '../tokens/token.ts';
import type { Line, Token } from '../tokens/token.ts';
import { endFrom, lineFor, startAfter } from './indent.ts';

/** One way to reach the start of a line. */
interface Path {
  index: number;
  line: Line;
  /** The columns by which the lines so far are too long. It counts before the cost. */
  excess: number;
  cost: number;
  previous: Path | undefined;
}

const PRICES = Float64Array.from({ length: 304 * COST_OF_LEVEL }, (_, cost) =>
  cost === 0 ? 0 : Math.exp(cost / COST_OF_LEVEL),
);

/**
 * An item that is wrapped inside should have its lines to itself. So to share its last line with
 * the next item, or its first with the one before, costs more than the wrap that would part them.
 */
const SHARED_END = 1.25;
const SHARED_START = 1.75;
/** Of two wraps at one depth, the one that does not indent further is a little cheaper. */
const DEEPER = 19 / 16;

/**
 * Chooses where to wrap the tokens from `from` up to `to`: as a shortest path, whose steps are
 * lines. Of the paths to one token with one indentation, only the best is followed.
 */
export function cheapestWraps(plan: Plan, from: number, to: number): Token[] {
  const { tokens, style } = plan;
  const { lineSplit, wrap_outer_expressions_when_nested: countsDepth } = style;
  const reached = new Map<number, Path[]>();
  const start = { index: from, line: tokens[from]!.line!, excess: 0, cost: 0, previous: undefined };
  let best: Path | undefined;

  /** Offers each line that can follow a path. */
  const extend = (path: Path): void => {
    const first = tokens[path.index]!;
    const { indent } = path.line;
    let column = endFrom(indent, first, indent);
    let excess = path.excess + Math.max(0, indent + first.width - lineSplit);
    let { cost } = path;
    for (let at = path.index + 1; at < to; at++) {
      if (isWorse(excess, cost, best)) return;
      const token = tokens[at]!;
      if (token.breaks > 0 || token.cost > 0) {
        const line = lineAfter(plan, path, token, from);
        // A wrap that moves nothing to the left gains nothing.
        if (token.breaks > 0 || line.indent < column + token.gap) {
          const total = cost + (countsDepth ? priceOf(path, token, line) : 1);
          if (!isWorse(excess, total, best))
            offer(reached, { index: at, line, excess, cost: total, previous: path });
          if (token.breaks > 0 || excess > path.excess) return;
        }
        const endsWrappedItem = token.earlier && token.earlier.index < path.index;
        if (countsDepth && endsWrappedItem && token.cost < first.cost - COST_OF_LEVEL / 2)
          cost += PRICES[token.cost]! * SHARED_END;
      }
      const begin = startAfter(style, column, token);
      if (token.width > 0) excess = Math.max(excess, path.excess + begin + token.width - lineSplit);
      column = endFrom(begin, token, indent);
    }
    if (!isWorse(excess, cost, best))
      best = { index: to, line: path.line, excess, cost, previous: path };
  };

  extend(start);
  for (let index = from + 1; index < to; index++) reached.get(index)?.forEach(extend);
  const wraps: Token[] = [];
  for (let path = best!.previous; path?.previous; path = path.previous)
    wraps.push(tokens[path.index]!);
  return wraps;
}

/** What it costs to end the last line of a path before a token. */
function priceOf(path: Path, { cost, earlier }: Token, next: Line): number {
  const price = PRICES[cost]! * (next.indent > path.line.indent ? DEEPER : 1);
  if (!earlier || earlier.index >= path.index) return price;
  let holder = path;
  while (holder.previous && holder.index > earlier.index) holder = holder.previous;
  return holder.index < earlier.index ? price + PRICES[earlier.cost]! * SHARED_START : price;
}

/** Of two that cost the same, the later one wins: it has the longer lines at the top. */
const isWorse = (excess: number, cost: number, rival: Path | undefined): boolean =>
  rival !== undefined &&
  (excess === rival.excess ? cost > rival.cost * (1 + 1e-9) : excess > rival.excess);

function offer(reached: Map<number, Path[]>, path: Path): void {
  const paths = reached.get(path.index);
  if (!paths) return void reached.set(path.index, [path]);
  let at = 0;
  while (at < paths.length && paths[at]!.line.indent !== path.line.indent) at++;
  if (at === paths.length || !isWorse(path.excess, path.cost, paths[at])) paths[at] = path;
}

/** The line that a token would start after a path. */
function lineAfter({ tokens, style }: Plan, last: Path, token: Token, from: number): Line {
  const { placement } = token;
  const anchor = placement?.anchor;
  if (!placement || !anchor || token.isFrozen) return token.line!;
  const following = tokens[anchor.index + 1]!;
  if (anchor.index < from)
    return lineFor(style, placement, anchor.line!, anchor.column + anchor.width + following.gap);
  let path = last;
  for (; path.index > anchor.index; path = path.previous!)
    if (tokens[path.index]!.placement === placement) return path.line;
  let column = path.line.indent;
  if (placement.kind === 'column') {
    for (let at = path.index; at <= anchor.index; at++)
      column = startAfter(style, endFrom(column, tokens[at]!, path.line.indent), tokens[at + 1]!);
  }
  return lineFor(style, placement, path.line, column);
}
