import { flag } from './option.ts';
import type { Option } from './option.ts';

/**
 * The defaults of `insert_space_before_PLACE` and `insert_space_after_PLACE`, with `null` where
 * there is no such option, and code in which the place is marked.
 */
type Row = readonly [before: boolean | null, after: boolean | null, example: string];

export const PLACES = {
  assignment_operator: [true, true, 'a «=» b;'],
  additive_operator: [true, true, 'a «+» b;'],
  multiplicative_operator: [true, true, 'a «*» b;'],
  string_concatenation: [true, true, "'a' «+» b;"],
  shift_operator: [true, true, 'a «>>» b;'],
  relational_operator: [true, true, 'a «===» b;'],
  bitwise_operator: [true, true, 'a «&» b;'],
  logical_operator: [true, true, 'a «??» b;'],
  unary_operator: [false, false, 'f(«-»a);'],
  not_operator: [null, false, 'f(«!»a);'],
  prefix_operator: [false, false, 'f(«++»a);'],
  postfix_operator: [false, false, 'f(a«++»);'],
  question_in_conditional: [true, true, 'a «?» b : c;'],
  colon_in_conditional: [true, true, 'a ? b «:» c;'],
  question_in_wildcard: [false, false, 'function f(a«?»: T) {}'],
  and_in_type_parameter: [true, true, 'type A = B «&» C;'],
  lambda_arrow: [true, true, '(a) «=>» b;'],
  ellipsis: [false, null, 'function f(«...»rest) {}'],
  at_in_annotation: [null, false, '«@»Sealed class A {}'],
  function_keyword: [null, false, 'a = «function»() {};'],
  semicolon: [false, null, 'f()«;»'],
  semicolon_in_for: [false, true, 'for (a«;» b«;» c) {}'],
  colon_in_case: [false, true, 'switch (a) { case 1«:»/* one */ }'],
  colon_in_default: [false, null, 'switch (a) { default«:» }'],
  colon_in_labeled_statement: [false, true, 'outer«:» for (;;) {}'],
  colon_in_object_initializer: [false, true, 'a = { b«:» 1 };'],
  parenthesized_expression_in_return: [true, null, 'function f() { return «(»a); }'],
  parenthesized_expression_in_throw: [true, null, 'throw «(»a);'],

  comma_in_allocation_expression: [false, true, 'new A(b«,» c);'],
  comma_in_annotation: [false, true, '@Route(a«,» b) class A {}'],
  comma_in_array_initializer: [false, true, 'f([a«,» b], { c«,» d });'],
  comma_in_constructor_declaration_parameters: [false, true, 'class A { constructor(a«,» b) {} }'],
  comma_in_enum_declarations: [false, true, 'enum A { B«,» C }'],
  comma_in_explicitconstructorcall_arguments: [false, true, 'super(a«,» b);'],
  comma_in_for_increments: [false, true, 'for (;; a++«,» b++) {}'],
  comma_in_for_inits: [false, true, 'for (a = 0«,» b = 0;;) {}'],
  comma_in_method_declaration_parameters: [false, true, 'function f(a«,» b) {}'],
  comma_in_method_invocation_arguments: [false, true, 'f(a«,» b);'],
  comma_in_multiple_local_declarations: [false, true, 'let a«,» b;'],
  comma_in_parameterized_type_reference: [false, true, 'let a: Map<K«,» V>;'],
  comma_in_superinterfaces: [false, true, 'class A implements B«,» C {}'],
  comma_in_type_arguments: [false, true, 'f<A«,» B>();'],
  comma_in_type_parameters: [false, true, 'class A<T«,» U> {}'],

  opening_paren_in_annotation: [false, false, '@Route«(»a) class A {}'],
  closing_paren_in_annotation: [false, null, '@Route(a«)» class A {}'],
  opening_paren_in_cast: [null, false, 'a = «<»T> b;'],
  closing_paren_in_cast: [false, true, 'a = <T«>» b;'],
  opening_paren_in_catch: [true, false, 'try {} catch «(»error) {}'],
  closing_paren_in_catch: [false, null, 'try {} catch (error«)» {}'],
  opening_paren_in_constructor_declaration: [false, false, 'class A { constructor«(»a) {} }'],
  closing_paren_in_constructor_declaration: [false, null, 'class A { constructor(a«)» {} }'],
  opening_paren_in_for: [true, false, 'for «(»a of b) {}'],
  closing_paren_in_for: [false, null, 'for (a of b«)» {}'],
  opening_paren_in_if: [true, false, 'if «(»a) {}'],
  closing_paren_in_if: [false, null, 'if (a«)» {}'],
  opening_paren_in_method_declaration: [false, false, 'function f«(»a) {}'],
  closing_paren_in_method_declaration: [false, null, 'function f(a«)» {}'],
  opening_paren_in_method_invocation: [false, false, 'f«(»a);'],
  closing_paren_in_method_invocation: [false, null, 'f(a«)»;'],
  opening_paren_in_parenthesized_expression: [false, false, '!«(»a + b);'],
  closing_paren_in_parenthesized_expression: [false, null, '!(a + b«)»;'],
  opening_paren_in_switch: [true, false, 'switch «(»a) {}'],
  closing_paren_in_switch: [false, null, 'switch (a«)» {}'],
  opening_paren_in_while: [true, false, 'while «(»a) {}'],
  closing_paren_in_while: [false, null, 'while (a«)» {}'],

  opening_bracket_in_array_allocation_expression: [false, false, 'f(«[»a, b]);'],
  closing_bracket_in_array_allocation_expression: [false, null, 'f([a, b«]»);'],
  opening_bracket_in_array_reference: [false, false, 'a«[»0];'],
  closing_bracket_in_array_reference: [false, null, 'a[0«]»;'],
  opening_bracket_in_array_type_reference: [false, null, 'let a: T«[»];'],

  opening_angle_bracket_in_parameterized_type_reference: [false, false, 'let a: Set«<»T>;'],
  closing_angle_bracket_in_parameterized_type_reference: [false, null, 'let a: Set<T«>»;'],
  opening_angle_bracket_in_type_arguments: [false, false, 'f«<»T>();'],
  closing_angle_bracket_in_type_arguments: [false, null, 'f<T«>»();'],
  opening_angle_bracket_in_type_parameters: [false, false, 'class A«<»T> {}'],
  closing_angle_bracket_in_type_parameters: [false, true, 'class A<T«>» extends B {}'],

  opening_brace_in_anonymous_type_declaration: [true, null, 'a = class «{»};'],
  opening_brace_in_array_initializer: [true, true, 'a = «{» b };'],
  closing_brace_in_array_initializer: [true, null, 'a = { b «}»;'],
  opening_brace_in_block: [true, null, 'if (a) «{»}'],
  closing_brace_in_block: [null, true, 'if (a) {«}» else {}'],
  opening_brace_in_constructor_declaration: [true, null, 'class A { constructor() «{»} }'],
  opening_brace_in_enum_declaration: [true, null, 'enum A «{»}'],
  opening_brace_in_method_declaration: [true, null, 'function f() «{»}'],
  opening_brace_in_switch: [true, null, 'switch (a) «{»}'],
  opening_brace_in_type_declaration: [true, null, 'class A «{»}'],
} as const satisfies Record<string, Row>;

