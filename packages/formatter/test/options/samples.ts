/**
 * Code on which options show their effect, and the values to try. `options.snap.txt` has what each
 * value changes in the result that `base` gives.
 */
interface Sample {
  code: string;
  base?: Record<string, unknown>;
  tries: Record<string, unknown[]>;
}

const prefixed = (prefix, names, values, suffix = '') =>
  Object.fromEntries(names.split(' ').map((name) => [prefix + name + suffix, values]));
const NARROW = { lineSplit: 30 };
const ON = [true];
const OFF = [false];

const operator = (name, sign, first = 'aaaaaaaaaaaa'): Sample => ({
  code: `x = ${first} ${sign} bbbbbbbbb ${sign} ccccccccc;`,
  base: { lineSplit: 32, [`alignment_for_${name}`]: 16 },
  tries: { [`alignment_for_${name}`]: [0], [`wrap_before_${name}`]: OFF },
});
const wraps = (name, code, value = 49, base = {}): Sample => ({
  code,
  base,
  tries: { [`alignment_for_${name}`]: [value] },
});
const parentheses = (name, code): Sample => ({
  code,
  tries: { [`parentheses_positions_in_${name}`]: ['separate_lines'] },
});
const body = (name, code): Sample => ({
  code,
  tries: { [`keep_${name}_on_one_line`]: ['one_line_always'] },
});
const brace = (name, code): Sample => ({
  code,
  tries: { [`brace_position_for_${name}`]: ['next_line'] },
});
const decorated = (on, code, value): Sample => ({
  code,
  base: { [`alignment_for_annotations_on_${on}`]: value ? 0 : 49 },
  tries: {
    [`insert_new_line_after_annotation_on_${on}`]: [value],
    [`alignment_for_annotations_on_${on}`]: [value ? 49 : 0],
  },
});

const TAGS = `a();
/**
 * Sums.
 * @param a the first of the two numbers
 * @param other the second
 * @returns the sum of both of these numbers
 */
b();`;
const UNALIGNED = { 'comment.line_length': 36, 'comment.align_tags_descriptions_grouped': false };

