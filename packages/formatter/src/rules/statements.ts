import type { Node } from 'oxc-parser';
import { columnAt } from '../tokens/text.ts';
import type { Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';
import { headerOf, statements } from './blocks.ts';
import { braces, offerOneLine } from './body.ts';
import { indented, seek } from './plan.ts';
import type { Plan, Rules } from './plan.ts';
import { positionParentheses, wrap } from './wrap-points.ts';

const POSITIONS = {
  if: 'parentheses_positions_in_if_while_statement',
  while: 'parentheses_positions_in_if_while_statement',
  for: 'parentheses_positions_in_for_statment',
  switch: 'parentheses_positions_in_switch_statement',
  catch: 'parentheses_positions_in_catch_clause',
} as const;

export const STATEMENTS: Rules = {
  IfStatement(plan, node, visit) {
    const { style } = plan;
    const { consequent, alternate } = node;
    const header = headerOf(plan, visit);
    parentheses(plan, plan.before(node.test), 'if', visit);
    const follows =
      style.keep_then_statement_on_same_line || (style.keep_imple_if_on_one_line && !alternate);
    branch(plan, consequent, header, follows, style.alignment_for_compact_if, visit);
    if (!alternate) return;
    const keyword = plan.before(alternate);
    continuation(
      plan,
      keyword,
      consequent,
      header,
      style.insert_new_line_before_else_in_if_statement,
    );
    if (alternate.type === 'IfStatement' && style.compact_else_if)
      plan.first(alternate).placement = indented(header);
    else {
      const stays = style.keep_else_statement_on_same_line && alternate.type !== 'IfStatement';
      branch(plan, alternate, header, stays, style.alignment_for_compact_if, visit);
    }
  },

  ForStatement(plan, node, visit) {
    const open = loop(plan, node, 'for', visit);
    const first = seek(node.init ? plan.after(node.init) : open.next, ';');
    const second = seek(first.next, ';');
    const { before, after } = plan.style.spaces.semicolon_in_for;
    for (const [semicolon, left, right] of [
      [first, node.init, node.test],
      [second, node.test, node.update],
    ] as const) {
      semicolon.isTight = true;
      semicolon.spaceBefore = before && left !== null;
      semicolon.spaceAfter = after && right !== null;
    }
    wrap(plan, {
      points: [node.init, node.test, node.update].flatMap((part) => (part ? plan.first(part) : [])),
      alignment: plan.style.alignment_for_expressions_in_for_loop_header,
      anchor: open,
      end: open.partner!,
      depth: visit.depth,
    });
  },

  ForInStatement: (plan, node, visit) => void loop(plan, node, 'for', visit),
  ForOfStatement: (plan, node, visit) => void loop(plan, node, 'for', visit),
  WhileStatement: (plan, node, visit) => void loop(plan, node, 'while', visit),
  WithStatement: (plan, node, visit) => void loop(plan, node, 'while', visit),

  DoWhileStatement(plan, node, visit) {
    const { style } = plan;
    const header = plan.first(node);
    const keyword = plan.after(node.body);
    const follows = style.keep_simple_do_while_body_on_same_line;
    const breaks = style.insert_new_line_before_while_in_do_statement;
    branch(plan, node.body, header, follows, style.alignment_for_compact_loops, visit);
    parentheses(plan, keyword.next, 'while', visit);
    if (follows && !breaks && keyword.previous.text === ';') keyword.spaceBefore = true;
    else continuation(plan, keyword, node.body, header, breaks);
  },

  TryStatement(plan, node, visit) {
    const { style } = plan;
    const { block, handler, finalizer } = node;
    const header = plan.first(node);
    if (handler) {
      const breaks = style.insert_new_line_before_catch_in_try_statement;
      continuation(plan, plan.first(handler), block, header, breaks);
      if (handler.param) parentheses(plan, plan.first(handler).next, 'catch', visit);
    }
    if (finalizer) {
      const breaks = style.insert_new_line_before_finally_in_try_statement;
      continuation(plan, plan.before(finalizer), block, header, breaks);
    }
  },

  SwitchStatement(plan, node, visit) {
    const { style } = plan;
    const close = plan.last(node);
    const open = close.partner!;
    parentheses(plan, plan.before(node.discriminant), 'switch', visit);
    const inside = braces(plan, {
      open,
      header: plan.first(node),
      position: style.brace_position_for_switch,
      place: 'opening_brace_in_switch',
      isIndented: style.indent_switchstatements_compare_to_switch,
    });
    plan.statementEnds.add(close);
    for (const clause of node.cases) {
      plan.line(plan.first(clause), inside);
      switchCase(plan, clause, inside.offset);
    }
    if (node.cases.length === 0)
      offerOneLine(plan, open, [], style.keep_switch_body_block_on_one_line);
    else {
      plan.blank(open.next, style.number_of_blank_lines_at_beginning_of_code_block);
      plan.blank(close, style.number_of_blank_lines_at_end_of_code_block);
    }
  },

  LabeledStatement(plan, node) {
    const colon = plan.after(node.label);
    plan.space(colon, 'colon_in_labeled_statement');
    colon.next.placement = indented(plan.first(node));
    if (plan.style.insert_new_line_after_label) colon.next.breaks = 1;
  },

  ReturnStatement: (plan, node) => operand(plan, node, 'parenthesized_expression_in_return'),
  ThrowStatement: (plan, node) => operand(plan, node, 'parenthesized_expression_in_throw'),
};

function parentheses(plan: Plan, open: Token, kind: keyof typeof POSITIONS, visit: Visit): void {
  const { style } = plan;
  open.isTight = true;
  plan.brackets(open, open.partner!, `opening_paren_in_${kind}`, `closing_paren_in_${kind}`);
  const offset = kind === 'for' ? style.continuation : style.level;
  positionParentheses(plan, open, style[POSITIONS[kind]], visit.depth, offset);
}

/** Returns the loop's opening parenthesis. */
function loop(plan: Plan, node: Node & { body: Node }, kind: 'for' | 'while', visit: Visit): Token {
  const { style } = plan;
  const open = plan.before(node.body).partner!;
  const follows = style[`keep_simple_${kind}_body_on_same_line`];
  parentheses(plan, open, kind, visit);
  branch(plan, node.body, plan.first(node), follows, style.alignment_for_compact_loops, visit);
  return open;
}

/** Places the body of an `if` or a loop, unless it is a block. */
function branch(
  plan: Plan,
  body: Node,
  header: Token,
  follows: boolean,
  alignment: number,
  { depth }: Visit,
): void {
  if (body.type === 'BlockStatement') return;
  const { level, put_empty_statement_on_new_line: emptyBreaks } = plan.style;
  const first = plan.first(body);
  if (body.type === 'EmptyStatement' && !emptyBreaks) return;
  if (!follows || body.type === 'EmptyStatement') return plan.line(first, indented(header, level));
  first.spaceBefore = true;
  const end = plan.last(body);
  wrap(plan, { points: [first], alignment, anchor: header, end, depth, offset: level });
}

/** Places `else`, `catch`, `finally`, or the `while` of `do`. */
function continuation(
  plan: Plan,
  keyword: Token,
  after: Node,
  header: Token,
  breaks: boolean,
): void {
  keyword.placement = indented(header);
  keyword.isTight = true;
  if (breaks || after.type !== 'BlockStatement') keyword.breaks = 1;
  else plan.space(keyword.previous, 'closing_brace_in_block');
}

function switchCase(plan: Plan, node: NodeOf<'SwitchCase'>, offset: number): void {
  const { style, text } = plan;
  const keyword = plan.first(node);
  const colon = node.test ? plan.after(node.test) : keyword.next;
  const { consequent } = node;
  const step = style.indent_switchstatements_compare_to_cases ? style.level : 0;
  plan.space(colon, node.test ? 'colon_in_case' : 'colon_in_default');
  const hasBlock = consequent[0]?.type === 'BlockStatement';
  colon.spaceAfter = style.insert_space_after_colon_in_case && !hasBlock;
  statements(plan, consequent.slice(hasBlock ? 1 : 0), indented(keyword, step));
  const breakPlacement = indented(keyword, style.indent_breaks_compare_to_cases ? style.level : 0);
  for (const item of consequent)
    if (item.type === 'BreakStatement') plan.first(item).placement = breakPlacement;

  // A comment between two cases stays with the first if it was indented further than that.
  const next = plan.after(node);
  const columnOf = (token: Token): number => columnAt(text, token.start, style.tab);
  next.commentOffset = (comment) => offset + (columnOf(comment) > columnOf(keyword) ? step : 0);
  if (consequent.length > 0 && next.text !== '}')
    plan.blank(next, style.blank_lines_between_statement_group_in_switch);
}

function operand(
  plan: Plan,
  node: NodeOf<'ReturnStatement' | 'ThrowStatement'>,
  place: `parenthesized_expression_in_${'return' | 'throw'}`,
): void {
  if (node.argument?.type !== 'ParenthesizedExpression') return;
  const open = plan.first(node.argument);
  open.isTight = true;
  plan.space(open, place);
}
