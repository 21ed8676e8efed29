import type { Style } from '../options/style.ts';
import type { Paragraph } from './paragraphs.ts';
import { fill } from './words.ts';

type Tag = Extract<Paragraph, { kind: 'tag' }>;

/** The lines of a comment, without their stars. */
export function writeParagraphs(
  all: readonly Paragraph[],
  style: Style,
  isDoc: boolean,
  width: number,
): string[] {
  const clears = style[`comment.clear_blank_lines_in_${isDoc ? 'javadoc' : 'block'}_comment`];
  const lines: string[] = [];
  let lastTag: string | undefined;
  for (const [i, paragraph] of all.entries()) {
    const tag = 'tag' in paragraph ? paragraph.tag : undefined;
    if (tag) {
      const isParted = lastTag
        ? lastTag !== tag && style['comment.insert_new_line_between_different_tags']
        : style['comment.insert_new_line_before_root_tags'];
      if (isParted && lines.at(-1)) lines.push('');
      lastTag = tag;
    }
    if (paragraph.kind === 'blank') {
      if (!clears || isNeeded(all[i - 1], all[i + 1])) lines.push('');
    } else if (paragraph.kind === 'fixed') lines.push(...paragraph.lines);
    else if (paragraph.kind === 'tag') lines.push(...writeTag(paragraph, all, i, style, width));
    else {
      const hang = ' '.repeat(paragraph.lead.length);
      lines.push(...fillRows(paragraph.rows, paragraph.lead, hang, width));
    }
  }
  return lines;
}

/** Without a blank line, Markdown would take what follows for part of a list, table or tag. */
function isNeeded(before: Paragraph | undefined, after: Paragraph | undefined): boolean {
  if (!before || !after || after.kind === 'blank' || ('tag' in after && after.tag)) return false;
  if (before.kind === 'fixed') return /^\s*[|>]/.test(before.lines[0]!);
  if (after.kind === 'fixed') return /^\s/.test(after.lines[0]!);
  return before.kind === 'text' && before.lead !== '' && after.kind === 'text' && after.lead === '';
}

function fillRows(rows: string[][], first: string, further: string, width: number): string[] {
  return rows.flatMap((words, i) => fill(words, i === 0 ? first : further, further, width));
}

const headOf = ({ tag, argument }: Tag, tagWidth = 0): string =>
  argument ? `${tag.padEnd(tagWidth)} ${argument}` : tag;

function writeTag(
  paragraph: Tag,
  all: readonly Paragraph[],
  index: number,
  style: Style,
  width: number,
): string[] {
  const { tag, argument, rows } = paragraph;
  const isParameter = argument !== '' && !/^@returns?$/.test(tag);
  let head = headOf(paragraph);
  let indent = style['comment.indent_root_tags'] ? tag.length + 1 : 0;
  if (style[`comment.indent_${isParameter ? 'parameter' : 'tag'}_description`])
    indent += style.level;

  const longest = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));
  let column: number | undefined;
  if (style['comment.align_tags_names_descriptions']) {
    const tags = all.filter((one) => one.kind === 'tag');
    const tagWidth = longest(tags.map((one) => one.tag));
    head = headOf(paragraph, tagWidth);
    column = longest(tags.map((one) => headOf(one, tagWidth))) + 1;
  } else if (style['comment.align_tags_descriptions_grouped'])
    column = longest(runAround(all, index).map((one) => headOf(one))) + 1;
  // A long type would leave the descriptions no room.
  if (column !== undefined && column > width * 0.6) column = undefined;

  const further = ' '.repeat(column ?? indent);
  if (rows[0]!.length === 0) return [head];
  // TSDoc's hyphen would start a list on a line of its own.
  if (
    isParameter &&
    style['comment.insert_new_line_for_parameter'] &&
    /^[^-+*@|>#\d]/.test(rows[0]![0]!)
  )
    return [head, ...fillRows(rows, further, further, width)];
  return fillRows(rows, `${head} `.padEnd(column ?? 0), further, width);
}

/** The tags of one name that follow each other. */
function runAround(all: readonly Paragraph[], index: number): Tag[] {
  const { tag } = all[index] as Tag;
  const isInRun = (one: Paragraph | undefined): boolean =>
    one !== undefined && (!('tag' in one) || one.tag === undefined || one.tag === tag);
  let [from, to] = [index, index];
  while (isInRun(all[from - 1])) from--;
  while (isInRun(all[to])) to++;
  return all.slice(from, to).filter((one) => one.kind === 'tag');
}