export const SAMPLES: Sample[] = [
  {
    code: 'if (a) { if (b) { call(aaaaaaaaaaaa, bbbbbbbbbbbbb); } }',
    base: { lineSplit: 32 },
    tries: {
      'tabulation.char': ['space'],
      use_tabs_only_for_leading_indentations: ON,
      continuation_indentation: [1],
      indent_statements_compare_to_block: OFF,
      lineSplit: [80],
    },
  },
  {
    code: 'if (a) { b(); }',
    base: { 'tabulation.char': 'space' },
    tries: { 'tabulation.size': [2] },
  },
  {
    code: 'if (a) { if (b) { c(); } }',
    base: { 'tabulation.char': 'mixed' },
    tries: { 'indentation.size': [3] },
  },
  {
    code: 'function f() { a();\n\n\nb(); }',
    tries: {
      indent_statements_compare_to_body: OFF,
      indent_empty_lines: ON,
      number_of_empty_lines_to_preserve: [0, 2],
      number_of_blank_lines_at_beginning_of_method_body: [1],
      number_of_blank_lines_at_end_of_method_body: [1],
      insert_new_line_at_end_of_file_if_missing: ON,
    },
  },
  {
    code: 'switch (a) { case 1: b(); break; default: c(); }',
    tries: {
      indent_breaks_compare_to_cases: OFF,
      indent_switchstatements_compare_to_cases: OFF,
      indent_switchstatements_compare_to_switch: ON,
      blank_lines_between_statement_group_in_switch: [1],
    },
  },
  {
    code: 'enum A { B, C }',
    tries: {
      indent_body_declarations_compare_to_enum_declaration_header: OFF,
      alignment_for_enum_constants: [49],
    },
  },
  {
    code: 'class A { a: B = 1; longer: Type = 2; m() {} n() {} }',
    tries: {
      indent_body_declarations_compare_to_type_header: OFF,
      align_type_members_on_columns: ON,
      blank_lines_before_first_class_body_declaration: [1],
      blank_lines_after_last_class_body_declaration: [1],
      blank_lines_before_field: [1],
      blank_lines_before_method: [0],
      blank_lines_before_new_chunk: [2],
    },
  },
  { code: 'const a = 1; const longer = 2;', tries: { align_variable_declarations_on_columns: ON } },
  { code: 'a = 1; longer += 2;', tries: { align_assignment_statements_on_columns: ON } },
  {
    code: 'a = 1; bb = 2;\n\nlongest = 3;',
    base: { align_assignment_statements_on_columns: true },
    tries: { align_fields_grouping_blank_lines: [1] },
  },
  {
    code: "/* Header */\n'use strict'; import 'a';\n\nimport 'b'; c();",
    base: { blank_lines_before_imports: 0 },
    tries: {
      ...prefixed('blank_lines_', 'before_package after_package before_imports after_imports', [2]),
      blank_lines_between_import_groups: [2, -1],
    },
  },
  {
    code: 'interface A { a(): B; b(): B } namespace C { a(); class D {} }',
    tries: prefixed(
      'blank_lines_',
      'before_abstract_method before_member_type between_type_declarations',
      [0],
    ),
  },
  {
    code: 'a(); if (b) { c(); } d();',
    tries: prefixed(
      'number_of_blank_lines_',
      'before after at_beginning_of at_end_of',
      [1],
      '_code_block',
    ),
  },

  {
    code: 'if (a) { b(); }',
    tries: { brace_position_for_block: ['next_line', 'next_line_shifted'] },
  },
  {
    code: 'if (aaaaaaaaaaaaaaa && bbbbbbbbbbbbb) { c(); } else if (d) { e(); }',
    base: NARROW,
    tries: { brace_position_for_block: ['next_line_on_wrap'] },
  },
  brace('anonymous_type_declaration', 'a = class {};'),
  brace('array_initializer', 'a = [1]; b = { c };'),
  brace('objlit_initializer', 'a = [1]; b = { c };'),
  brace('block_in_case', 'switch (a) { case 1: {} }'),
  brace('constructor_declaration', 'class A { constructor() {} m() {} }'),
  brace('method_declaration', 'class A { constructor() {} m() {} }'),
  brace('enum_declaration', 'enum A {}'),
  brace('lambda_body', 'a = () => {};'),
  brace('switch', 'switch (a) {}'),
  brace('type_declaration', 'interface A {}'),
  parentheses('annotation', '@A(b) class C {}'),
  parentheses('catch_clause', 'try {} catch (a) {}'),
  parentheses('for_statment', 'for (a of b) {}'),
  parentheses('if_while_statement', 'while (a) {}'),
  parentheses('lambda_declaration', '(a) => b;'),
  parentheses('method_delcaration', 'function f(a) {}'),
  parentheses('switch_statement', 'switch (a) {}'),
  {
    code: 'a(); b(\nc); call(aaaaaaaaaaaaaa, bbbbbbbbbbbbb);',
    base: NARROW,
    tries: {
      parentheses_positions_in_method_invocation: [
        'separate_lines_if_wrapped',
        'separate_lines_if_not_empty',
        'preserve_positions',
      ],
    },
  },

  {
    code: 'if (a) {} else if (b) {}',
    tries: { compact_else_if: OFF, insert_new_line_before_else_in_if_statement: ON },
  },
  {
    code: 'if (a) b(); else c(); if (d) e();',
    tries: prefixed(
      'keep_',
      'then_statement_on_same_line else_statement_on_same_line imple_if_on_one_line',
      ON,
    ),
  },
  {
    code: 'if (a) { throw b; } if (c) { d(); }',
    tries: { format_guardian_clause_on_one_line: ON },
  },
  {
    code: 'try {} catch {} finally {}',
    tries: prefixed('insert_new_line_before_', 'catch finally', ON, '_in_try_statement'),
  },
  {
    code: 'a: do {} while (b);',
    tries: prefixed('insert_new_line_', 'after_label before_while_in_do_statement', ON),
  },
  {
    code: 'do a(); while (b); for (;;) c(); while (d) e();',
    tries: prefixed('keep_simple_', 'do_while for while', ON, '_body_on_same_line'),
  },
  { code: 'a();;', tries: { put_empty_statement_on_new_line: OFF } },
  decorated('field', 'class A { @B @C d; }', false),
  decorated('method', 'class A { @B @C d() {} }', false),
  decorated('type', '@A @B class C {}', false),
  decorated('parameter', 'class A { m(@B @C d) {} }', true),
  {
    code: 'a = [1, 2]; b = { c, d };',
    tries: {
      ...prefixed('insert_new_line_after_opening_brace_in_', 'array objlit', ON, '_initializer'),
      ...prefixed('insert_new_line_before_closing_brace_in_', 'array objlit', ON, '_initializer'),
      insert_new_line_after_comma_in_objlit_initializer: ON,
    },
  },
  {
    code: 'a = [1]; b = { c };',
    base: { insert_new_line_after_opening_brace_in_array_initializer: true },
    tries: prefixed('continuation_indentation_for_', 'array objlit', [1], '_initializer'),
  },
  {
    code: 'a = []; b = {};',
    base: { brace_position_for_array_initializer: 'next_line' },
    tries: prefixed('keep_empty_', 'array objlit', ON, '_initializer_on_one_line'),
  },
  body('anonymous_type_declaration', 'a = class { b; };'),
  body('code_block', 'try {} finally { a(); }'),
  body('enum_declaration', 'enum A { B, C }'),
  body('if_then_body_block', 'if (a) { b(); }'),
  body('lambda_body_block', 'a = () => { b(); };'),
  body('loop_body_block', 'while (a) { b(); }'),
  body('switch_body_block', 'switch (a) {}'),
  body('type_declaration', 'interface A { b: C; }'),
  {
    code: 'function a() {\n}\nfunction b() {\nc(); }\nfunction d() { e(); f(); }\nfunction g() { tooLongForOneLine(); }',
    base: NARROW,
    tries: {
      keep_method_body_on_one_line: [
        'one_line_if_empty',
        'one_line_if_single_item',
        'one_line_always',
        'one_line_preserve',
      ],
    },
  },
  {
    code: 'class A { get b() { return 1; } c() { return 2; } }',
    tries: { keep_simple_getter_setter_on_one_line: ON },
  },

  {
    code: 'call(aaaaaaaa, bbbbbbbb, cccccccc, dd);',
    base: { ...NARROW, 'tabulation.char': 'space' },
    tries: { alignment_for_arguments_in_method_invocation: [0, 18, 20, 32, 48, 64, 80] },
  },
  { code: 'a(b,\nc);', tries: { join_wrapped_lines: OFF } },
  {
    code: 'outer(first, inner(aaaa, bbbbb));',
    base: NARROW,
    tries: { wrap_outer_expressions_when_nested: OFF },
  },
  {
    code: 'a(b).c();',
    base: {
      alignment_for_selector_in_method_invocation: 49,
      alignment_for_arguments_in_method_invocation: 49,
    },
    tries: { align_selector_in_method_invocation_on_expression_first_line: OFF },
  },
  operator('additive_operator', '-'),
  operator('multiplicative_operator', '*'),
  operator('string_concatenation', '+', "'aaaaaaaaaa'"),
  operator('bitwise_operator', '&'),
  operator('logical_operator', '&&'),
  operator('relational_operator', '=='),
  operator('shift_operator', '>>'),
  {
    code: 'a = b;',
    base: { alignment_for_assignment: 49 },
    tries: { alignment_for_assignment: [0], wrap_before_assignment_operator: ON },
  },
  {
    code: 'a ? b : c;',
    base: { alignment_for_conditional_expression: 49 },
    tries: { alignment_for_conditional_expression: [81], wrap_before_conditional_operator: OFF },
  },
  {
    code: 'type A = B | C;',
    base: { alignment_for_union_type_in_multicatch: 49 },
    tries: {
      alignment_for_union_type_in_multicatch: [16],
      wrap_before_or_operator_multicatch: OFF,
    },
  },
  wraps('arguments_in_allocation_expression', 'new A(b);'),
  wraps('arguments_in_annotation', '@A(b) class C {}'),
  wraps('arguments_in_explicit_constructor_call', 'super(a);'),
  wraps('compact_if', 'if (a) b();', 49, { keep_then_statement_on_same_line: true }),
  wraps('compact_loops', 'while (a) b();', 49, { keep_simple_while_body_on_same_line: true }),
  wraps('conditional_expression_chain', 'a ? b : c ? d : e;'),
  wraps('expressions_in_array_initializer', 'a = [1, 2];'),
  wraps('expressions_in_for_loop_header', 'for (a; b; c) {}', 81),
  wraps('method_declaration', 'function f(): A {}'),
  wraps('module_statements', "import { a, b } from 'c';", 81),
  wraps('multiple_fields', 'let a, b;'),
  wraps('parameterized_type_references', 'let a: B<C, D>;', 81),
  wraps('parameters_in_constructor_declaration', 'class A { constructor(b) {} m(c) {} }'),
  wraps('parameters_in_method_declaration', 'class A { constructor(b) {} m(c) {} }'),
  wraps('selector_in_method_invocation', 'a.b().c();'),
  wraps('superclass_in_type_declaration', 'class A extends B {}'),
  wraps('superinterfaces_in_type_declaration', 'class A implements B {}', 33),
  wraps('type_arguments', 'f<A, B>();', 81),
  wraps('type_parameters', 'class A<B, C> {}', 81),

  {
    code: 'a(); //line\n/*block*/\n/**doc*/\nb();',
    tries: prefixed('comment.format_', 'line block javadoc', OFF, '_comments'),
  },
  { code: '/*header*/\na();', tries: { 'comment.format_header': ON } },
  { code: 'a();\n/**\n * One <p>two\n */\nb();', tries: { 'comment.format_html': OFF } },
  {
    code: 'a();\n/**\n * ```ts\n * f(a,b)\n * ```\n */\nb();',
    tries: { 'comment.format_source_code': OFF },
  },
  {
    code: '{ // first\n  // one two three four five six\n}',
    base: { 'comment.line_length': 30 },
    tries: { 'comment.line_length': [25], 'comment.count_line_length_from_starting_position': OFF },
  },
  {
    code: 'a();\n/*\n * one\n * two\n *\n * three\n */\n/**\n * four\n *\n * five\n */\nb();',
    tries: {
      ...prefixed('comment.clear_blank_lines_in_', 'block javadoc', ON, '_comment'),
      ...prefixed('comment.new_lines_at_', 'block javadoc', OFF, '_boundaries'),
      join_lines_in_comments: OFF,
    },
  },
  {
    code: TAGS,
    base: UNALIGNED,
    tries: {
      'comment.insert_new_line_before_root_tags': OFF,
      ...prefixed('comment.insert_new_line_', 'between_different_tags for_parameter', ON),
      ...prefixed('comment.indent_', 'root_tags parameter_description tag_description', ON),
      ...prefixed('comment.align_tags_', 'descriptions_grouped names_descriptions', ON),
    },
  },
  {
    code: 'a();    // b',
    tries: { 'comment.preserve_white_space_between_code_and_line_comments': ON },
  },
  {
    code: '{\n//line\n/* block */\na(); }',
    base: { format_line_comment_starting_on_first_column: true },
    tries: {
      format_line_comment_starting_on_first_column: OFF,
      ...prefixed('never_indent_', 'line block', ON, '_comments_on_first_column'),
    },
  },
  {
    code: '// STOP\na( 1 );\n// @formatter:off\nb( 2 );\n// GO\nc( 3 );\n// @formatter:on\nd( 4 );',
    tries: { use_on_off_tags: OFF, disabling_tag: ['STOP'], enabling_tag: ['GO'] },
  },
];
