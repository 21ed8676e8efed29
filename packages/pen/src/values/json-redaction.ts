import { print } from './print.ts';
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

// The signs are those of a failed assertion's diff.
const START = /(?:\[\s*){0,8}\{[\s+-]*(?:["']|[\w$]+:)/g;
// A string that the text ends in counts as closed.
const STRING = ['"', "'", '`']
  .map((q) => `${q}[^${q}\\\\]*(?:\\\\[^][^${q}\\\\]*)*${q}?`)
  .join('|');
// The groups are a string or a word, and the sign that makes it a key.
const TOKEN = new RegExp(`(${STRING}|[^\\s"{}[\\],:]+)(\\s*(?::|=>))?|[{}[\\],]`, 'g');

/**
 * Redacts the JSON in a text, and objects as `util.inspect` prints them. It reads tokens and does
 * not parse, so that it also serves for JSON that is cut short or stands in a sentence, and keeps
 * the digits of large numbers.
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
    const [token, word, sign] = match;
    const top = open.at(-1);
    at = match.index + token.length;
    let shown: string | undefined;
    if (token === '}' || token === ']') open.pop();
    else if (token === ',') {
      verdict = top?.index === undefined ? NOWHERE : advanceToItem(top.cursor, ++top.index);
    } else if (isRule(verdict)) {
      const isDone =
        verdict.censor !== '' &&
        text.startsWith(verdict.censor, match.index) &&
        /^\s*[,}\]]/.test(text.slice(match.index + verdict.censor.length));
      at = isDone ? match.index + verdict.censor.length : endOfValue(text, match.index);
      if (!isDone) shown = censored(text.slice(match.index, at), verdict, key, how);
      verdict = NOWHERE;
    } else if (token === '{' || token === '[') {
      open.push({ cursor: verdict, index: token === '[' ? 0 : undefined });
      verdict = token === '[' ? advanceToItem(verdict, 0) : NOWHERE;
    } else if (sign !== undefined) {
      key = String(parsed(word!));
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

/** A value ends before the next comma or closing bracket of its own level. */
function endOfValue(text: string, from: number): number {
  let at = from;
  for (let depth = 0; ;) {
    const match = find(TOKEN, text, at);
    if (!match) return text.length;
    const [token] = match;
    const closes = token === '}' || token === ']';
    if (depth === 0 && (closes || token === ',')) return at;
    if (closes) depth--;
    else if (token === '{' || token === '[') depth++;
    at = match.index + token.length;
  }
}

function censored(source: string, rule: RedactionRule, key: string, how: JsonCensor): string {
  const secret = parsed(source);
  const shown = how.censor(rule, secret, key);
  if (shown === secret) return source;
  if (source.startsWith("'") && typeof shown === 'string') return print(shown, false);
  return typeof shown === 'bigint' ? `${shown}` : (JSON.stringify(shown) ?? 'null');
}

function parsed(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    // A word, or a string that is cut short or is not JSON's.
    return source.replace(/^["'`]|["'`]$/g, '').replace(/\\(["'\\])/g, '$1');
  }
}
