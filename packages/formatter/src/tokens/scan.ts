import { visitorKeys } from 'oxc-parser';
import type { Comment } from 'oxc-parser';
import { Token } from './token.ts';
import type { Kind } from './token.ts';
import type { NodeOf, Visit } from './tree.ts';

const WORD = /#?(?:[\p{ID_Continue}$]|\u200c|\u200d|\\u\{?[\da-fA-F]+\}?)+/uy;
/** `<` and `>` stand alone, as in types. The tree says where they start a longer operator. */
const PUNCTUATOR = /\.\.\.|\?\.(?!\d)|=>|[=!]==?|\+\+|--|(?:\*\*|&&|\|\||\?\?|[-+*/%&|^])=?|[^]/y;
const SPACE = /[\s\u0085\u200b]/;

/** What the tree can say of an offset. 0 is nothing. */
const KINDS: Kind[] = ['keyword', 'name', 'literal', 'jsx', 'comment'];
const [NAME, LITERAL, JSX, COMMENT, OPERATION] = [1, 2, 3, 4, 5];
const MARKS = new Map(
  Object.keys(visitorKeys).map((type) => {
    if (/^(?:(?:Private)?Identifier|ThisExpression|Super|TSThisType|TS\w+Keyword)$/.test(type))
      return [type, NAME];
    if (/^Literal$|TemplateLiteral/.test(type)) return [type, LITERAL];
    if (/^(?:Binary|Assignment)Expression$/.test(type)) return [type, OPERATION];
    return [type, type.startsWith('JSX') ? JSX : 0];
  }),
);

/** Splits text into tokens and comments, with the help of its tree. */
export function scan(text: string, visits: readonly Visit[], comments: Comment[]): Token[] {
  const marks = new Uint8Array(text.length + 1);
  const ends = new Map<number, number>();
  /** By the end of a left operand: the length of its operator. */
  const operators = new Map<number, number>();
  const hashbang = /^#!.*/.exec(text);
  for (const { start, end } of hashbang
    ? [{ start: 0, end: hashbang[0].length }, ...comments]
    : comments) {
    marks[start] = COMMENT;
    ends.set(start, end);
  }
  for (const { node, type } of visits) {
    const mark = MARKS.get(type)!;
    if (mark === OPERATION) {
      const { left, operator } = node as NodeOf<'BinaryExpression'>;
      operators.set(left.end, operator.length);
    } else if (mark > 0) {
      marks[node.start] = mark;
      if (mark !== NAME) ends.set(node.start, node.end);
    }
  }

  let previous = new Token(0, 'punctuator', '', 0, 0);
  const tokens = [previous];
  const open: Token[] = [];
  let breaks = 0;
  for (let at = 0; at < text.length;) {
    const char = text[at]!;
    const code = text.charCodeAt(at);
    if (code <= 32 || (code > 126 && SPACE.test(char))) {
      if (code === 10 || code === 0x2028 || code === 0x2029) breaks++;
      else if (code === 13 && text[at + 1] !== '\n') breaks++;
      at++;
      continue;
    }
    const mark = marks[at]!;
    let kind = KINDS[mark]!;
    let end = mark > NAME ? ends.get(at)! : wordEnd(text, at);
    if (end === at) {
      kind = 'punctuator';
      if (char === '<' || char === '>') end += operators.get(previous.end) ?? 1;
      else end = '(),;:{}[]'.includes(char) ? at + 1 : matchEnd(PUNCTUATOR, text, at);
    }
    const token = new Token(tokens.length, kind, text.slice(at, end), at, breaks);
    tokens.push(token);
    token.previous = previous;
    if (kind !== 'comment') previous = previous.next = token;
    if (kind === 'punctuator') {
      if (char === '(' || char === '[' || char === '{') open.push(token);
      else if (char === ')' || char === ']' || char === '}')
        (token.partner = open.pop()!).partner = token;
    }
    at = end;
    breaks = 0;
  }
  previous.next = new Token(tokens.length, 'punctuator', '', text.length, breaks);
  previous.next.previous = previous;
  tokens.push(previous.next);
  return tokens;
}

/** Most words are ASCII, which a loop reads faster than the pattern does. */
function wordEnd(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
    if (isLetter || (code >= 48 && code <= 57) || code === 36 || code === 95) continue;
    return code > 126 || code === 92 || code === 35 ? matchEnd(WORD, text, start) : at;
  }
  return text.length;
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}
