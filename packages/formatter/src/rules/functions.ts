import type { Node } from 'oxc-parser';
import { keysLike } from '../options/keys.ts';
import { COST_OF_LEVEL } from '../tokens/token.ts';
import type { Token } from '../tokens/token.ts';
import type { Visit } from '../tokens/tree.ts';
import { methodOf } from './blocks.ts';
import { decorators } from './declarations.ts';
import { seek } from './plan.ts';
import type { Plan, Rules } from './plan.ts';
import { costAt, positionParentheses, wrap } from './wrap-points.ts';

const opening = keysLike('opening_paren_in_');
const closing = keysLike('closing_paren_in_');
const emptyOf = keysLike('insert_space_between_empty_parens_in_');
const commaOf = keysLike('comma_in_', '_parameters');
const alignmentOf = keysLike('alignment_for_parameters_in_');

type Signature = Node & { params: Node[]; typeParameters?: Node | null; returnType?: Node | null };

export const FUNCTIONS: Rules = {
  FunctionDeclaration: declared,
  FunctionExpression: declared,
  TSDeclareFunction: declared,
  TSEmptyBodyFunctionExpression: declared,
  TSMethodSignature: declared,
  TSCallSignatureDeclaration: (plan, node, visit) => void parameters(plan, node, 'lambda', visit),
  TSConstructSignatureDeclaration: (plan, node, visit) =>
    void parameters(plan, node, 'lambda', visit),
  TSFunctionType: functionType,
  TSConstructorType: functionType,

  ArrowFunctionExpression(plan, node, visit) {
    const first = plan.first(node);
    const arrow = plan.before(node.body);
    const isBare = node.params.length === 1 && plan.after(node.params[0]!) === arrow;
    if (!isBare) parameters(plan, node, 'lambda', visit);
    plan.space(arrow, 'lambda_arrow');
    if (/^[[{(]$/.test(arrow.next.text) && arrow.next.partner === plan.last(node)) return;
    wrapAfterArrow(plan, arrow, first, visit);
  },

  RestElement(plan, node) {
    plan.space(plan.before(node.argument), 'ellipsis');
  },
};

function declared(plan: Plan, node: Signature, visit: Visit): void {
  const method = methodOf(visit);
  const kind = method?.kind === 'constructor' ? 'constructor' : 'method';
  const open = parameters(plan, node, kind, visit);
  const star = 'generator' in node && node.generator ? seek(plan.first(method ?? node), '*') : null;
  if (star && !method) star.isTight = star.spaceAfter = true;
  if (open.previous.kind === 'keyword') {
    open.isTight = true;
    plan.space(open.previous, 'function_keyword');
  }
  if (!node.returnType) return;
  wrap(plan, {
    points: [plan.first(node.returnType).next],
    alignment: plan.style.alignment_for_method_declaration,
    anchor: plan.first(method ?? node),
    end: plan.last(node.returnType),
    depth: visit.depth,
  });
}

function functionType(plan: Plan, node: Signature, visit: Visit): void {
  const arrow = parameters(plan, node, 'lambda', visit).partner!.next;
  plan.space(arrow, 'lambda_arrow');
  if (arrow.next.text !== '{') wrapAfterArrow(plan, arrow, plan.first(node), visit);
}

/** Java has no option for this, but curried functions and their types could not wrap without it. */
function wrapAfterArrow(plan: Plan, arrow: Token, anchor: Token, { depth }: Visit): void {
  arrow.next.placement = { anchor, offset: plan.style.continuation, kind: 'wrap' };
  arrow.next.cost = costAt(depth + 1) + COST_OF_LEVEL / 2;
}

/** Returns the opening parenthesis. */
function parameters(
  plan: Plan,
  node: Signature,
  kind: 'method' | 'constructor' | 'lambda',
  visit: Visit,
): Token {
  const { style } = plan;
  const { params, typeParameters } = node;
  const open = seek(typeParameters ? plan.after(typeParameters) : plan.first(node), '(');
  const close = open.partner!;
  const like = kind === 'constructor' ? 'constructor_declaration' : 'method_declaration';
  const { spaceBefore } = open;
  const ifEmpty = style[emptyOf(like)];
  plan.brackets(open, close, opening(like), closing(like), ifEmpty);
  if (kind === 'lambda') open.spaceBefore = spaceBefore;
  plan.commas(params, commaOf(like), close);
  const position =
    kind === 'lambda'
      ? style.parentheses_positions_in_lambda_declaration
      : style.parentheses_positions_in_method_delcaration;
  positionParentheses(plan, open, position, visit.depth);
  wrap(plan, {
    points: params.map((param) => plan.first(param)),
    alignment: style[alignmentOf(like)],
    anchor: open,
    end: close,
    depth: visit.depth,
    first: 'avoided',
  });
  for (const param of params) decorators(plan, param, 'parameter', visit);
  return open;
}
