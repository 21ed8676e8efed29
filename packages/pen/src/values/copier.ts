import { errorLike, hiddenKeys, publicForm } from './error-copy.ts';
import { cut } from './cut.ts';
import { defineField, setField } from './fields.ts';
import type { Fields } from './fields.ts';
import { opaqueText } from './opaque.ts';
import type { Limits } from './policy.ts';
import { advance, advanceToItem, advanceToNamed, NOWHERE } from './redaction.ts';
import type { Cursor, Redaction } from './redaction.ts';
import { isError, threw } from './thrown.ts';

const KEYED = new Set(['Map', 'Headers', 'URLSearchParams', 'FormData']);

/**
 * Makes one deep copy that is safe to keep and to print: redacted, within the limits, without
 * cycles, and made only of primitives, arrays, plain objects and errors. It never throws.
 */
export class Copier {
  readonly root: Cursor;
  readonly #limits: Limits;
  readonly #redaction: Redaction | undefined;
  readonly #ancestors: object[] = [];
  #values: number;
  #characters: number;

  constructor(limits: Limits, redaction: Redaction | undefined) {
    this.root = redaction?.root ?? NOWHERE;
    this.#limits = limits;
    this.#redaction = redaction;
    this.#values = limits.values;
    this.#characters = limits.characters * 4;
  }

  /** Gives what stands for text that describes a value rather than being one. */
  protected mark(text: string): unknown {
    return text;
  }

  /** Gives what stands for the copy of an object that was not a plain one. */
  protected label(_original: object, copy: unknown): unknown {
    return copy;
  }

  value(value: unknown, cursor: Cursor): unknown {
    this.#values--;
    if (typeof value === 'string') return this.#string(value);
    if (typeof value === 'symbol') return this.mark(value.toString());
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return value;
    if (this.#ancestors.includes(value)) return this.mark('[Circular]');
    if (this.#ancestors.length > this.#limits.depth) return this.mark('[cut: too deep]');
    this.#ancestors.push(value);
    try {
      return this.#object(value, cursor);
    } catch (error) {
      return this.mark(threw(error));
    } finally {
      this.#ancestors.pop();
    }
  }

  property(owner: object, key: string, cursor: Cursor): unknown {
    const next = this.#redaction ? advance(this.#redaction, cursor, key) : cursor;
    if (typeof next === 'string') return this.mark(next);
    try {
      return this.value((owner as Fields)[key], next);
    } catch (error) {
      return this.mark(threw(error));
    }
  }

  /** Copies a value that goes by a name, for redaction to match. */
  named(key: string, value: unknown): unknown {
    const cursor = this.#redaction ? advanceToNamed(this.#redaction, key) : this.root;
    return typeof cursor === 'string' ? this.mark(cursor) : this.value(value, cursor);
  }

  /** Copies the properties of `owner`, as `fields` holds them. Only a proxy can make this throw. */
  rootFields(fields: object, owner: object): Fields {
    this.#ancestors.push(owner);
    return this.#fields(fields, this.root);
  }

  #fields(source: object, cursor: Cursor): Fields {
    const target: Fields = {};
    const keys = Object.keys(source);
    for (let index = 0; index < keys.length; index++) {
      if (this.#isFull(index, keys.length)) {
        target['…'] = this.mark(`[cut: ${keys.length - index} more]`);
        break;
      }
      const key = keys[index]!;
      setField(target, this.#string(key), this.property(source, key, cursor));
    }
    return target;
  }

  /** The mark takes the place of the last entry, so that a copy of a copy is cut no further. */
  #isFull(index: number, count: number): boolean {
    const { entries } = this.#limits;
    return (count > entries && index >= entries - 1) || this.#values <= 0;
  }

  #string(text: string): string {
    // Short strings stay whole after the allowance is spent; the count of values bounds them.
    const allowed = Math.min(this.#limits.characters, Math.max(this.#characters, 200));
    this.#characters -= Math.min(text.length, allowed);
    return text.length > allowed ? cut(text, allowed) : text;
  }

  #object(value: object, cursor: Cursor): unknown {
    if (Array.isArray(value)) return this.#list(value, value.length, cursor);
    const isPlain = Object.getPrototypeOf(value) === Object.prototype;
    if (!isPlain) {
      if (isError(value)) return this.#error(value, cursor);
      const text = opaqueText(value);
      if (text !== undefined) return this.mark(text);
    }
    const { toJSON } = value as { toJSON?: unknown };
    const data: unknown = typeof toJSON === 'function' ? toJSON.call(value, '') : value;
    if (data === value && isPlain) return this.#fields(value, cursor);
    return this.label(
      value,
      data === value ? this.#instance(value, cursor) : this.value(data, cursor),
    );
  }

  #instance(value: object, cursor: Cursor): unknown {
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    if (KEYED.has(tag)) return this.#map(value as Map<unknown, unknown>, cursor);
    if (tag === 'Set')
      return this.#list(value as Set<unknown>, (value as Set<unknown>).size, cursor);
    if (ArrayBuffer.isView(value)) {
      return this.#list(value as Int32Array, (value as Int32Array).length, cursor);
    }
    const isBoxed = tag === 'String' || tag === 'Number' || tag === 'Boolean' || tag === 'BigInt';
    return isBoxed ? this.value(value.valueOf(), cursor) : this.#fields(value, cursor);
  }

  #list(items: Iterable<unknown>, count: number, cursor: Cursor): unknown[] {
    const copy: unknown[] = [];
    for (const item of items) {
      if (this.#isFull(copy.length, count)) {
        copy.push(this.mark(`[cut: ${count - copy.length} more]`));
        break;
      }
      const next = this.#redaction ? advanceToItem(this.#redaction, cursor, copy.length) : cursor;
      copy.push(typeof next === 'string' ? this.mark(next) : this.value(item, next));
    }
    return copy;
  }

  /** An object where the keys are distinct strings, and a list of pairs otherwise. */
  #map(map: Map<unknown, unknown>, cursor: Cursor): unknown {
    const count = map.size ?? [...map].length;
    const pairs: unknown[][] = [];
    const names = new Set<string>();
    for (const [key, value] of map) {
      if (this.#isFull(pairs.length, count)) {
        names.add('…');
        pairs.push(['…', this.mark(`[cut: ${count - pairs.length} more]`)]);
        break;
      }
      if (typeof key === 'string') names.add(key);
      const name = typeof key === 'string' || typeof key === 'number' ? String(key) : '';
      pairs.push([this.value(key, NOWHERE), this.property({ [name]: value }, name, cursor)]);
    }
    return names.size === pairs.length ? Object.fromEntries(pairs) : pairs;
  }

  #error(error: Error, cursor: Cursor): Error {
    const read = (key: string): unknown => this.property(error, key, cursor);
    const prototype = error instanceof Error ? Object.getPrototypeOf(error) : Error.prototype;
    const copy = errorLike(prototype, read('name'), read('message'), read('stack'));
    for (const key of hiddenKeys(error)) defineField(copy, key, read(key), false);
    const own = this.#fields(publicForm(error, copy), cursor);
    for (const key of Object.keys(own)) defineField(copy, key, own[key], true);

    const censor = this.#redaction && advance(this.#redaction, cursor, 'message');
    if (typeof censor === 'string' && typeof copy.stack === 'string') {
      // The stack repeats the message.
      const frames = copy.stack.search(/\n\s+at /);
      copy.stack = `${copy.name}: ${censor}${frames < 0 ? '' : copy.stack.slice(frames)}`;
    }
    return copy;
  }
}
