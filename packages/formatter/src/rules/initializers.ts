import type { Node } from 'oxc-parser';
import { keysLike } from '../options/keys.ts';
import type { Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';
import { placeBrace } from './body.ts';
import { indented, seek } from './plan.ts';
import type { Plan, Rules } from './plan.ts';
import { setGroup, wrap } from './wrap-points.ts';

const continuationOf = keysLike('continuation_indentation_for_', '_initializer');
const afterOpening = keysLike('insert_new_line_after_opening_brace_in_', '_initializer');
const beforeClosing = keysLike('insert_new_line_before_closing_brace_in_', '_initializer');
const positionOf = keysLike('brace_position_for_', '_initializer');

/** Array and object literals, and all that is written like them. */
export const INITIALIZERS: Rules = {
  ArrayExpression: (plan, node, visit) => literal(plan, node.elements, visit),
  ObjectExpression: (plan, node, visit) => literal(plan, node.properties, visit),
  ArrayPattern: (plan, node, visit) => enclosed(plan, node.elements, visit),
  ObjectPattern: (plan, node, visit) => enclosed(plan, node.properties, visit),
  TSTupleType: (plan, node, visit) => enclosed(plan, node.elementTypes, visit),

  TSTypeLiteral(plan, node, visit) {
    enclosed(plan, node.members, visit);
    for (const member of node.members.slice(0, -1)) {
      const last = plan.last(member);
      if (last.text === ',') plan.space(last, 'comma_in_array_initializer');
      else if (last.text === ';') last.spaceAfter = true;
      else last.next.breaks = 1;
    }
  },

  TSMappedType(plan, node, { depth }) {
    const open = plan.first(node);
    list(plan, open, [open.next], plan.style.alignment_for_expressions_in_array_initializer, depth);
    if (node.typeAnnotation) plan.before(node.typeAnnotation).spaceAfter = true;
    // The keyword of `-readonly [K in T]` keeps to its sign.
    if (node.readonly === '-' || node.readonly === '+') open.next.next.isTight = true;
  },

  Property(plan, node) {
    if (!node.shorthand && !node.method && node.kind === 'init')
      plan.space(plan.before(node.value), 'colon_in_object_initializer');
  },

  ImportAttribute: (plan, node) => plan.space(plan.after(node.key), 'colon_in_object_initializer'),
  ImportDeclaration: moduleStatement,
  ExportNamedDeclaration: moduleStatement,
  ExportAllDeclaration: moduleStatement,
};

function moduleStatement(
  plan: Plan,
  node: Node & { specifiers?: Node[]; attributes: Node[]; source: Node | null },
  { depth }: Visit,
): void {
  if ('declaration' in node && node.declaration) return;
  const end = node.source ? plan.first(node.source) : plan.last(node).next;
  const names = (open: Token, items: Node[]): void => {
    const points = items.map((item) => plan.first(item));
    plan.commas(items, 'comma_in_array_initializer', open.partner);
    list(plan, open, points, plan.style.alignment_for_module_statements, depth);
  };
  for (let token = plan.first(node); token.index < end.index; token = token.next) {
    if (token.text === '*') plan.spaceAround(token);
    else if (token.text === ',') token.spaceAfter = true;
    else if (token.text === '{') {
      names(
        token,
        node.specifiers!.filter(({ start }) => start > token.start),
      );
      token = token.partner!;
    }
  }
  if (node.source && end.next.kind === 'keyword' && end.next.start < node.end)
    names(seek(end, '{'), node.attributes);
}

function enclosed(plan: Plan, items: readonly (Node | null)[], { node, depth }: Visit): void {
  // A parameter's decorators come before its pattern.
  const open = seek(plan.first(node), /Array|Tuple/.test(node.type) ? '[' : '{');
  const points = items.flatMap((item) => (item ? plan.first(item) : []));
  if (node.type !== 'TSTypeLiteral') plan.commas(items, 'comma_in_array_initializer', open.partner);
  const kind = node.type === 'ObjectExpression' ? 'objlit' : 'array';
  const isLiteral = node.type.endsWith('Expression');
  const alignment = plan.style.alignment_for_expressions_in_array_initializer;
  const hasBodies =
    node.type === 'ObjectExpression' && node.properties.some((one) => hasBody(plan, one));
  list(plan, open, points, alignment, depth, isLiteral ? kind : undefined, hasBodies);
}

/** Whether a property is a function whose body is sure to take several lines. */
function hasBody({ style }: Plan, property: NodeOf<'Property' | 'SpreadElement'>): boolean {
  if (property.type !== 'Property' || !property.value.type.endsWith('FunctionExpression'))
    return false;
  const { body } = property.value as NodeOf<'ArrowFunctionExpression'>;
  const isLambda = !property.method && property.kind === 'init';
  const mode = isLambda
    ? style.keep_lambda_body_block_on_one_line
    : style.keep_method_body_on_one_line;
  if (body.type !== 'BlockStatement') return false;
  return mode === 'one_line_never' || (mode === 'one_line_if_empty' && body.body.length > 0);
}

function literal(plan: Plan, items: readonly (Node | null)[], visit: Visit): void {
  const { style } = plan;
  const open = plan.first(visit.node);
  const kind = open.text === '{' ? 'objlit' : 'array';
  const position = style[positionOf(kind)];
  const stays = items.length === 0 && style[`keep_empty_${kind}_initializer_on_one_line`];
  // Elsewhere, as after `return`, a line break could change the meaning.
  if (position !== 'end_of_line' && open.previous.text === '=' && !stays) {
    const shift = position === 'next_line_shifted' ? style.level : 0;
    placeBrace(open, position, indented(open.previous, shift));
  }
  enclosed(plan, items, visit);
}

/**
 * @param kind Which options for new lines apply. Only literals have any.
 * @param isTall Whether it holds blocks, and so gives each item a line.
 */
function list(
  plan: Plan,
  open: Token,
  points: Token[],
  alignment: number,
  depth: number,
  kind?: 'array' | 'objlit',
  isTall = false,
): void {
  const { style } = plan;
  const close = open.partner!;
  spaceInside(plan, open);
  if (points.length === 0) return;
  const offset = style[continuationOf(kind ?? 'array')] * style.level;
  const opens = kind && style[afterOpening(kind)];
  const closes = kind && style[beforeClosing(kind)];
  const isEachOnLine =
    isTall || (kind === 'objlit' && style.insert_new_line_after_comma_in_objlit_initializer);
  if (closes) plan.line(close, indented(open));

  if (opens || !(isTall || (isBroken(plan, open.next) && isBroken(plan, close)))) {
    wrap(plan, { points, alignment, anchor: open, end: close, depth, offset, first: 'avoided' });
    if (!opens) plan.watched.push(isBroken(plan, close) ? open.next : close);
    for (const point of points) if (point === open.next ? opens : isEachOnLine) point.breaks = 1;
    return;
  }
  // The author gave the brackets lines of their own. Such a list is a block, and keeps its rows.
  const inside = indented(open, style.level);
  setGroup(plan, open.next, close.previous);
  plan.line(close, indented(open));
  close.commentOffset = () => style.level;
  plan.line(open.next, inside);
  for (const point of points) {
    if (isEachOnLine || isBroken(plan, point)) plan.line(point, inside);
    else plan.watched.push(point);
  }
  wrap(plan, {
    points,
    alignment: alignment & ~6,
    anchor: open.next,
    end: close,
    depth,
    offset: 0,
  });
}

/** Whether the source has a line break between a token and the code before it. */
function isBroken({ tokens }: Plan, token: Token): boolean {
  for (let i = token.previous.index + 1; i <= token.index; i++)
    if (tokens[i]!.sourceBreaks > 0) return true;
  return false;
}

function spaceInside(plan: Plan, open: Token): void {
  const { style } = plan;
  const close = open.partner!;
  if (open.text === '[') {
    const ifEmpty = style.insert_space_between_empty_brackets_in_array_allocation_expression;
    return plan.brackets(
      open,
      close,
      'opening_bracket_in_array_allocation_expression',
      'closing_bracket_in_array_allocation_expression',
      ifEmpty,
    );
  }
  const { spaceBefore, previous } = open;
  const ifEmpty = style.insert_space_between_empty_braces_in_array_initializer;
  plan.brackets(
    open,
    close,
    'opening_brace_in_array_initializer',
    'closing_brace_in_array_initializer',
    ifEmpty,
  );
  // Java has its initializers only after `=` or a type. `f( { a })` is not what the option means.
  if (previous.text !== '=') open.spaceBefore = spaceBefore;
}
