import { NEW_LINE } from '../runtime/platform.ts';
import { Copier } from './copier.ts';
import { head } from './cut.ts';
import { escapeControls } from './escape.ts';
import { policy } from './policy.ts';
import { errorLines, print, Tagged } from './print.ts';
import type { Cursor } from './redaction.ts';
import { snapshotError } from './snapshot.ts';
import { className, isError, summarize, threw } from './thrown.ts';

/** Keeps what a reader wants to see and data has no place for: the names of classes. */
class DisplayCopier extends Copier {
  protected override mark(text: string): unknown {
    return new Tagged(text);
  }

  protected override label(original: object, copy: unknown): unknown {
    const name = className(original);
    return name === '' || name === 'Object' ? copy : new Tagged(name, copy);
  }
}

/** A getter may be costly or change things, so one who only watches a program leaves it alone. */
class OnlookerCopier extends DisplayCopier {
  override property(owner: object, key: string, cursor: Cursor): unknown {
    const isGetter = !isError(owner) && Object.getOwnPropertyDescriptor(owner, key)?.get;
    return isGetter ? this.mark('[Getter]') : super.property(owner, key, cursor);
  }
}

/** How `renderValue` shortens and redacts. */
export interface RenderOptions {
  /** The most characters in the result. The default is 200. */
  maxLength?: number;
  /** Levels of nesting below the value. The default is 3. */
  depth?: number;
  /** The name that the value goes by, such as a parameter's, for redaction to match. */
  key?: string;
  /** With false, own getters are shown as `[Getter]` and not called. */
  getters?: boolean;
}

/**
 * Renders any value as one short line, under pen's redaction. It never throws, and calls no
 * `toString`; it does call own getters and `toJSON`.
 *
 * @example
 * renderValue(new User('ann', 'hunter2')); // User { name: 'ann', password: [Redacted] }
 */
export function renderValue(value: unknown, options: RenderOptions = {}): string {
  const { maxLength = 200, depth = 3, key } = options;
  const { limits, redaction } = policy.current;
  // No more is copied than could be shown: a value takes three characters at the least.
  const values = Math.min(limits.values, Math.ceil(maxLength / 3) + 1);
  const characters = Math.min(limits.characters, maxLength + 100);
  const Kind = options.getters === false ? OnlookerCopier : DisplayCopier;
  const copier = new Kind({ ...limits, depth, values, characters }, redaction);
  const copy = key === undefined ? copier.value(value, copier.root) : copier.named(key, value);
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
  const copier = new DisplayCopier(policy.current.limits, policy.current.redaction);
  return print(copier.value(value, copier.root), true);
}

/** A value as `%s` shows it: by its own `toString` if it has one, and else by its structure. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'function') return inspect(value);
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    if (isError(value)) return summarize(snapshotError(value));
    return describesItself(value) ? String(value.toString()) : inspect(value);
  } catch (error) {
    return threw(error);
  }
}

/** Built-in kinds of `toString` do not count: they would hide contents, or get round redaction. */
export function describesItself(value: object): boolean {
  const { toString } = value;
  if (typeof toString !== 'function' || toString === Object.prototype.toString) return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Date) return false;
  if (value instanceof URLSearchParams) return false;
  // Another realm has an `Object.prototype.toString` of its own.
  return (
    !Function.prototype.toString.call(toString).includes('[native code]') || value instanceof URL
  );
}
