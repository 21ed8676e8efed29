/** Why an option of Eclipse's does nothing here. The first pattern that matches its key applies. */
const REASONS: [keys: RegExp, reason: string][] = [
  [/throws/, 'TypeScript has no `throws` clause'],
  [/synchronized/, 'TypeScript has no `synchronized`'],
  [/assert/, 'TypeScript has no `assert` statement'],
  [/_in_try$|try_resources|try_clause/, '`try` takes no resources'],
  [/annotation_(?:type_|declaration)/, 'A decorator is declared as a function'],
  [/enum_constant/, "An enum's members have no arguments, bodies or decorators"],
  [/superinterfaces_in_enum/, 'An enum implements nothing'],
  [/record/, 'TypeScript has no record classes'],
  [/permitted_types/, 'TypeScript has no sealed classes'],
  [/arrows?_in_switch|case_with_arrow|case_arrow|after_arrow/, 'A `case` has no arrow'],
  [/switch_case_(?:expressions|with_colon)/, 'A `case` has one value'],
  [/annotations?_on_(?:package|local)|type_annotation/, 'No decorator can stand there'],
  [/multiple_field_declarations/, 'A field is declared alone'],
  [/qualified_allocation/, 'TypeScript has no `outer.new Inner()`'],
  [/colon_in_for/, '`of` and `in` are words, and need their spaces'],
  [/after_ellipsis/, "Java's space parts a type from a name, but `...` is a prefix of the name"],
  [/after_closing_angle_bracket_in_type_arguments/, 'No name follows the type arguments of a call'],
  [/^text_block_indentation$/, "A template's indentation is part of its value"],
  [/^align_with_spaces$/, 'Columns are always lined up with spaces'],
];

export function reasonForNoEffect(key: string): string | undefined {
  return REASONS.find(([keys]) => keys.test(key))?.[1];
}
