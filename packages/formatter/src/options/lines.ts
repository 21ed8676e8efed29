import { choice, flag } from './option.ts';
import type { Option } from './option.ts';

const POSITIONS = ['end_of_line', 'next_line', 'next_line_shifted', 'next_line_on_wrap'] as const;
const ONE_LINE = [
  'one_line_never',
  'one_line_if_empty',
  'one_line_if_single_item',
  'one_line_always',
  'one_line_preserve',
] as const;
const PARENTHESES = [
  'common_lines',
  'separate_lines_if_wrapped',
  'separate_lines_if_not_empty',
  'separate_lines',
  'preserve_positions',
] as const;

export type BracePosition = (typeof POSITIONS)[number];
export type OneLine = (typeof ONE_LINE)[number];
export type ParenthesesPosition = (typeof PARENTHESES)[number];

const brace = (of: string): Option<BracePosition> =>
  choice(POSITIONS, 'end_of_line', `The opening brace of ${of}`);
const oneLine = (what: string): Option<OneLine> =>
  choice(ONE_LINE, 'one_line_never', `When ${what} stays on one line`);
const parentheses = (of: string): Option<ParenthesesPosition> =>
  choice(PARENTHESES, 'common_lines', `The parentheses of ${of}`);

export const BRACES = {
  brace_position_for_anonymous_type_declaration: brace('a class expression'),
  brace_position_for_array_initializer: brace('an array or object literal after `=`'),
  brace_position_for_objlit_initializer: brace('an object literal after `=`'),
  brace_position_for_block: brace('a block'),
  brace_position_for_block_in_case: brace('a block after `case`'),
  brace_position_for_constructor_declaration: brace('a constructor'),
  brace_position_for_enum_declaration: brace('an enum'),
  brace_position_for_lambda_body: brace('an arrow function or function expression'),
  brace_position_for_method_declaration: brace('a function or method'),
  brace_position_for_switch: brace('a `switch`'),
  brace_position_for_type_declaration: brace('a class, interface or namespace'),
  parentheses_positions_in_annotation: parentheses('a decorator'),
  parentheses_positions_in_catch_clause: parentheses('`catch`'),
  parentheses_positions_in_for_statment: parentheses('`for`'),
  parentheses_positions_in_if_while_statement: parentheses('`if` and `while`'),
  parentheses_positions_in_lambda_declaration: parentheses('an arrow function or function type'),
  parentheses_positions_in_method_delcaration: parentheses('a function, method or constructor'),
  parentheses_positions_in_method_invocation: parentheses('a call'),
  parentheses_positions_in_switch_statement: parentheses('`switch`'),
};

export const NEW_LINES = {
  compact_else_if: flag(true, '`else if` stays on one line'),
  format_guardian_clause_on_one_line: flag(false, '`if (a) { return; }` stays on one line'),
  insert_new_line_after_annotation_on_field: flag(true, "After a field's decorators"),
  insert_new_line_after_annotation_on_method: flag(true, "After a method's decorators"),
  insert_new_line_after_annotation_on_parameter: flag(false, "After a parameter's decorators"),
  insert_new_line_after_annotation_on_type: flag(true, "After a class's decorators"),
  insert_new_line_after_comma_in_objlit_initializer: flag(false, 'After each property'),
  insert_new_line_after_label: flag(false, 'After a label'),
  insert_new_line_after_opening_brace_in_array_initializer: flag(
    false,
    'After the opening of an array or object literal',
  ),
  insert_new_line_after_opening_brace_in_objlit_initializer: flag(
    false,
    'After the `{` of an object literal',
  ),
  insert_new_line_at_end_of_file_if_missing: flag(false, 'At the end of the file'),
  insert_new_line_before_catch_in_try_statement: flag(false, 'Before `catch`'),
  insert_new_line_before_closing_brace_in_array_initializer: flag(
    false,
    'Before the closing of an array or object literal',
  ),
  insert_new_line_before_closing_brace_in_objlit_initializer: flag(
    false,
    'Before the `}` of an object literal',
  ),
  insert_new_line_before_else_in_if_statement: flag(false, 'Before `else`'),
  insert_new_line_before_finally_in_try_statement: flag(false, 'Before `finally`'),
  insert_new_line_before_while_in_do_statement: flag(false, 'Before the `while` of `do`'),
  keep_anonymous_type_declaration_on_one_line: oneLine('a class expression'),
  keep_code_block_on_one_line: oneLine('any other block that is empty'),
  keep_else_statement_on_same_line: flag(false, 'A statement without braces follows its `else`'),
  keep_empty_array_initializer_on_one_line: flag(false, '`[]` and `{}` ignore the brace position'),
  keep_empty_objlit_initializer_on_one_line: flag(false, '`{}` ignores the brace position'),
  keep_enum_declaration_on_one_line: oneLine('an enum'),
  keep_if_then_body_block_on_one_line: oneLine('the block of an `if` without `else`'),
  keep_imple_if_on_one_line: flag(false, 'An `if` without braces or `else` stays on one line'),
  keep_lambda_body_block_on_one_line: oneLine('an arrow function or function expression'),
  keep_loop_body_block_on_one_line: oneLine('the block of a loop'),
  keep_method_body_on_one_line: oneLine('a function or method'),
  keep_simple_do_while_body_on_same_line: flag(false, 'A statement without braces follows `do`'),
  keep_simple_for_body_on_same_line: flag(false, 'A statement without braces follows `for`'),
  keep_simple_getter_setter_on_one_line: flag(false, 'A one-statement accessor stays on a line'),
  keep_simple_while_body_on_same_line: flag(false, 'A statement without braces follows `while`'),
  keep_switch_body_block_on_one_line: oneLine('an empty `switch`'),
  keep_then_statement_on_same_line: flag(false, 'A statement without braces follows its `if`'),
  keep_type_declaration_on_one_line: oneLine('a class, interface or namespace'),
  put_empty_statement_on_new_line: flag(true, 'Before a lone `;`'),
};
