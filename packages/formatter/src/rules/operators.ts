import type { Node } from 'oxc-parser';
import type { Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';
import { indented } from './plan.ts';
import type { Plan, Rules } from './plan.ts';
import { wrap } from './wrap-points.ts';

type Binary = NodeOf<'BinaryExpression' | 'LogicalExpression'>;
type Conditional = NodeOf<'ConditionalExpression' | 'TSConditionalType'>;

/** One row for each level of precedence. */
const LEVELS = [
  ['multiplicative_operator', '**'],
  ['multiplicative_operator', '* / %'],
  ['additive_operator', '+ -'],
  ['shift_operator', '<< >> >>>'],
  ['relational_operator', '< > <= >= in instanceof'],
  ['relational_operator', '== != === !=='],
  ['bitwise_operator', '&'],
  ['bitwise_operator', '^'],
  ['bitwise_operator', '|'],
  ['logical_operator', '&&'],
  ['logical_operator', '|| ??'],
] as const;
const LEVEL_OF = new Map(LEVELS.flatMap((row) => row[1].split(' ').map((text) => [text, row])));

export const OPERATORS: Rules = {
  BinaryExpression: binary,
  LogicalExpression: binary,
  ConditionalExpression: conditional,
  TSConditionalType: conditional,
  AssignmentExpression: (plan, node, visit) => assignment(plan, node.right, visit),
  AssignmentPattern: (plan, node) => plan.space(plan.before(node.right), 'assignment_operator'),
  TSAsExpression: (plan, node) => plan.spaceAround(plan.after(node.expression)),
  TSSatisfiesExpression: (plan, node) => plan.spaceAround(plan.after(node.expression)),

  UnaryExpression(plan, node) {
    const operator = plan.first(node);
    if (operator.kind === 'keyword') return;
    const { unary_operator: unary, not_operator: not } = plan.style.spaces;
    operator.spaceBefore ||= unary.before;
    operator.spaceAfter = (node.operator === '!' ? not : unary).after;
  },

  UpdateExpression(plan, node) {
    if (node.prefix) plan.space(plan.first(node), 'prefix_operator');
    else plan.space(plan.last(node), 'postfix_operator');
  },

  YieldExpression(plan, node) {
    const star = plan.first(node).next;
    if (node.delegate) star.isTight = star.spaceAfter = true;
  },

  SequenceExpression(plan, node, { parent, depth }) {
    const owner = parent!.node;
    const isInit = owner.type === 'ForStatement' && owner.init === node;
    plan.commas(node.expressions, isInit ? 'comma_in_for_inits' : 'comma_in_for_increments');
    if (owner.type === 'ForStatement') return;
    const points = node.expressions.slice(1).map((item) => plan.first(item));
    const alignment = plan.style.alignment_for_multiple_fields;
    const anchor = plan.first(node);
    const end = plan.last(node);
    wrap(plan, { points, alignment, anchor, columnAfter: anchor.previous, end, depth });
  },

  ParenthesizedExpression: parenthesized,
  TSParenthesizedType: parenthesized,
};

function parenthesized(plan: Plan, node: Node): void {
  const open = plan.first(node);
  const close = open.partner!;
  const opening = 'opening_paren_in_parenthesized_expression';
  plan.brackets(open, close, opening, 'closing_paren_in_parenthesized_expression');
  if (open.next.kind !== 'jsx' || open.next.sourceBreaks === 0) return;
  plan.line(open.next, indented(open, plan.style.level));
  plan.line(close, indented(open));
}

/** Lets a list wrap at its operators, on the side that the profile chooses. */
export function wrapAtOperators(
  plan: Plan,
  { node, depth }: Visit,
  operators: Token[],
  alignment: number,
  isBefore: boolean,
  anchor?: Token,
): void {
  const following = operators.map((operator) => operator.next);
  wrap(plan, {
    points: isBefore ? operators : following,
    alignment,
    anchor: anchor ?? plan.first(node),
    columnAfter: anchor ?? plan.before(node),
    end: plan.last(node),
    depth,
    others: isBefore ? following : operators,
  });
}

const levelOf = (node: Node): (typeof LEVELS)[number] | undefined =>
  node.type === 'BinaryExpression' || node.type === 'LogicalExpression'
    ? LEVEL_OF.get(node.operator)
    : undefined;

const isString = (node: Node): boolean =>
  node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string');

function binary(plan: Plan, node: Binary, visit: Visit): void {
  const level = levelOf(node)!;
  const above = visit.parent!.node;
  if (levelOf(above) === level && (above as Binary).left === node) return;
  const operators: Token[] = [];
  let hasString = false;
  for (let link: Node = node; levelOf(link) === level; link = (link as Binary).left) {
    const { left, operator, right } = link as Binary;
    operators.push(plan.after(left));
    hasString ||= operator === '+' && (isString(left) || isString(right));
  }
  const kind = hasString ? 'string_concatenation' : level[0];
  for (const operator of operators.reverse()) {
    if (operator.kind === 'keyword') plan.spaceAround(operator);
    else plan.space(operator, operator.text === '-' ? level[0] : kind);
  }
  const { style } = plan;
  wrapAtOperators(
    plan,
    visit,
    operators,
    style[`alignment_for_${kind}`],
    style[`wrap_before_${kind}`],
  );
}

const branchesOf = (node: Conditional): [Node, Node] =>
  node.type === 'TSConditionalType'
    ? [node.trueType, node.falseType]
    : [node.consequent, node.alternate];

function conditional(plan: Plan, node: Conditional, visit: Visit): void {
  const { style } = plan;
  const [question, colon] = branchesOf(node).map((branch) => plan.before(branch)) as [Token, Token];
  plan.space(question, 'question_in_conditional');
  plan.space(colon, 'colon_in_conditional');
  const isBefore = style.wrap_before_conditional_operator;
  const alignment = style.alignment_for_conditional_expression;
  const chainAlignment = style.alignment_for_conditional_expression_chain;
  const above = visit.parent!.node;
  const isLink = above.type === node.type && branchesOf(above as Conditional)[1] === node;
  if (chainAlignment < 16 || (!isLink && branchesOf(node)[1].type !== node.type))
    return wrapAtOperators(plan, visit, [question, colon], alignment, isBefore, question.previous);
  if (!isLink) {
    const colons: Token[] = [];
    for (let link: Node = node; link.type === node.type; link = branchesOf(link as Conditional)[1])
      colons.push(plan.before(branchesOf(link as Conditional)[1]));
    wrapAtOperators(plan, visit, colons, chainAlignment, isBefore);
  }
  const arm = { ...visit, node: branchesOf(node)[0], depth: visit.depth + 1 };
  wrapAtOperators(plan, arm, [question], alignment, isBefore, question.previous);
}

/** The rule for `= value`, where there is a value. */
export function assignment(plan: Plan, value: Node | null, visit: Visit): void {
  if (!value) return;
  const { style } = plan;
  const operator = plan.before(value);
  plan.space(operator, 'assignment_operator');
  const isBefore = style.wrap_before_assignment_operator;
  wrap(plan, {
    points: [isBefore ? operator : operator.next],
    others: [isBefore ? operator.next : operator],
    alignment: style.alignment_for_assignment,
    anchor: operator.previous,
    end: plan.last(value),
    depth: visit.depth + 1,
    first: 'avoided',
  });
}
