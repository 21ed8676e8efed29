import { compute } from './censor.ts';
import { redactJson } from './json-redaction.ts';
import { CENSOR } from './redaction-rule.ts';
import type { RedactionRule } from './redaction-rule.ts';
import { advance, isRule, NOWHERE, ruleOf } from './redaction.ts';
import type { Cursor, Redaction, Verdict } from './redaction.ts';

/** Without one of these a text holds no pair, no credentials, no JSON object and no header. */
export const SIGNS = /[=@{\r]/;
const CREDENTIALS = /(?<=:\/\/)([^\s/?#:"]*)(?::([^\s/?#"]*))?@/g;
const HEADER = /(?<=^|\n)([\w-]+)(: ?)([^\r\n]+)(?=\r\n)/g;
const VALUE = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|(?:(?:Bearer|Basic) )?(?:(?!\\")[^\s&"])*/y;
const AFTER_VALUE = /^['`,.;)\]}]*(?:$|[\s&"\\])/;
/** An empty value at the end of a quoted string, which is no quoted value. */
const END_OF_STRING = /^['"](?:$|,[ "]| ?[}\]](?:$|[\s,}\]]))/;
const LONGEST_KEY = 200;
const FIXED: RedactionRule = { keys: [], paths: [], censor: CENSOR };

export function mayHoldSecret(redaction: Redaction, text: string): boolean {
  return redaction.hasPatterns || SIGNS.test(text);
}

/**
 * Redacts inside a text: `key=value` as in a query or a form, the members of JSON, a URL's
 * credentials, HTTP's header lines, and what the rules' patterns match. All else stays as written.
 */
export class TextRedactor {
  readonly #redaction: Redaction;
  readonly #results: string[];
  readonly #skipsFunctions: boolean;
  /** Whether a censor's function has changed the text. */
  hasComputed = false;

  /** @param done What censors' functions have put into the text, or true if they are all done. */
  constructor(redaction: Redaction, done: string[] | boolean = false) {
    this.#redaction = redaction;
    this.#results = typeof done === 'boolean' ? [] : done;
    this.#skipsFunctions = done === true;
  }

  redact(text: string, cursor: Cursor): string {
    let result = this.#structures(text, cursor);
    if (!this.#redaction.hasPatterns) return result;
    for (const rule of this.#redaction.rules) {
      for (const pattern of rule.patterns ?? []) {
        result = result.replace(pattern, (match) => match && this.#censor(rule, match, []));
      }
    }
    return result;
  }

  #structures(text: string, cursor: Cursor): string {
    let result = this.#pairs(text, cursor);
    if (result.includes('\r\n')) result = this.#headers(result);
    if (result.includes('@')) result = this.#credentials(result);
    if (!result.includes('{')) return result;
    return redactJson(result, cursor, {
      redaction: this.#redaction,
      inside: (inner, at) => this.#structures(inner, at),
      censor: (rule, value, key) => this.#replacement(rule, value, [key]),
    });
  }

  #pairs(text: string, cursor: Cursor): string {
    let result = '';
    let done = 0;
    let decodedTo = text.includes('%') ? 0 : text.length;
    for (let at = text.indexOf('='); at >= 0; at = text.indexOf('=', Math.max(at + 1, done))) {
      const key = keyBefore(text, at);
      const verdict = key === '' ? NOWHERE : this.#verdict(key, cursor);
      if (!isRule(verdict) && at < decodedTo) continue;
      VALUE.lastIndex = at + 1;
      const [value] = VALUE.exec(text)!;
      decodedTo = Math.max(decodedTo, at + 1 + value.length);
      const hidden = isRule(verdict)
        ? this.#pairValue(verdict, key, value, text.slice(at + 1))
        : this.#encoded(value, verdict);
      if (hidden === value) continue;
      result += text.slice(done, at + 1) + hidden;
      done = at + 1 + value.length;
    }
    return done === 0 ? text : result + text.slice(done);
  }

  /** `user[password]`, `user.password` and `--password` all name a password. */
  #verdict(key: string, cursor: Cursor): Verdict {
    if (isSimple(key)) return advance(this.#redaction, cursor, key);
    const name = decoded(key.replaceAll('+', ' ')).replace(/^-+/, '');
    let verdict: Verdict = ruleOf(this.#redaction, name) ?? cursor;
    for (const part of name.split(/[.[\]]+/)) {
      if (part !== '' && !isRule(verdict)) verdict = advance(this.#redaction, verdict, part);
    }
    return verdict;
  }

  #pairValue(rule: RedactionRule, key: string, value: string, rest: string): string {
    const isDone = (shown: string): boolean =>
      shown !== '' &&
      rest.startsWith(shown) &&
      AFTER_VALUE.test(rest.slice(shown.length, shown.length + 20));
    if (value === '' || END_OF_STRING.test(rest)) return value;
    if (isDone(rule.censor) || this.#results.some(isDone)) return value;
    const quote = /^(["']).*\1$/s.test(value) ? value[0]! : '';
    const secret = quote ? value.slice(1, -1) : decoded(value);
    const hidden = this.#censor(rule, secret, [key]);
    return hidden === secret ? value : quote + hidden + quote;
  }

  /** A parameter may hold a whole URL or JSON, encoded. */
  #encoded(value: string, cursor: Cursor): string {
    if (!/%(?:3d|7b|40)/i.test(value)) return value;
    const inner = decoded(value);
    if (inner === value) return value;
    const hidden = this.#structures(inner, cursor);
    return hidden === inner ? value : encodeURIComponent(hidden.replace(/[\ud800-\udfff]/gu, '?'));
  }

  #headers(text: string): string {
    return text.replace(HEADER, (line, name: string, colon: string, value: string) => {
      const rule = ruleOf(this.#redaction, name);
      return rule ? name + colon + this.#censor(rule, value, [name]) : line;
    });
  }

  /** Clients send a URL's credentials as the `authorization` header, so its rule covers both. */
  #credentials(text: string): string {
    const [header, auth, username, password] = [
      'authorization',
      'auth',
      'username',
      'password',
    ].map((key) => ruleOf(this.#redaction, key));
    const forUser = username ?? header ?? auth;
    return text.replace(CREDENTIALS, (_, user: string, secret: string | undefined) => {
      const name = forUser && user ? this.#censor(forUser, user, ['username']) : user;
      if (secret === undefined) return `${name}@`;
      return `${name}:${this.#censor(password ?? header ?? auth ?? FIXED, secret, ['password'])}@`;
    });
  }

  #censor(rule: RedactionRule, secret: string, path: string[]): string {
    const shown = this.#replacement(rule, secret, path) ?? '';
    return typeof shown === 'object' ? rule.censor : String(shown);
  }

  #replacement(rule: RedactionRule, secret: unknown, path: string[]): unknown {
    if (!rule.compute) return rule.remove ? undefined : rule.censor;
    if (this.#skipsFunctions || this.#results.includes(String(secret))) return secret;
    this.hasComputed = true;
    const result = compute(rule, secret, path);
    if (typeof result !== 'object') this.#results.push(String(result));
    return result;
  }
}

function keyBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && end - start < LONGEST_KEY && isKeyCode(text.charCodeAt(start - 1))) start--;
  return text.slice(start, end);
}

/** Whether a key has only letters, digits, `_` and `]`. */
function isSimple(key: string): boolean {
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code < 0x30 || code === 0x5b) return false;
  }
  return true;
}

/** Letters, digits, `_`, and `$%+-.[]`. */
function isKeyCode(code: number): boolean {
  if (code >= 0x61) return code <= 0x7a || code >= 0xc0;
  if (code >= 0x41) return code <= 0x5b || code === 0x5d || code === 0x5f;
  if (code >= 0x30) return code <= 0x39;
  return code === 0x24 || code === 0x25 || code === 0x2b || code === 0x2d || code === 0x2e;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  }
}
