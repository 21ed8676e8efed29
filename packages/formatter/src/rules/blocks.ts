import type { Node } from 'oxc-parser';
import type { OneLine } from '../options/lines.ts';
import type { Placement, Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';
import { separateDeclarations, separateStatements } from './blank-lines.ts';
import { braces, offerOneLine, onePerLine } from './body.ts';
import type { Body } from './body.ts';
import { alignColumns } from './columns.ts';
import { indented } from './plan.ts';
import type { Plan, Rules } from './plan.ts';

export const BLOCKS: Rules = {
  Program(plan, { body }) {
    onePerLine(plan, body, indented(undefined));
    separateDeclarations(plan, body, true);
    alignColumns(plan, body);
  },

  BlockStatement(plan, node, visit) {
    const owner = visit.parent!;
    if (/Function/.test(owner.node.type)) functionBody(plan, node, owner);
    else block(plan, node, visit);
  },

  StaticBlock(plan, node, visit) {
    block(plan, node, visit);
  },
};

export function statements(plan: Plan, items: readonly Node[], placement: Placement): void {
  onePerLine(plan, items, placement);
  separateStatements(plan, items);
  alignColumns(plan, items);
}

/** The first token of the line from which a statement's parts are indented. */
export function headerOf(plan: Plan, visit: Visit): Token {
  let { node, parent } = visit;
  if (node.type === 'CatchClause') return plan.first(parent!.node);
  while (
    plan.style.compact_else_if &&
    node.type === 'IfStatement' &&
    parent?.node.type === 'IfStatement' &&
    parent.node.alternate === node
  )
    ({ node, parent } = parent);
  return plan.first(node);
}

function block(plan: Plan, node: NodeOf<'BlockStatement' | 'StaticBlock'>, visit: Visit): void {
  const { style } = plan;
  const owner = visit.parent!.node;
  const open = plan.last(node).partner!;
  const followsCase = owner.type === 'SwitchCase' && owner.consequent[0] === node;
  const isOwned =
    followsCase || /^(?:If|For\w*|\w*While|With|Try|Labeled)Statement$|^Catch/.test(owner.type);
  const isLabeledLine = owner.type === 'LabeledStatement' && style.insert_new_line_after_label;
  plan.statementEnds.add(open.partner!);
  fill(plan, node.body, 'code_block', oneLineOf(plan, node, owner), {
    open,
    header: isOwned && !isLabeledLine ? headerOf(plan, visit.parent!) : plan.first(node),
    position: followsCase ? style.brace_position_for_block_in_case : style.brace_position_for_block,
    place: 'opening_brace_in_block',
    isIndented: style.indent_statements_compare_to_block,
  });
}

function oneLineOf({ style }: Plan, node: Node & { body: Node[] }, owner: Node): OneLine {
  if (owner.type === 'IfStatement' && !owner.alternate) {
    const isGuard = node.body.length === 1 && /^(?:Return|Throw)/.test(node.body[0]!.type);
    return isGuard && style.format_guardian_clause_on_one_line
      ? 'one_line_always'
      : style.keep_if_then_body_block_on_one_line;
  }
  if (/^(?:For|While|DoWhile)/.test(owner.type)) return style.keep_loop_body_block_on_one_line;
  const mode = style.keep_code_block_on_one_line;
  // As in Eclipse, which offers no more for these blocks.
  return mode === 'one_line_never' ? mode : 'one_line_if_empty';
}

function functionBody(plan: Plan, node: NodeOf<'BlockStatement'>, owner: Visit): void {
  const { style } = plan;
  const open = plan.first(node);
  const method = methodOf(owner);
  const isIndented = style.indent_statements_compare_to_body;
  if (!method && owner.node.type !== 'FunctionDeclaration') {
    fill(plan, node.body, 'code_block', style.keep_lambda_body_block_on_one_line, {
      open,
      header: plan.first(owner.node),
      position: style.brace_position_for_lambda_body,
      place: 'opening_brace_in_block',
      isIndented: style.indent_statements_compare_to_block,
    });
    return;
  }
  const kind = method?.kind === 'constructor' ? 'constructor' : 'method';
  const isSimpleAccessor =
    style.keep_simple_getter_setter_on_one_line &&
    (method?.kind === 'get' || method?.kind === 'set') &&
    node.body.length === 1;
  const mode = isSimpleAccessor ? 'one_line_always' : style.keep_method_body_on_one_line;
  plan.statementEnds.add(open.partner!);
  fill(plan, node.body, 'method_body', mode, {
    open,
    header: plan.first(method ?? owner.node),
    position: style[`brace_position_for_${kind}_declaration`],
    place: `opening_brace_in_${kind}_declaration`,
    isIndented,
  });
}

/** The method of a class or object that a function is the value of. */
export function methodOf({ node, parent }: Visit): (Node & { kind: string }) | undefined {
  const owner = parent!.node;
  const isMethod =
    owner.type === 'MethodDefinition' ||
    owner.type === 'TSAbstractMethodDefinition' ||
    (owner.type === 'Property' && (owner.method || owner.kind !== 'init'));
  return isMethod && owner.value === node ? owner : undefined;
}

function fill(
  plan: Plan,
  items: readonly Node[],
  kind: 'code_block' | 'method_body',
  mode: OneLine,
  body: Body,
): void {
  statements(plan, items, braces(plan, body));
  plan.blank(body.open.next, plan.style[`number_of_blank_lines_at_beginning_of_${kind}`]);
  plan.blank(body.open.partner!, plan.style[`number_of_blank_lines_at_end_of_${kind}`]);
  offerOneLine(plan, body.open, items, mode);
}
