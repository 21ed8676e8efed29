import type { Node } from 'oxc-parser';
import { keysLike } from '../options/keys.ts';
import type { Place } from '../options/spaces.ts';
import type { Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';
import type { Plan, Rules } from './plan.ts';
import { positionParentheses, wrap } from './wrap-points.ts';

const opening = keysLike('opening_paren_in_');
const closing = keysLike('closing_paren_in_');
const positionOf = keysLike('parentheses_positions_in_');
const alignmentOf = keysLike('alignment_for_arguments_in_');

const KINDS = {
  call: ['comma_in_method_invocation_arguments', 'method_invocation'],
  new: ['comma_in_allocation_expression', 'allocation_expression'],
  super: ['comma_in_explicitconstructorcall_arguments', 'explicit_constructor_call'],
  decorator: ['comma_in_annotation', 'annotation'],
} as const satisfies Record<string, [comma: Place, alignment: string]>;

export const CALLS: Rules = {
  CallExpression(plan, node, visit) {
    const isDecorator = visit.parent!.node.type === 'Decorator';
    if (!isDecorator && !isInChain(visit)) chain(plan, node, visit);
    const kind = isDecorator ? 'decorator' : node.callee.type === 'Super' ? 'super' : 'call';
    argumentList(plan, plan.last(node), node.arguments, kind, visit);
  },

  NewExpression(plan, node, visit) {
    if (node.end > (node.typeArguments ?? node.callee).end)
      argumentList(plan, plan.last(node), node.arguments, 'new', visit);
  },

  ImportExpression(plan, node, visit) {
    const close = plan.last(node);
    close.partner!.isTight = true;
    argumentList(
      plan,
      close,
      node.options ? [node.source, node.options] : [node.source],
      'call',
      visit,
    );
  },

  MemberExpression(plan, node) {
    if (node.computed) index(plan, plan.last(node));
  },

  TSIndexedAccessType: (plan, node) => index(plan, plan.last(node)),
};

function index(plan: Plan, close: Token): void {
  plan.brackets(
    close.partner!,
    close,
    'opening_bracket_in_array_reference',
    'closing_bracket_in_array_reference',
  );
}

function argumentList(
  plan: Plan,
  close: Token,
  items: readonly Node[],
  kind: keyof typeof KINDS,
  { depth }: Visit,
): void {
  const { style } = plan;
  const open = close.partner!;
  const [comma, alignment] = KINDS[kind];
  const like = kind === 'decorator' ? 'annotation' : 'method_invocation';
  const ifEmpty =
    kind !== 'decorator' && style.insert_space_between_empty_parens_in_method_invocation;
  plan.brackets(open, close, opening(like), closing(like), ifEmpty);
  plan.commas(items, comma, close);
  positionParentheses(plan, open, style[positionOf(like)], depth);
  wrap(plan, {
    points: items.map((item) => plan.first(item)),
    alignment: style[alignmentOf(alignment)],
    anchor: open,
    end: close,
    depth,
    first: 'avoided',
  });
}

/** The node that a link of a chain such as `a.b()!.c()` is applied to. */
function receiverOf(node: Node): Node | undefined {
  if (node.type === 'CallExpression') return node.callee;
  if (node.type === 'MemberExpression') return node.object;
  return node.type === 'TSNonNullExpression' ? node.expression : undefined;
}

function isInChain(visit: Visit): boolean {
  for (let at = visit; at.parent && receiverOf(at.parent.node) === at.node; at = at.parent)
    if (at.parent.node.type === 'CallExpression') return true;
  return false;
}

/** A chain wraps before the dot of each method that it calls. */
function chain(plan: Plan, last: NodeOf<'CallExpression'>, { depth }: Visit): void {
  const points: Token[] = [];
  for (let link: Node | undefined = last; link; link = receiverOf(link)) {
    const callee = link.type === 'CallExpression' ? link.callee : undefined;
    if (callee?.type === 'MemberExpression' && !callee.computed)
      points.push(plan.after(callee.object));
  }
  if (points.length === 0) return;
  const { style } = plan;
  points.reverse();
  wrap(plan, {
    points,
    alignment: style.alignment_for_selector_in_method_invocation,
    anchor: style.align_selector_in_method_invocation_on_expression_first_line
      ? plan.first(last)
      : points[0]!.previous,
    end: plan.last(last),
    depth,
  });
}
