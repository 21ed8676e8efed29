import type { Node } from 'oxc-parser';
import type { Token } from '../tokens/token.ts';
import type { Plan } from './plan.ts';

/** The first token of a declaration's type, and its `=`. */
type Cells = [type: Token | undefined, operator: Token | undefined];

/** Lines up runs of fields, of variables and of assignments, as far as the profile asks. */
export function alignColumns(plan: Plan, items: readonly Node[]): void {
  const { style } = plan;
  if (style.align_type_members_on_columns) alignRuns(plan, items, field);
  if (style.align_variable_declarations_on_columns) alignRuns(plan, items, variable);
  if (style.align_assignment_statements_on_columns) alignRuns(plan, items, assignment);
}

function alignRuns(
  plan: Plan,
  items: readonly Node[],
  cellsOf: (plan: Plan, node: Node) => Cells | undefined,
): void {
  const { align_fields_grouping_blank_lines: parting, number_of_empty_lines_to_preserve: kept } =
    plan.style;
  plan.followsSource = true;
  const runs: Cells[][] = [[]];
  for (const item of items) {
    const cells = cellsOf(plan, item);
    const first = plan.first(item);
    const gap = plan.tokens.slice(first.previous.index + 1, first.index + 1);
    const blanks = Math.min(kept, Math.max(...gap.map((token) => token.sourceBreaks - 1)));
    if (!cells || blanks >= parting) runs.push([]);
    if (cells) runs.at(-1)!.push(cells);
  }
  for (const run of runs.filter(({ length }) => length > 1))
    for (const column of [0, 1]) plan.columns.push(run.flatMap((cells) => cells[column] ?? []));
}

function cells(plan: Plan, type: Node | null | undefined, value: Node | null | undefined): Cells {
  return [type ? plan.first(type).next : undefined, value ? plan.before(value) : undefined];
}

function field(plan: Plan, node: Node): Cells | undefined {
  if (node.type === 'TSPropertySignature') return cells(plan, node.typeAnnotation, undefined);
  return node.type === 'PropertyDefinition' || node.type === 'TSAbstractPropertyDefinition'
    ? cells(plan, node.typeAnnotation, node.value)
    : undefined;
}

function variable(plan: Plan, item: Node): Cells | undefined {
  const node = ('declaration' in item && item.declaration) || item;
  if (node.type !== 'VariableDeclaration') return undefined;
  const { id, init } = node.declarations[0]!;
  return cells(plan, id.typeAnnotation, init);
}

function assignment(plan: Plan, node: Node): Cells | undefined {
  return node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression'
    ? cells(plan, undefined, node.expression.right)
    : undefined;
}
