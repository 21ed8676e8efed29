// The weaver's parser stops at the first error, and a pattern that is being typed nearly always has
// one. This reading never fails, and tells only what each word is for.
import { DESIGNATORS, lookUp, TYPE_FUNCTIONS } from './designators.ts';
import type { Context } from './designators.ts';

/** The protocol's names for them. */
export const TOKEN_TYPES = [
  'keyword',
  'modifier',
  'namespace',
  'type',
  'method',
  'property',
  'function',
  'decorator',
  'operator',
] as const;

export interface Token {
  type: (typeof TOKEN_TYPES)[number];
  text: string;
  start: number;
}

const WORD = String.raw`[\p{ID_Continue}$*#.+-]`;
const LEXEME = new RegExp(String.raw`"[^"]*"?|'[^']*'?|@?${WORD}+|&&|\|\||\S`, 'gu');
const LAST_WORD = new RegExp(String.raw`(?<!${WORD})@?${WORD}*$`, 'u');
const IS_WORD = new RegExp(`^@?${WORD}`, 'u');

function inside(outer: Context, opener: string, modifiers: readonly string[]): Context {
  const [designated] = lookUp(DESIGNATORS, opener) ?? [];
  if (outer === 'pointcut') return designated ?? (IS_WORD.test(opener) ? 'nothing' : outer);
  if (outer === 'rule' && designated) return designated;
  if (opener === '@') return 'annotation';
  const isSignature = outer === 'method' || outer === 'field';
  const isGroup = !IS_WORD.test(opener) || modifiers.includes(opener);
  return lookUp(TYPE_FUNCTIONS, opener) ?? (isSignature || !isGroup ? 'type' : outer);
}

function wordTokens(word: string, after: string, context: Context): Token[] {
  const whole = (type: Token['type']): Token[] => [{ type, text: word, start: 0 }];
  const opens = /^\s*\(/.test(after);
  if (context === 'pointcut' || (context === 'rule' && opens))
    return whole(
      lookUp(DESIGNATORS, word) || lookUp(TYPE_FUNCTIONS, word) ? 'keyword' : 'function',
    );
  if (word.startsWith('@') || context === 'annotation') return whole('decorator');
  if (context === 'predicate') return whole('function');
  if (context === 'category' || (opens && lookUp(TYPE_FUNCTIONS, word))) return whole('keyword');
  const isMethod = context === 'method' && after.startsWith('(');
  const isField = context === 'field' && /^\s*(?:\)|$)/.test(after);
  return Array.from(word.matchAll(/\.{2,}|\+|[^.+]+/g), ({ 0: text, index: start }): Token => {
    const isLast = start + text.length === word.length;
    if (/^[*.+]+$/.test(text)) return { type: 'operator', text, start };
    if (isLast && isMethod) return { type: text === 'new' ? 'keyword' : 'method', text, start };
    if (isLast && isField) return { type: 'property', text, start };
    return { type: !isLast && /^\p{Ll}/u.test(text) ? 'namespace' : 'type', text, start };
  });
}

/** The tokens of a pattern, and what may stand at its end. */
export function readPattern(
  pattern: string,
  form: Context,
  modifiers: readonly string[],
): { tokens: Token[]; context: Context } {
  const tokens: Token[] = [];
  const open: Context[] = [];
  let previous = '';
  for (const { 0: text, index: start } of pattern.matchAll(LEXEME)) {
    const context = open.at(-1) ?? form;
    const after = pattern.slice(start + text.length, start + text.length + 80);
    const isSignature = context === 'method' || context === 'field';
    if (text === '(') open.push(inside(context, previous, modifiers));
    else if (text === ')') open.pop();
    else if (/^(?:&&|\|\||!)$/.test(text)) tokens.push({ type: 'operator', text, start });
    else if (isSignature && modifiers.includes(text) && /^\s/.test(after))
      tokens.push({ type: 'modifier', text, start });
    else if (IS_WORD.test(text) && context !== 'nothing') {
      for (const token of wordTokens(text, after, context))
        tokens.push({ ...token, start: start + token.start });
    }
    previous = text;
  }
  const isInQuotes = /^(["'])(?!.*\1$)/s.test(previous);
  return { tokens, context: isInQuotes ? 'nothing' : (open.at(-1) ?? form) };
}

/** The dotted name with which a text ends. It may be empty. */
export function lastWord(text: string): string {
  return LAST_WORD.exec(text)?.[0] ?? '';
}
