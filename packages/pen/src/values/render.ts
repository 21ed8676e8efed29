import { NEW_LINE } from '../runtime/platform.ts';
import { isBuiltIn } from './built-in/recognize.ts';
import { contentsOf, namesSecret, shows } from './contents.ts';
import { Copier } from './copier.ts';
import { head } from './cut.ts';
import { DisplayCopier } from './display-copier.ts';
import { escapeControls } from './escape.ts';
import { hasHook, hookOf, INSPECT } from './hooks.ts';
import { OnlookerCopier } from './onlooker-copier.ts';
import { policy } from './policy.ts';
import { errorLines, print, Tagged, valueText } from './print.ts';
import { ISO_DATE } from './public-form.ts';
import { NOWHERE } from './redaction.ts';
import { classSerializer } from './serializers.ts';
import { snapshotError } from './snapshot.ts';
import { isError, summarize, threw } from './thrown.ts';

/** A shorter string, such as a currency, turns up in texts by chance. */
const SHORTEST_SECRET = 4;

/** How `renderValue` shortens and redacts. */
export interface RenderOptions {
  /** The most characters in the result. The default is 200. */
  maxLength?: number;
  /** Levels of nesting below the value. The default is 3. */
  depth?: number;
  /** The name that the value goes by, such as a parameter's, for redaction to match. */
  key?: string;
  /** With false, no getter or proxy's trap runs: they are shown as `[Getter]` and `[Proxy]`. */
  getters?: boolean;
}

/**
 * Renders any value as one short line, under pen's redaction. It never throws, and calls no
 * `toString`; it does call own getters, `toJSON`, `util.inspect.custom` and serializers.
 *
 * @example
 * renderValue(new User('ann', 'hunter2')); // User { name: 'ann', password: [Redacted] }
 */
export function renderValue(value: unknown, options: RenderOptions = {}): string {
  const { maxLength = 200, depth = 3, key } = options;
  const { limits } = policy.current;
  // No more is copied than could be shown: a value takes three characters at the least.
  const values = Math.min(limits.values, Math.ceil(maxLength / 3) + 1);
  const characters = Math.min(limits.characters, maxLength + 100);
  const Kind = options.getters === false ? OnlookerCopier : DisplayCopier;
  const copier = new Kind({ ...policy.current, limits: { ...limits, depth, values, characters } });
  const copy = key === undefined ? copier.copy(value) : copier.named(key, value);
  const text = escapeControls(print(copy, false));
  return text.length > maxLength ? `${head(text, Math.max(0, maxLength - 1))}…` : text;
}

/**
 * Renders an error on several lines, as pen's own formatters do: stack, properties, members and
 * causes, under pen's redaction. Never throws.
 */
export function renderError(error: unknown, newLine: string = NEW_LINE): string {
  return errorLines(snapshotError(error)).join(newLine);
}

/** The whole structure of a value, for `%O`. */
export function inspect(value: unknown): string {
  return print(new DisplayCopier(policy.current).copy(value), true);
}

/** A value as `%s` shows it: by its own `toString` if it has one, and else by its structure. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'function') return inspect(value);
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    if (isError(value)) return summarize(snapshotError(value));
    if (isBuiltIn(value) || classSerializer(policy.current.serializers, value)) {
      const copy = new DisplayCopier(policy.current).copy(value);
      return copy instanceof Tagged ? copy.printBare() : valueText(copy);
    }
    return describesItself(value) ? ownText(value) : inspect(value);
  } catch (error) {
    return threw(error);
  }
}

/** The result of `toString`, or where that may give something away, the part of it that is safe. */
function ownText(value: object): string {
  const text = String(value.toString());
  if (isTrusted(text, value)) return text;
  const copier = new DisplayCopier(policy.current);
  return print(hookOf(value, INSPECT) ? copier.copy(value) : copier.shownBy(text, value), true);
}

function isTrusted(text: string, value: object): boolean {
  const { current } = policy;
  const { redaction } = current;
  const hides = hasHook(value);
  if (!redaction && !hides) return true;
  if (redaction && namesSecret(text, redaction, redaction.root)) return false;
  // Whether the text has the secret cannot be told: it may be encoded, or be there in part.
  const { hasSecret, strings } = contentsOf(value, redaction?.root ?? NOWHERE, current);
  if (hasSecret || !hides) return !hasSecret;
  const copy = new Copier({ ...current, redaction: undefined }).copy(value);
  if (typeof copy === 'string' && ISO_DATE.test(copy)) return true;
  const open = print(copy, true);
  if (hookOf(value, INSPECT)) return shows(open, text);
  return !strings.some(
    (held) => held.length >= SHORTEST_SECRET && shows(text, held) && !shows(open, held),
  );
}

/** Built-in kinds of `toString` do not count: they would hide contents, or get round redaction. */
export function describesItself(value: object): boolean {
  const { toString } = value;
  if (typeof toString !== 'function' || toString === Object.prototype.toString) return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Date) return false;
  if (value instanceof URLSearchParams) return false;
  // Another realm has an `Object.prototype.toString` of its own.
  return !Function.prototype.toString.call(toString).includes('[native code]');
}
