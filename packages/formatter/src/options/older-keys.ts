import { flag } from './option.ts';

/** A key of earlier versions of Eclipse. It sets those of its heirs that the profile leaves out. */
export interface OlderKey {
  heirs: string[];
  /** The heirs' text for its own. Default: the same. */
  convert?: (text: string) => string;
}

const WRAPPED = [
  'additive_operator',
  'multiplicative_operator',
  'string_concatenation',
  'bitwise_operator',
  'logical_operator',
];
const BINARY = [...WRAPPED, 'shift_operator', 'relational_operator'];

const each = (prefix: string, names: string[]): OlderKey => ({
  heirs: names.map((name) => prefix + name),
});

/** Text that is neither value goes on as it is, to be refused. */
const either = (yes: string, no: string) => (text: string) => {
  const value = flag(false, '').read(text);
  return value === undefined ? text : value ? yes : no;
};

const inEmpty = (...names: string[]): OlderKey => ({
  heirs: names.map((name) => `keep_${name}_on_one_line`),
  convert: either('one_line_never', 'one_line_if_empty'),
});

const DECORATED = ['field', 'method', 'parameter', 'type'];
const AFTER_DECORATORS = 'insert_new_line_after_annotation_on_';

/** In order: a key comes before those of its heirs that have heirs of their own. */
export const OLDER_KEYS: Record<string, OlderKey> = {
  alignment_for_binary_expression: each('alignment_for_', WRAPPED),
  wrap_before_binary_operator: each('wrap_before_', BINARY),
  insert_space_before_binary_operator: each('insert_space_before_', BINARY),
  insert_space_after_binary_operator: each('insert_space_after_', BINARY),
  insert_space_after_unary_operator: each('insert_space_after_', ['not_operator']),
  insert_new_line_in_empty_anonymous_type_declaration: inEmpty('anonymous_type_declaration'),
  insert_new_line_in_empty_block: inEmpty(
    'code_block',
    'if_then_body_block',
    'loop_body_block',
    'lambda_body_block',
  ),
  insert_new_line_in_empty_enum_declaration: inEmpty('enum_declaration'),
  insert_new_line_in_empty_method_body: inEmpty('method_body'),
  insert_new_line_in_empty_type_declaration: inEmpty('type_declaration'),
  insert_new_line_after_annotation_on_member: each(AFTER_DECORATORS, ['field', 'method', 'type']),
  insert_new_line_after_annotation: each(AFTER_DECORATORS, DECORATED),
  ...Object.fromEntries(
    DECORATED.map((name) => [
      AFTER_DECORATORS + name,
      { heirs: [`alignment_for_annotations_on_${name}`], convert: either('49', '0') },
    ]),
  ),
  'comment.format_comments': each('comment.format_', [
    'line_comments',
    'block_comments',
    'javadoc_comments',
  ]),
  'comment.clear_blank_lines': each('comment.clear_blank_lines_in_', [
    'block_comment',
    'javadoc_comment',
  ]),
};
