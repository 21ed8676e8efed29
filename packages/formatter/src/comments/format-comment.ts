import type { Style } from '../options/style.ts';
import { LINE_BREAK } from '../tokens/text.ts';
import { isDirective } from './directives.ts';
import { readParagraphs } from './paragraphs.ts';
import type { FormatCode } from './paragraphs.ts';
import { fill, wordsOf } from './words.ts';
import { writeParagraphs } from './write-paragraphs.ts';

/** Where a comment stands. */
export interface Surroundings {
  column: number;
  /** Where its further lines would start. */
  furtherColumn: number;
  startsLine: boolean;
  endsLine: boolean;
  wasOnFirstColumn: boolean;
  isHeader: boolean;
  formatCode: FormatCode;
}

/** With less room than this, a comment would become a tower of single words. */
const LEAST_WIDTH = 20;

const isDoc = (comment: string): boolean => comment.startsWith('/**');

/** The lines of a comment, without indentation, or nothing if its text stays as it is. */
export function formatComment(
  comment: string,
  style: Style,
  at: Surroundings,
): string[] | undefined {
  if (!isFormatted(comment, style) || (at.isHeader && !style['comment.format_header']))
    return undefined;
  const length = style['comment.line_length'];
  const limit = style['comment.count_line_length_from_starting_position']
    ? Math.min(at.column + length, Math.max(length, style.lineSplit))
    : length;
  const width = limit - at.column < LEAST_WIDTH ? Infinity : limit - at.column;
  if (comment[1] === '/') {
    if (at.wasOnFirstColumn && !style.format_line_comment_starting_on_first_column)
      return undefined;
    const slashes = /^\/+/.exec(comment)![0];
    const words = wordsOf(comment.slice(slashes.length));
    return fill(words, `${slashes} `, `${slashes} `, width, width + at.column - at.furtherColumn);
  }
  if (!LINE_BREAK.test(comment)) {
    const padded = padInline(comment, style);
    // A line break in a comment counts as one in the code, so one among code gets none.
    if (padded.length <= width || !at.startsLine || !at.endsLine) return [padded];
  }
  return at.startsLine && at.endsLine
    ? formatBlock(comment, style, width, at.formatCode)
    : undefined;
}

function isFormatted(comment: string, style: Style): boolean {
  const kind = comment[1] === '/' ? 'line' : isDoc(comment) ? 'javadoc' : 'block';
  if (!style[`comment.format_${kind}_comments`] || isDirective(comment)) return false;
  const tags = style.use_on_off_tags ? [style.disabling_tag, style.enabling_tag] : [];
  return comment !== '/**/' && !tags.some((tag) => tag && comment.includes(tag));
}

/** A block comment of one line, with one space around each word. */
export function padInline(comment: string, style: Style): string {
  if (!isFormatted(comment, style) || LINE_BREAK.test(comment) || comment.endsWith('**/'))
    return comment;
  const opening = isDoc(comment) ? '/**' : '/*';
  return [opening, ...wordsOf(comment.slice(opening.length, -2)), '*/'].join(' ');
}

function formatBlock(
  comment: string,
  style: Style,
  width: number,
  formatCode: FormatCode,
): string[] | undefined {
  const doc = isDoc(comment);
  const opening = doc ? '/**' : '/*';
  const source = contentOf(comment.slice(opening.length, -2));
  if (source.length === 0) return undefined;
  const room = width - ' * '.length;
  const paragraphs = readParagraphs(source, {
    style,
    isDoc: doc,
    formatCode: (code, language) => formatCode(code, language, room),
  });
  const lines = writeParagraphs(paragraphs, style, doc, room).map((line) => ` * ${line}`.trimEnd());
  if (style[`comment.new_lines_at_${doc ? 'javadoc' : 'block'}_boundaries`])
    return [opening, ...lines, ' */'];
  if (paragraphs[0]!.kind === 'fixed') lines.unshift(opening);
  else lines[0] = opening + lines[0]!.slice(2);
  if (paragraphs.at(-1)!.kind === 'fixed') lines.push(' */');
  else lines.push(`${lines.pop()} */`);
  return lines;
}

/** The lines between a comment's marks, less their stars and the indentation that they share. */
function contentOf(inside: string): string[] {
  const [first, ...rest] = inside.split(LINE_BREAK).map((line) => line.trimEnd());
  const bare = rest.filter((line) => line !== '' && !/^\s*\*/.test(line));
  const shared = bare.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const lines = [
    first!.trim(),
    ...rest.map((line) =>
      /^\s*\*/.test(line) ? line.replace(/^\s*\* ?/, '') : line.slice(shared),
    ),
  ];
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}
