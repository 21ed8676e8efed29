import { getters } from './error-copy.ts';
import { escapeControls } from './escape.ts';
import type { Fields } from './fields.ts';
import { hookOf } from './hooks.ts';
import type { Policy } from './policy.ts';
import { advance, advanceToItem, isRule, NOWHERE } from './redaction.ts';
import type { Cursor, Redaction, Verdict } from './redaction.ts';

/** What an object really holds, whatever it shows: by this its own text is judged. */
export interface Contents {
  /** Whether anything in it is redacted, or could be, in a part that was too large to search. */
  hasSecret: boolean;
  /** The strings and numbers under redacted keys. */
  secrets: string[];
  /** All other strings. */
  strings: string[];
}

export function contentsOf(root: object, start: Cursor, { limits, redaction }: Policy): Contents {
  const contents: Contents = { hasSecret: false, secrets: [], strings: [] };
  const ancestors: object[] = [];
  const seen = new Set<object>();
  let room = limits.values;

  function visit(value: unknown, verdict: Verdict): void {
    const isSecret = isRule(verdict);
    if (isSecret) contents.hasSecret = true;
    if (typeof value !== 'object' || value === null) {
      if (isSecret && value != null) contents.secrets.push(String(value));
      else if (typeof value === 'string') contents.strings.push(value);
      return;
    }
    // An object that has been met is looked at again only where other rules could apply.
    const isKnown = !isSecret && verdict.length === 0 && seen.has(value);
    if (isKnown || ancestors.includes(value) || ArrayBuffer.isView(value)) return;
    if (room-- <= 0 || ancestors.length > limits.depth) return void (contents.hasSecret = true);
    seen.add(value);
    ancestors.push(value);
    try {
      members(value, verdict);
      visit(hookOf(value, 'toJSON')?.call(value, ''), verdict);
    } catch {
      contents.hasSecret = true;
    }
    ancestors.pop();
  }

  function members(value: object, verdict: Verdict): void {
    const below = (key: string): Verdict =>
      isRule(verdict) || !redaction ? verdict : advance(redaction, verdict, key);
    if (Array.isArray(value) || value instanceof Set) {
      let index = 0;
      for (const item of value)
        visit(item, isRule(verdict) ? verdict : advanceToItem(verdict, index++));
      return;
    }
    if (value instanceof Map) for (const [key, item] of value) visit(item, below(String(key)));
    const inherited = getters(Object.getPrototypeOf(value) ?? Object.prototype);
    for (const key of [...Object.getOwnPropertyNames(value), ...inherited]) {
      const next = below(key);
      // No getter is run but that of a redacted key.
      visit(
        isRule(next) ? (value as Fields)[key] : Object.getOwnPropertyDescriptor(value, key)?.value,
        next,
      );
    }
  }

  visit(root, start);
  if (!redaction) contents.hasSecret = false;
  return contents;
}

/** Whether a text has a value in it, as it is or as a quoted string would have it. */
export function shows(text: string, value: unknown): boolean {
  const plain = String(value);
  return (
    text.includes(plain) ||
    text.includes(JSON.stringify(plain).slice(1, -1)) ||
    text.includes(escapeControls(plain.replace(/['\\]/g, '\\$&')))
  );
}

/** Whether a text gives a value to a redacted key, which may be one of a private field. */
export function namesSecret(text: string, redaction: Redaction, cursor: Cursor = NOWHERE): boolean {
  for (const [, key] of text.matchAll(/(?<![\w$-])([\w$-]+)['"]?\s*[:=]/g)) {
    if (isRule(advance(redaction, cursor, key!))) return true;
  }
  return false;
}
