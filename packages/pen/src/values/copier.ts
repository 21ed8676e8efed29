import { isAxiosResponse } from './built-in/clients.ts';
import { Credential } from './built-in/parts.ts';
import { Computed, inheritComputed, noteComputed } from './censor.ts';
import { ContainerWalker } from './container-walker.ts';
import { errorLike, hiddenKeys, isCopyOfForm, markCopyOfForm, reheaded } from './error-copy.ts';
import { defineField } from './fields.ts';
import type { Fields } from './fields.ts';
import { print } from './print.ts';
import { formOf, isOrdinary } from './public-form.ts';
import type { Form } from './public-form.ts';
import { CENSOR } from './redaction-rule.ts';
import { advance, advanceToNamed, isRule, NOWHERE } from './redaction.ts';
import type { Cursor } from './redaction.ts';
import type { Serializer } from './serializers.ts';
import { isError } from './thrown.ts';
import { allowanceOf, OMITTED, whole } from './walker.ts';
import type { Allowance } from './walker.ts';

const ERROR_PARTS = ['name', 'message', 'stack'];

/**
 * Makes one deep copy that is safe to keep and to print: serialized, redacted, within the limits,
 * without cycles, and made only of primitives, arrays, plain objects and errors. It never throws.
 */
export class Copier extends ContainerWalker {
  /** An object that is copied without its hooks, as one of them has asked for that. */
  #bare: unknown;
  /** One for all that is rendered for hooks, which could else multiply the work at each level. */
  #forHooks: Allowance | undefined;

  /** @param byKey Serializers for the value's own properties. */
  copy(value: unknown, byKey?: ReadonlyMap<string, Serializer>): unknown {
    this.byKey = byKey;
    return whole(this.part(value, this.redaction?.root ?? NOWHERE));
  }

  /** Copies a value that goes by a name, for redaction to match. */
  named(key: string, value: unknown): unknown {
    const verdict = this.redaction ? advanceToNamed(this.redaction, key) : NOWHERE;
    const part = this.member({ [key]: value }, key, verdict);
    return part === OMITTED ? this.mark('') : whole(part);
  }

  /** Copies no more of an object than its own text shows. */
  shownBy(text: string, value: object): unknown {
    this.shown.push(text);
    return this.copy(value) ?? this.label(value, {});
  }

  protected object(value: object, cursor: Cursor): unknown {
    if (isOrdinary(value, this.policy)) {
      if (Array.isArray(value)) return this.contents(value, cursor);
      const keys = Object.keys(value);
      const hasForm = keys.includes('statusText') && isAxiosResponse(value);
      if (!hasForm) return this.fields(value, cursor, keys);
    }
    if (value instanceof Credential) return this.mark(CENSOR);
    if (isError(value)) return this.#error(value, cursor);
    const form = this.#formOf(value, cursor);
    if (form === undefined) return this.contents(value, cursor);
    const { data, shown, text } = form;
    const part = this.#within(shown, () => {
      if (data === undefined && text !== undefined) return OMITTED;
      // A serializer may give its argument back, or a cleaned clone of it.
      return isOfSameClass(data, value)
        ? this.contents(data, cursor)
        : this.labelled(value, this.part(data, cursor));
    });
    if (part !== OMITTED) return part;
    if (text !== undefined) return this.isShown(text) ? this.text(text, cursor) : OMITTED;
    return this.shown.length > 0 ? OMITTED : this.label(value, {});
  }

  #formOf(value: object, cursor: Cursor): Form | undefined {
    if (value === this.#bare) return undefined;
    return formOf(value, cursor, this.policy, (inner, owner) => this.#reveal(inner, owner));
  }

  #reveal(value: unknown, owner: object): string {
    const allowance = (this.#forHooks ??= allowanceOf(this.limits));
    if (allowance.values <= 0) return '…';
    const copier = new Copier({ ...this.policy, redaction: undefined }, allowance);
    copier.#forHooks = allowance;
    if (value === owner) copier.#bare = owner;
    copier.ancestors.push(...this.ancestors.filter((ancestor) => ancestor !== copier.#bare));
    return print(copier.copy(value), true);
  }

  #within(shown: string | undefined, copy: () => unknown): unknown {
    if (shown === undefined) return copy();
    this.shown.push(shown);
    try {
      return copy();
    } finally {
      this.shown.pop();
    }
  }

  /** An error stays one, with its name, message, stack and cause. A form gives its properties. */
  #error(error: Error, cursor: Cursor): Error {
    const form = this.#errorForm(error, cursor);
    const source = form?.data ?? error;
    const parts = new Map<string, unknown>();
    for (const key of [...ERROR_PARTS, ...hiddenKeys(error)])
      parts.set(key, this.property(Object.hasOwn(source, key) ? source : error, key, cursor));
    const prototype = error instanceof Error ? Object.getPrototypeOf(error) : Error.prototype;
    const [name, message, stack] = ERROR_PARTS.map((key) => whole(parts.get(key)));
    const copy = errorLike(prototype, name, message, stack);
    if (form || isCopyOfForm(error)) markCopyOfForm(copy);

    const keys = Object.keys(source);
    for (const [key, part] of parts) {
      if (part instanceof Computed) noteComputed(copy, key, part.value);
      if (keys.includes(key) || !ERROR_PARTS.includes(key))
        defineField(copy, key, whole(part), keys.includes(key));
    }
    const others = keys.filter((key) => !parts.has(key));
    const own = (whole(this.#within(form?.shown, () => this.fields(source, cursor, others))) ??
      {}) as Fields;
    for (const key of Object.keys(own)) defineField(copy, key, own[key], true);
    inheritComputed(copy, own);

    // The stack repeats the message.
    const isCensored = this.redaction && isRule(advance(this.redaction, cursor, 'message'));
    const isReplaced =
      Object.hasOwn(source, 'message') && source !== error && message !== error.message;
    if (isCensored || isReplaced) copy.stack = reheaded(copy);
    return copy;
  }

  #errorForm(error: Error, cursor: Cursor): { data: object; shown?: string } | undefined {
    if (isCopyOfForm(error)) return undefined;
    try {
      const form = this.#formOf(error, cursor);
      if (form === undefined) return undefined;
      const { text, shown = text, data = text === undefined ? {} : error } = form;
      const isFields = typeof data === 'object' && data !== null && !Array.isArray(data);
      return { data: isFields ? data : {}, shown };
    } catch {
      // What it would have left out is not known.
      return { data: {} };
    }
  }
}

function isOfSameClass(data: unknown, value: object): data is object {
  if (typeof data !== 'object' || data === null) return false;
  const prototype = Object.getPrototypeOf(data);
  return (
    data === value || (prototype === Object.getPrototypeOf(value) && prototype !== Object.prototype)
  );
}
