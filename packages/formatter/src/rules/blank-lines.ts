import type { Node } from 'oxc-parser';
import { startOf } from './body.ts';
import type { Plan } from './plan.ts';

const TYPE = /^(?:ClassDeclaration|TS(?:Interface|Enum|Module)Declaration)$/;
const FUNCTION = /^(?:FunctionDeclaration|TSDeclareFunction)$/;
const METHOD = /Method|StaticBlock|SignatureDeclaration$/;

const unexported = (node: Node): Node => ('declaration' in node && node.declaration) || node;
const isImport = ({ type }: Node): boolean =>
  type === 'ImportDeclaration' || type === 'TSImportEqualsDeclaration';
const isDirective = (node: Node): boolean => 'directive' in node && node.directive != null;

/** The blank lines among the statements of a file or namespace. */
export function separateDeclarations(plan: Plan, items: readonly Node[], isFile: boolean): void {
  const { style } = plan;
  for (const [i, item] of items.entries()) {
    const first = startOf(plan, item);
    const before = items[i - 1];
    if (!before) {
      // These part a file's header from its code, so they go below the comment.
      const setting = isImport(item)
        ? style.blank_lines_before_imports
        : isDirective(item) && style.blank_lines_before_package;
      if (isFile && setting !== false) plan.blank(first, setting);
      continue;
    }
    if (isDirective(before) && !isDirective(item))
      plan.blank(first, style.blank_lines_after_package);
    if (isImport(item)) {
      if (!isImport(before)) plan.blank(first, style.blank_lines_before_imports);
      else if (plan.tokens[first.previous.index + 1]!.sourceBreaks > 1)
        plan.blank(first, style.blank_lines_between_import_groups);
    } else if (isImport(before)) plan.blank(first, style.blank_lines_after_imports);

    const declared = unexported(item);
    if (TYPE.test(declared.type)) {
      const key = isFile ? 'between_type_declarations' : 'before_member_type';
      plan.blank(first, style[`blank_lines_${key}`]);
    } else if (FUNCTION.test(declared.type) && !isOverload(plan, unexported(before), declared))
      plan.blank(first, style.blank_lines_before_method);
  }
  separateStatements(plan, items);
}

/** The blank lines around the statements that have blocks. */
export function separateStatements(plan: Plan, items: readonly Node[]): void {
  const { number_of_blank_lines_before_code_block: before } = plan.style;
  const { number_of_blank_lines_after_code_block: after } = plan.style;
  if (before === 0 && after === 0) return;
  for (const [i, item] of items.entries()) {
    if (!hasBlock(item)) continue;
    if (i > 0) plan.blank(plan.first(item), before);
    if (items[i + 1]) plan.blank(startOf(plan, items[i + 1]!), after);
  }
}

function hasBlock(node: Node): boolean {
  if (node.type === 'IfStatement')
    return hasBlock(node.consequent) || (node.alternate !== null && hasBlock(node.alternate));
  if (/^(?:Block|Switch|Try)Statement$/.test(node.type)) return true;
  return node.type.endsWith('Statement') && 'body' in node && hasBlock(node.body as Node);
}

/** The blank lines among the members of a class or interface. */
export function separateMembers(plan: Plan, members: readonly Node[]): void {
  const { style } = plan;
  for (const [i, member] of members.entries()) {
    const first = plan.first(member);
    const before = members[i - 1];
    if (!before) {
      plan.blank(first, style.blank_lines_before_first_class_body_declaration);
      continue;
    }
    const isMethod = METHOD.test(member.type);
    if (isMethod !== METHOD.test(before.type))
      plan.blank(first, style.blank_lines_before_new_chunk);
    if (!isMethod) plan.blank(first, style.blank_lines_before_field);
    else if (!isOverload(plan, before, member)) {
      const isAbstract = member.type.startsWith('TS');
      plan.blank(first, style[`blank_lines_before_${isAbstract ? 'abstract_' : ''}method`]);
    }
  }
  const last = members.at(-1);
  if (last) plan.blank(plan.after(last), style.blank_lines_after_last_class_body_declaration);
}

/** Whether two declarations are signatures of one function. */
function isOverload(plan: Plan, before: Node, node: Node): boolean {
  const nameOf = (one: Node): string => {
    const name = ('key' in one && one.key) || ('id' in one && one.id);
    return name ? plan.text.slice(name.start, name.end) : one.type;
  };
  const hasBody =
    before.type === 'MethodDefinition' ? before.value.body !== null : !before.type.startsWith('TS');
  return !hasBody && nameOf(before) === nameOf(node);
}
