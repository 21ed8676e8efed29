import { choice, count, flag } from './option.ts';
import type { Option } from './option.ts';

const size = (value: number, effect: string): Option<number> => count(value, effect, 0, 32);

export const INDENTATION = {
  'tabulation.char': choice(['tab', 'space', 'mixed'], 'tab', 'What lines are indented with'),
  'tabulation.size': size(4, 'The width of a tab, and of a level unless `mixed`'),
  'indentation.size': size(4, 'The width of a level with `mixed`'),
  use_tabs_only_for_leading_indentations: flag(false, 'Wrapped lines continue with spaces'),
  continuation_indentation: size(2, 'The levels by which a wrapped line is indented'),
  continuation_indentation_for_array_initializer: size(2, 'The same in an array or object literal'),
  continuation_indentation_for_objlit_initializer: size(2, 'The same in an object literal'),
  indent_body_declarations_compare_to_enum_declaration_header: flag(true, "An enum's members"),
  indent_body_declarations_compare_to_type_header: flag(
    true,
    'The members of a class, interface or namespace',
  ),
  indent_breaks_compare_to_cases: flag(true, 'The `break` of a `case`'),
  indent_empty_lines: flag(false, 'Blank lines'),
  indent_statements_compare_to_block: flag(true, 'The statements of a block'),
  indent_statements_compare_to_body: flag(true, 'The statements of a function or method'),
  indent_switchstatements_compare_to_cases: flag(true, 'The statements of a `case`'),
  indent_switchstatements_compare_to_switch: flag(false, 'The cases of a `switch`'),
  align_type_members_on_columns: flag(false, 'Lines up the types and values of fields'),
  align_variable_declarations_on_columns: flag(false, 'Lines up the types and values of variables'),
  align_assignment_statements_on_columns: flag(false, 'Lines up the `=` of assignments'),
  align_fields_grouping_blank_lines: count(
    2 ** 31 - 1,
    'How many blank lines end a group that is lined up',
  ),
};
