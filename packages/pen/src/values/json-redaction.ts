import type { RedactionRule } from './redaction-rule.ts';
import { advance, advanceToItem, isRule, NOWHERE } from './redaction.ts';
import type { Cursor, Redaction, Verdict } from './redaction.ts';

/** What the rest of redaction does for JSON that stands in a text. */
export interface JsonCensor {
  redaction: Redaction;
  /** Redacts inside a string that had escapes. */
  inside(text: string, cursor: Cursor): string;
  /** What to show for a secret. */
  censor(rule: RedactionRule, value: unknown, key: string): unknown;
}

/** An object, or an array with the index of its current item. */
interface Open {
  cursor: Cursor;
  index: number | undefined;
}

const START = /(?:\[\s*){0,8}\{\s*"/g;
// A string that the text ends in counts as closed. The group is the colon after a key.
const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?(\s*:)?|[{}[\],]|[^\s"{}[\],]+/g;

/**
 * Redacts the JSON in a text. It reads tokens and does not parse, so that it also serves for JSON
 * that is cut short or stands in a sentence, and keeps the digits of large numbers.
 */
export function redactJson(text: string, cursor: Cursor, how: JsonCensor): string {
  const open: Open[] = [];
  let result = '';
  let done = 0;
  let at = 0;
  let verdict: Verdict = NOWHERE;
  let key = '';
  for (;;) {
    if (open.length === 0) {
      const start = find(START, text, at);
      if (!start) break;
      [at, verdict] = [start.index, cursor];
    }
    const match = find(TOKEN, text, at);
    if (!match) break;
    const [token, colon] = match;
    const top = open.at(-1);
    at = match.index + token.length;
    let shown: string | undefined;
    if (token === '}' || token === ']') open.pop();
    else if (token === ',') {
      verdict = top?.index === undefined ? NOWHERE : advanceToItem(top.cursor, ++top.index);
    } else if (isRule(verdict)) {
      if (token === '{' || token === '[') at = endOfNesting(text, at);
      shown = censored(text.slice(match.index, at), verdict, key, how);
      verdict = NOWHERE;
    } else if (token === '{' || token === '[') {
      open.push({ cursor: verdict, index: token === '[' ? 0 : undefined });
      verdict = token === '[' ? advanceToItem(verdict, 0) : NOWHERE;
    } else if (colon !== undefined) {
      key = String(parsed(token.slice(0, -colon.length)));
      verdict = advance(how.redaction, top!.cursor, key);
    } else if (token.startsWith('"') && token.includes('\\')) {
      const inner = String(parsed(token));
      const hidden = how.inside(inner, verdict);
      if (hidden !== inner) shown = JSON.stringify(hidden);
    }
    if (shown === undefined) continue;
    result += text.slice(done, match.index) + shown;
    done = at;
  }
  return done === 0 ? text : result + text.slice(done);
}

function find(expression: RegExp, text: string, from: number): RegExpExecArray | null {
  expression.lastIndex = from;
  return expression.exec(text);
}

function endOfNesting(text: string, from: number): number {
  let at = from;
  for (let depth = 1; depth > 0;) {
    const match = find(TOKEN, text, at);
    if (!match) return text.length;
    const [token] = match;
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    at = match.index + token.length;
  }
  return at;
}

function censored(source: string, rule: RedactionRule, key: string, how: JsonCensor): string {
  const secret = parsed(source);
  const shown = how.censor(rule, secret, key);
  if (shown === secret) return source;
  return typeof shown === 'bigint' ? `${shown}` : (JSON.stringify(shown) ?? 'null');
}

function parsed(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    // A string that is cut short, or has an escape that JSON lacks.
    return source.replace(/^"|"$/g, '').replace(/\\(["\\])/g, '$1');
  }
}
