import { Computed } from './censor.ts';
import type { Fields } from './fields.ts';
import { hasNamedItems } from './named-items.ts';
import { opaqueText } from './opaque.ts';
import { advance, advanceToItem, isRule, NOWHERE } from './redaction.ts';
import type { Cursor } from './redaction.ts';
import { OMITTED, put, Walker, whole } from './walker.ts';

const KEYED = new Set(['Map', 'Headers', 'URLSearchParams', 'FormData']);

/** Copies what objects, lists, maps and sets hold. */
export abstract class ContainerWalker extends Walker {
  /** Gives what stands for the copy of an object that was not a plain one. */
  protected label(_original: object, copy: unknown): unknown {
    return copy;
  }

  protected labelled(original: object, part: unknown): unknown {
    if (part === OMITTED) return part;
    return part instanceof Computed
      ? new Computed(this.label(original, part.value))
      : this.label(original, part);
  }

  protected contents(value: object, cursor: Cursor): unknown {
    if (Array.isArray(value)) return this.#list(value, cursor);
    if (Object.getPrototypeOf(value) === Object.prototype) return this.fields(value, cursor);
    const text = opaqueText(value);
    if (text !== undefined) return this.isShown(text) ? this.mark(text) : OMITTED;
    return this.labelled(value, this.#instance(value, cursor));
  }

  #instance(value: object, cursor: Cursor): unknown {
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    if (KEYED.has(tag)) return this.#map(value as Map<unknown, unknown>, cursor);
    if (tag === 'Set')
      return this.#list(firstItems(value as Set<unknown>, this.limits.entries), cursor);
    if (ArrayBuffer.isView(value)) return this.#list(value as Int32Array, cursor);
    const isBoxed = tag === 'String' || tag === 'Number' || tag === 'Boolean' || tag === 'BigInt';
    return isBoxed ? this.part(value.valueOf(), cursor) : this.fields(value, cursor);
  }

  protected fields(source: object, cursor: Cursor, keys = Object.keys(source)): unknown {
    const target: Fields = {};
    for (let index = 0; index < keys.length; index++) {
      if (this.isFull(index, keys.length)) {
        target['…'] = this.mark(`[cut: ${keys.length - index} more]`);
        break;
      }
      const key = keys[index]!;
      put(target, whole(this.string(key, NOWHERE)) as string, this.property(source, key, cursor));
    }
    return this.#unlessHidden(target);
  }

  #list(items: ArrayLike<unknown>, cursor: Cursor): unknown {
    const { redaction, path, ancestors } = this;
    const isNamed =
      redaction && Array.isArray(items) && hasNamedItems(items, path.at(-1), ancestors.at(-2));
    const copy: unknown[] = [];
    for (let index = 0; index < items.length; index++) {
      if (this.isFull(index, items.length)) {
        copy.push(this.mark(`[cut: ${items.length - index} more]`));
        break;
      }
      const name = isNamed && index % 2 === 1 ? String(items[index - 1]) : undefined;
      let verdict = advanceToItem(cursor, index);
      if (name !== undefined && !isRule(verdict)) {
        const named = advance(redaction!, cursor, name);
        verdict = isRule(named) ? named : [...verdict, ...named];
      }
      const part = this.member(items, `${index}`, verdict, name);
      // A removed item keeps its place, so that the others keep their indexes.
      put(copy, `${copy.length}`, part === OMITTED && isRule(verdict) ? undefined : part);
    }
    return this.#unlessHidden(copy);
  }

  /** An object where the keys are distinct strings, and a list of pairs otherwise. */
  #map(map: Map<unknown, unknown>, cursor: Cursor): unknown {
    const count = map.size ?? [...map].length;
    const pairs: [key: unknown, part: unknown][] = [];
    let index = 0;
    for (const [key, value] of map) {
      if (this.isFull(index, count)) {
        pairs.push(['…', this.mark(`[cut: ${count - index} more]`)]);
        break;
      }
      index++;
      const name = typeof key === 'string' || typeof key === 'number' ? String(key) : '';
      const part = this.property({ [name]: value }, name, cursor);
      if (part !== OMITTED) pairs.push([whole(this.part(key, NOWHERE)), part]);
    }
    const names = new Set(pairs.map(([key]) => key).filter((key) => typeof key === 'string'));
    const isObject = names.size === pairs.length;
    const copy: Fields | unknown[][] = isObject ? {} : pairs.map(([key]) => [key]);
    pairs.forEach(([key, part], at) =>
      Array.isArray(copy) ? put(copy[at]!, '1', part) : put(copy, key as string, part),
    );
    return this.#unlessHidden(copy);
  }

  #unlessHidden(copy: object): unknown {
    return this.shown.length > 0 && Object.keys(copy).length === 0 ? OMITTED : copy;
  }
}

/** As many items as could be shown, under the length of the whole set. */
function firstItems(set: Set<unknown>, count: number): ArrayLike<unknown> {
  const items: unknown[] = [];
  for (const item of set) if (items.push(item) >= count) break;
  return { ...items, length: set.size };
}