export type Place = keyof typeof PLACES;

type Sided<Side extends string, Column extends 0 | 1> = {
  [
    P in Place as (typeof PLACES)[P][Column] extends null ? never : `insert_space_${Side}_${P}`
  ]: Option<boolean>;
};

const sided = Object.entries<Row>(PLACES).flatMap(([place, [before, after, example]]) => {
  const option = (side: string, value: boolean | null): [string, Option<boolean>][] => {
    const marked = example.replace(/( ?)«(.+?)»( ?)/g, side === 'before' ? '␣$2$3' : '$1$2␣');
    return value === null ? [] : [[`insert_space_${side}_${place}`, flag(value, `\`${marked}\``)]];
  };
  return [...option('before', before), ...option('after', after)];
});

/** The effect of each is code in which `␣` stands for the space. */
export const SPACES = {
  ...(Object.fromEntries(sided) as Sided<'before', 0> & Sided<'after', 1>),
  insert_space_between_brackets_in_array_type_reference: flag(false, '`let a: T[␣];`'),
  insert_space_between_empty_braces_in_array_initializer: flag(false, '`a = {␣};`'),
  insert_space_between_empty_brackets_in_array_allocation_expression: flag(false, '`a = [␣];`'),
  insert_space_between_empty_parens_in_constructor_declaration: flag(
    false,
    '`class A { constructor(␣) {} }`',
  ),
  insert_space_between_empty_parens_in_method_declaration: flag(false, '`function f(␣) {}`'),
  insert_space_between_empty_parens_in_method_invocation: flag(false, '`f(␣);`'),
};
