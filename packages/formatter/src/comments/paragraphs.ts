import type { Style } from '../options/style.ts';
import { wordsOf } from './words.ts';

/** Formats an example to a width. Gives nothing if the example does not parse. */
export type FormatCode = (code: string, language: string, width: number) => string | undefined;

/** A part of a block comment. */
export type Paragraph =
  | { kind: 'blank' }
  /** Its lines stay as they are. If it starts with a tag, `tag` is that. */
  | { kind: 'fixed'; lines: string[]; tag?: string }
  /** `rows` are runs of words that each start a line. `lead` is the marker of a list item. */
  | { kind: 'text'; lead: string; rows: string[][] }
  | { kind: 'tag'; tag: string; argument: string; rows: string[][] };

const TAG = /^\s*(@[a-zA-Z][\w-]*)(?=\s|$)/;
const FENCE = /^\s*(`{3,}|~{3,})\s*([^`\s]*)[^`]*$/;
const ITEM = /^\s*(?:[-+*]|\d+[.)]) +(?=\S)/;
/** Tables, headings, quotes, rules, link definitions, drawings, and what looks like a decorator. */
const FIXED = /^\s*(?:[|>@]|#+ |[-=*_+~#]{3}|\[[^\]]+\]: )|[\u2500-\u257f]|\S \| .* \| /;
/** Tags that are followed by code or by text that must stay whole. */
const FIXED_TAGS = /^@(?:example|default|defaultValue|import|license|preserve|jsx\w*|ts-.*)$/;
const NAMING_TAGS = /^@(?:param|arg|argument|prop|property|template|typeParam)$/;
const HTML_ALONE = /^<\/?(?:p|[uod]l|table|tr|hr|blockquote)\b[^>]*>$/i;
const HTML_FIRST = /^<(?:li|d[dt]|t[dh]|h\d)\b/i;
const HTML_LAST = /(?:<br\s*\/?>|<\/(?:li|d[dt]|t[dh]|h\d)>)$/i;
const HTML = /`[^`]*`|\{@[^}]*\}|<\/?[a-z]\w*(?:\s[^<>]*)?\/?>/gi;

interface Reading {
  style: Style;
  isDoc: boolean;
  formatCode: (code: string, language: string) => string | undefined;
}

/** Reads the lines of a comment, less their stars, as JSDoc with Markdown and HTML in it. */
export function readParagraphs(source: readonly string[], reading: Reading): Paragraph[] {
  const { style, isDoc } = reading;
  const hasHtml = isDoc && style['comment.format_html'];
  const paragraphs: Paragraph[] = [];
  /** The paragraph that a line of text would continue. */
  let open: (Paragraph & { rows: string[][] }) | undefined;
  let endsRow = false;
  const add = (paragraph: Paragraph): void => {
    paragraphs.push(paragraph);
    open = 'rows' in paragraph ? paragraph : undefined;
  };

  for (let at = 0; at < source.length; at++) {
    const whole = source[at]!;
    const end = endOfCode(source, at, isDoc);
    if (end > at) {
      const lines = source.slice(at, end);
      add({ kind: 'fixed', lines: withCodeFormatted(lines, reading), tag: TAG.exec(whole)?.[1] });
      at = end - 1;
      continue;
    }
    const tag = isDoc ? TAG.exec(whole) : null;
    const isIndented = /^(?: {2}|\t)/.test(whole) && !ITEM.test(whole);
    const isInProse = open === undefined || (open.kind === 'text' && open.lead === '');
    if (whole === '') add({ kind: 'blank' });
    else if (!tag && (FIXED.test(whole) || (isIndented && isInProse)))
      add({ kind: 'fixed', lines: [whole] });
    else {
      for (const [i, line] of (hasHtml ? splitAtHtml(whole) : [whole]).entries()) {
        const lead = i === 0 ? (ITEM.exec(line)?.[0] ?? '') : '';
        const words = wordsOf(line.slice(lead.length));
        if (tag && i === 0) add(readTag(words));
        else if (hasHtml && HTML_ALONE.test(line.trim()))
          add({ kind: 'fixed', lines: [line.trim()] });
        else if (!open || lead || (hasHtml && HTML_FIRST.test(words[0] ?? '')))
          add({ kind: 'text', lead, rows: [words] });
        else if (open.rows.at(-1)!.length > 0 && (endsRow || !style.join_lines_in_comments))
          open.rows.push(words);
        else open.rows.at(-1)!.push(...words);
        endsRow = line.endsWith('\\') || (hasHtml && HTML_LAST.test(line));
      }
    }
  }
  return paragraphs;
}

function readTag([tag, ...words]: string[]): Paragraph {
  const hasType = /^\{(?!@)/.test(words[0] ?? '');
  const isNamed =
    NAMING_TAGS.test(tag!) ||
    (!hasType && /^@(?:throws|exception)$/.test(tag!) && /^[A-Z][\w.]*$/.test(words[0] ?? ''));
  let length = Number(hasType) + Number(isNamed);
  // An optional parameter with a default: `[size = 1]`.
  if (isNamed && words[length - 1]?.startsWith('['))
    length = Math.max(
      length,
      words.findIndex((word, i) => i >= length - 1 && word.endsWith(']')) + 1,
    );
  return {
    kind: 'tag',
    tag: tag!,
    argument: words.slice(0, length).join(' '),
    rows: [words.slice(length)],
  };
}

/** Where the code that starts at a line ends, or that line if none starts there. */
function endOfCode(lines: readonly string[], at: number, isDoc: boolean): number {
  const line = lines[at]!;
  const after = (from: number, isLast: (line: string) => boolean): number => {
    let end = from;
    while (end < lines.length && !isLast(lines[end]!)) end++;
    return Math.min(end + 1, lines.length);
  };
  const fence = FENCE.exec(line)?.[1];
  if (fence) return after(at + 1, (next) => next.trimStart().startsWith(fence));
  if (/<pre\b/i.test(line.replace(/`[^`]*`/g, '')))
    return after(at, (next) => /<\/pre>/i.test(next));
  const tag = isDoc ? TAG.exec(line)?.[1] : undefined;
  const hasOpenType =
    /^\s*@\S+\s+\{(?!@)/.test(line) && line.split('{').length > line.split('}').length;
  if (!tag || !(FIXED_TAGS.test(tag) || hasOpenType)) return at;
  let end = at + 1;
  while (end < lines.length && !/^ ?@[a-z][\w-]*(?:\s|$)/.test(lines[end]!))
    end = FENCE.test(lines[end]!) ? endOfCode(lines, end, isDoc) : end + 1;
  while (lines[end - 1] === '') end--;
  return end;
}

function withCodeFormatted(lines: string[], { style, isDoc, formatCode }: Reading): string[] {
  if (!isDoc || !style['comment.format_source_code']) return lines;
  const result: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    result.push(line);
    const language = line === '<pre>' ? 'ts' : FENCE.exec(line)?.[2];
    if (language === undefined) continue;
    const end = endOfCode(lines, at, false) - 1;
    if (end <= at) continue;
    const code = lines.slice(at + 1, end);
    const isPlain = !/^\s/.test(line) && /^(?:[`~]{3,}|<\/pre>)$/.test(lines[end]!);
    const formatted =
      isPlain && code.length > 0 ? formatCode(code.join('\n'), language) : undefined;
    result.push(...(formatted?.split('\n') ?? code), lines[end]!);
    at = end;
  }
  return result;
}

function splitAtHtml(line: string): string[] {
  if (!line.includes('<')) return [line];
  const marked = line.replace(HTML, (tag) => {
    if (HTML_ALONE.test(tag)) return `\n${tag}\n`;
    return HTML_FIRST.test(tag) ? `\n${tag}` : HTML_LAST.test(tag) ? `${tag}\n` : tag;
  });
  return marked.split('\n').filter((part) => part.trim() !== '');
}
