import { count } from './option.ts';
import type { Option } from './option.ts';

/** A negative number `n` asks for exactly `-n - 1` lines, whatever the source has. */
const blank = (value: number, where: string): Option<number> => count(value, where, -100, 99);

export const BLANK_LINES = {
  blank_lines_after_imports: blank(1, 'After the imports'),
  blank_lines_after_last_class_body_declaration: blank(0, 'After the last member'),
  blank_lines_after_package: blank(1, "After a file's directives, such as `'use strict'`"),
  blank_lines_before_abstract_method: blank(1, 'Before a method that has no body'),
  blank_lines_before_field: blank(0, 'Before a field'),
  blank_lines_before_first_class_body_declaration: blank(0, 'Before the first member'),
  blank_lines_before_imports: blank(1, 'Before the imports, unless they start the file'),
  blank_lines_before_member_type: blank(1, 'Before a class, interface or enum in a namespace'),
  blank_lines_before_method: blank(1, 'Before a method or top-level function, but not an overload'),
  blank_lines_before_new_chunk: blank(1, 'Where fields give way to methods, or the reverse'),
  blank_lines_before_package: blank(0, "Between a comment and a file's first directive"),
  blank_lines_between_import_groups: blank(1, 'Between imports that a blank line parts'),
  blank_lines_between_statement_group_in_switch: blank(0, 'Before a `case` after statements'),
  blank_lines_between_type_declarations: blank(
    1,
    'Before a top-level class, interface, enum or namespace',
  ),
  number_of_blank_lines_after_code_block: blank(0, 'After a statement that has a block'),
  number_of_blank_lines_at_beginning_of_code_block: blank(0, 'At the start of a block'),
  number_of_blank_lines_at_beginning_of_method_body: blank(0, 'At the start of a function'),
  number_of_blank_lines_at_end_of_code_block: blank(0, 'At the end of a block'),
  number_of_blank_lines_at_end_of_method_body: blank(0, 'At the end of a function'),
  number_of_blank_lines_before_code_block: blank(0, 'Before a statement that has a block'),
  number_of_empty_lines_to_preserve: count(1, 'How many of those in the source are kept in a row'),
};
