import type { Node } from 'oxc-parser';
import { keysLike } from '../options/keys.ts';
import type { Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';
import { wrapAtOperators } from './operators.ts';
import { indented } from './plan.ts';
import type { Plan, Rules } from './plan.ts';
import { wrap } from './wrap-points.ts';

const opening = keysLike('opening_angle_bracket_in_');
const closing = keysLike('closing_angle_bracket_in_');
const commaOf = keysLike('comma_in_');

const ALIGNMENTS = {
  type_parameters: 'alignment_for_type_parameters',
  type_arguments: 'alignment_for_type_arguments',
  parameterized_type_reference: 'alignment_for_parameterized_type_references',
} as const;

export const TYPES: Rules = {
  TSTypeAnnotation(plan, node) {
    const colon = plan.first(node);
    if (colon.text === ':') annotation(plan, colon);
  },

  TSNamedTupleMember: (plan, node) => annotation(plan, plan.before(node.elementType)),

  TSTypeParameterDeclaration(plan, node, visit) {
    const close = plan.last(node);
    const open = plan.first(node);
    if (open.previous.text === 'function') open.isTight = true;
    angles(plan, node, 'type_parameters', visit);
    // The option for the space after them is about the header of a type.
    if (close.next.kind === 'keyword') close.next.isTight = true;
    else close.spaceAfter = false;
    // `<T,>` tells an arrow function from JSX.
    if (node.params.length === 1) close.previous.isOptional = false;
  },

  TSTypeParameterInstantiation(plan, node, visit) {
    const isOfCall =
      visit.parent!.type.endsWith('Expression') && !/^(?:New|Class)/.test(visit.parent!.type);
    angles(plan, node, isOfCall ? 'type_arguments' : 'parameterized_type_reference', visit);
  },

  TSTypeParameter(plan, node) {
    if (node.default) plan.space(plan.before(node.default), 'assignment_operator');
  },

  TSTypeAssertion(plan, node) {
    plan.space(plan.first(node), 'opening_paren_in_cast');
    plan.space(plan.before(node.expression), 'closing_paren_in_cast');
  },

  TSArrayType(plan, node) {
    const open = plan.last(node).partner!;
    plan.space(open, 'opening_bracket_in_array_type_reference');
    open.spaceAfter = plan.style.insert_space_between_brackets_in_array_type_reference;
  },

  TSImportType(plan, node) {
    const open = plan.first(node).next;
    open.isTight = true;
    if (node.options) plan.before(node.options).spaceAfter = true;
  },

  TSExternalModuleReference(plan, node) {
    plan.first(node).next.isTight = true;
  },

  TSUnionType: combination,
  TSIntersectionType: combination,
};

function annotation(plan: Plan, colon: Token): void {
  colon.spaceAfter = true;
  if (colon.previous.text === '?') plan.space(colon.previous, 'question_in_wildcard');
}

function angles(
  plan: Plan,
  node: Node & { params: Node[] },
  kind: keyof typeof ALIGNMENTS,
  { depth }: Visit,
): void {
  const open = plan.first(node);
  const close = plan.last(node);
  plan.brackets(open, close, opening(kind), closing(kind));
  plan.commas(node.params, commaOf(kind), close);
  close.placement = indented(open);
  const points = node.params.map((param) => plan.first(param));
  const alignment = plan.style[ALIGNMENTS[kind]];
  wrap(plan, { points, alignment, anchor: open, end: close, depth, first: 'avoided' });
}

function combination(
  plan: Plan,
  node: NodeOf<'TSUnionType' | 'TSIntersectionType'>,
  visit: Visit,
): void {
  const { style } = plan;
  const isUnion = node.type === 'TSUnionType';
  const first = plan.first(node);
  const operators = node.types.slice(1).map((type) => plan.before(type));
  const hasLeader = first !== plan.first(node.types[0]!);
  for (const operator of operators) {
    if (isUnion) plan.spaceAround(operator);
    else plan.space(operator, 'and_in_type_parameter');
  }
  if (hasLeader) {
    first.spaceAfter = true;
    plan.watched.push(first);
  }
  if (hasLeader && first.sourceBreaks > 0) {
    // A bar before the first type is there to make a list of lines.
    const placement = indented(first.previous, style.level);
    for (const operator of [first, ...operators]) plan.line(operator, placement);
  } else if (isUnion) {
    const alignment = style.alignment_for_union_type_in_multicatch;
    wrapAtOperators(plan, visit, operators, alignment, style.wrap_before_or_operator_multicatch);
  } else {
    const alignment = style.alignment_for_bitwise_operator;
    wrapAtOperators(plan, visit, operators, alignment, style.wrap_before_bitwise_operator);
  }
}
