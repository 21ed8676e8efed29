import { count, flag, words } from './option.ts';

export const COMMENTS = {
  'comment.format_line_comments': flag(true, 'Formats `//` comments'),
  'comment.format_block_comments': flag(true, 'Formats `/* */` comments'),
  'comment.format_javadoc_comments': flag(true, 'Formats JSDoc'),
  'comment.format_header': flag(false, 'Formats the comment that heads a file'),
  'comment.format_html': flag(true, 'Starts lines at HTML tags such as `<p>` and `<li>` in JSDoc'),
  'comment.format_source_code': flag(true, 'Formats code in `<pre>`, and in `ts` and `js` fences'),
  'comment.line_length': count(80, 'The width of a comment'),
  'comment.count_line_length_from_starting_position': flag(
    true,
    'That width counts from where the comment starts',
  ),
  'comment.clear_blank_lines_in_block_comment': flag(false, 'Drops blank lines in `/* */`'),
  'comment.clear_blank_lines_in_javadoc_comment': flag(false, 'Drops blank lines in JSDoc'),
  'comment.new_lines_at_block_boundaries': flag(true, '`/*` and `*/` get their own lines'),
  'comment.new_lines_at_javadoc_boundaries': flag(true, '`/**` and `*/` get their own lines'),
  'comment.insert_new_line_before_root_tags': flag(true, 'A blank line before the first tag'),
  'comment.insert_new_line_between_different_tags': flag(false, 'A blank line where tags change'),
  'comment.insert_new_line_for_parameter': flag(false, "A new line after a `@param`'s name"),
  'comment.indent_root_tags': flag(false, "Indents a tag's further lines past its name"),
  'comment.indent_parameter_description': flag(false, 'Indents those of `@param` one level more'),
  'comment.indent_tag_description': flag(false, 'Indents those of other tags one level more'),
  'comment.align_tags_descriptions_grouped': flag(true, 'Lines up the descriptions of like tags'),
  'comment.align_tags_names_descriptions': flag(false, 'Lines up all names and descriptions'),
  'comment.preserve_white_space_between_code_and_line_comments': flag(
    false,
    'Keeps the space between code and `//`',
  ),
  format_line_comment_starting_on_first_column: flag(
    false,
    'Indents and formats a `//` in the first column',
  ),
  never_indent_block_comments_on_first_column: flag(
    false,
    'A `/*` in the first column stays there',
  ),
  never_indent_line_comments_on_first_column: flag(false, 'A `//` in the first column stays there'),
  join_lines_in_comments: flag(true, 'Fills the paragraphs of a comment'),
  use_on_off_tags: flag(true, 'Heeds the two tags'),
  disabling_tag: words('@formatter:off', 'A comment with this text turns formatting off'),
  enabling_tag: words('@formatter:on', 'A comment with this text turns it on again'),
};
