import type { Node } from 'oxc-parser';
import { formatComment } from '../comments/format-comment.ts';
import type { FormatCode } from '../comments/paragraphs.ts';
import type { Plan } from '../rules/plan.ts';
import { LINE_BREAK, lineEndOf, lineStart, marginAt } from '../tokens/text.ts';
import { isCloser, isLineComment } from '../tokens/token.ts';
import type { Token } from '../tokens/token.ts';
import { childrenExcept, listNodes } from '../tokens/tree.ts';
import type { Visit } from '../tokens/tree.ts';
import { lineFor, whitespaceOf } from './indent.ts';

const STRING = /^Literal$|TemplateLiteral/;
const AROUND_STRINGS = childrenExcept(STRING);

/** Writes tokens that have been laid out. */
export function print(plan: Plan, visits: readonly Visit[], formatCode: FormatCode): string {
  const { tokens, text, style } = plan;
  const lineEnd = lineEndOf(text);
  const elements = new Map<number, Node>();
  for (const { node, type } of visits)
    if (type === 'JSXElement' || type === 'JSXFragment') elements.set(node.start, node);
  let out = '';
  let margin = '';
  let end = 0;
  for (let i = 1; i < tokens.length; i++) {
    const token = tokens[i]!;
    const before = tokens[i - 1]!;
    if (token.isFrozen) {
      out += text.slice(before.end, token.end);
      if (token.sourceBreaks > 0) margin = marginAt(text, token.start);
      continue;
    }
    if (token.isOptional && token.next.breaks === 0) continue;
    if (token.breaks > 0 || token.isWrapped) {
      margin = whitespaceOf(style, token.line!);
      const blank = style.indent_empty_lines ? blankMargin(plan, token) + lineEnd : lineEnd;
      out += lineEnd + blank.repeat(Math.max(0, token.breaks - 1)) + margin;
    } else if (token.isOnTabStop)
      out += '\t'.repeat(Math.ceil(Math.max(0, token.column - end) / style.tab));
    else if (token.gap > 1 && isLineComment(token)) out += text.slice(before.end, token.start);
    else if (token.gap > 0) out += token.gap === 1 ? ' ' : ' '.repeat(token.gap);
    end = token.column + token.width;

    if (token.kind === 'comment')
      out += printComment(plan, token, margin, formatCode).join(lineEnd);
    else if (token.kind === 'jsx')
      out += shiftJsx(text, elements.get(token.start)!, sourceMargin(plan, token), margin);
    else out += token.text;
  }
  return out;
}

function blankMargin({ style }: Plan, token: Token): string {
  const { placement, commentOffset, line } = token;
  if (!isCloser(token) || !commentOffset || !placement?.anchor) return whitespaceOf(style, line!);
  const inside = { ...placement, offset: commentOffset(token) };
  return whitespaceOf(style, lineFor(style, inside, placement.anchor.line!, 0));
}

function printComment(plan: Plan, token: Token, margin: string, formatCode: FormatCode): string[] {
  const { text, style, tokens } = plan;
  const next = tokens[token.index + 1]!;
  const startsLine = token.breaks > 0 || token.index === 1;
  const below = lineFor(style, { offset: 0, kind: 'comment' }, token.line!, token.column);
  const surroundings = {
    column: token.column,
    furtherColumn: below.indent,
    startsLine,
    endsLine: next.breaks > 0 || next.text === '',
    wasOnFirstColumn:
      token.start === 0 || (token.sourceBreaks > 0 && lineStart(text, token.start) === token.start),
    isHeader: isHeader(tokens, token),
    formatCode,
  };
  const lines = formatComment(token.text, style, surroundings);
  if (lines) {
    // The next layout will meet these lines, and must make the same of them.
    const isLine = isLineComment(token);
    const again = (): string | undefined =>
      formatComment(lines.join('\n'), style, surroundings)?.join('\n');
    const isSame = token.text.replace(/\r?\n[ \t]*/g, '\n ') === lines.join('\n');
    if (isLine ? lines.length > 1 && !startsLine : !isSame && again() !== lines.join('\n'))
      plan.followsSource = true;
    const further = startsLine ? margin : whitespaceOf(style, below);
    return lines.map((line, i) => (i === 0 ? line : further + line));
  }
  const [first, ...rest] = token.text.split(LINE_BREAK);
  if (rest.every((line) => /^\s*\*/.test(line)))
    return [first!, ...rest.map((line) => `${margin} ${line.trimStart()}`)];
  const old = sourceMargin(plan, token);
  return [first!, ...rest.map((line) => shift(line, old, margin))];
}

/** The first comment of a file, or its first run of `//`, unless it is a declaration's JSDoc. */
function isHeader(tokens: Token[], comment: Token): boolean {
  if (comment.previous.index > 0) return false;
  const first = tokens[1]!.text.startsWith('#!') ? 2 : 1;
  if (comment.index > first) {
    const run = tokens.slice(first, comment.index + 1);
    return run.every((one, i) => isLineComment(one) && (i === 0 || one.sourceBreaks === 1));
  }
  const next = tokens[comment.index + 1]!;
  const isAttached = next.kind !== 'comment' && next.sourceBreaks < 2 && next.text !== 'import';
  return !(comment.text.startsWith('/**') && isAttached);
}

/** The indentation of a token's line in the source. Lines inside other tokens do not count. */
function sourceMargin({ text, tokens }: Plan, token: Token): string {
  let at = token.index;
  while (at > 1 && tokens[at]!.sourceBreaks === 0) at--;
  return marginAt(text, tokens[at]!.start);
}

/** Moves a line as far as the line that it hangs from was moved. */
function shift(line: string, from: string, to: string): string {
  const { length } = /^[ \t]*/.exec(line)![0];
  return length === line.length ? '' : to + line.slice(Math.min(length, from.length));
}

/** JSX stays as it is written, and moves as a whole. Lines inside its strings cannot move. */
function shiftJsx(text: string, element: Node, old: string, margin: string): string {
  const strings = listNodes(element, AROUND_STRINGS).filter(({ type }) => STRING.test(type));
  return text.slice(element.start, element.end).replace(/(?<=[\n\r])[^\n\r]+/g, (line, offset) => {
    const at = element.start + offset;
    const isFixed = strings.some(({ node }) => node.start < at && at < node.end);
    return isFixed ? line : shift(line, old, margin);
  });
}
