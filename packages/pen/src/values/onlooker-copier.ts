import { DisplayCopier } from './display-copier.ts';
import { hasHook, INSPECT } from './hooks.ts';
import { Tagged } from './print.ts';
import type { Cursor } from './redaction.ts';
import { classSerializer } from './serializers.ts';
import { isError } from './thrown.ts';
import { chainOf, disguises, hasGetter, isInert, isObject, nameOfClass } from './program-code.ts';
import { isProxy } from './proxies.ts';

/** What stands for a value that must not be touched, and is printed in its place. */
const GETTER = new Tagged('[Getter]');
const PROXY = new Tagged('[Proxy]');
const FUNCTION = new Tagged('[Function]');
const OBJECT = new Tagged('[Object]');
const STAND_INS = new Set<unknown>([GETTER, PROXY, FUNCTION, OBJECT]);

/**
 * A getter or a proxy's trap may be costly or change things: in Vue or Svelte, a read makes the
 * running effect depend on what was read. So one who only watches a program runs neither.
 */
export class OnlookerCopier extends DisplayCopier {
  protected override read(owner: object, key: string): unknown {
    // Where proxies cannot be told, only an error and the copier's own objects come this far.
    const chain = chainOf(owner);
    return chain && hasGetter(chain, key) ? GETTER : guarded(super.read(owner, key));
  }

  protected override object(given: object, cursor: Cursor): unknown {
    const value = guarded(given) as object;
    if (STAND_INS.has(value)) return value;
    const chain = chainOf(value);
    if (!chain) return this.#bareError(value, cursor);
    // The user has asked for that.
    if (classSerializer(this.policy.serializers, value)) return super.object(value, cursor);

    const isDisguised = disguises(chain);
    if (isDisguised ? value instanceof Error : isError(value))
      return isInert(value) ? super.object(value, cursor) : this.#bareError(value, cursor);
    if (!isDisguised && (!hasHook(value) || isInert(value))) return super.object(value, cursor);
    if (typeof value === 'function') return FUNCTION;

    // A hook may be there to keep a field out of logs, and a built-in kind has none worth showing.
    const isClosed = 'toJSON' in value || INSPECT in value || Symbol.iterator in value;
    const contents = isClosed ? this.mark('{…}') : this.fields(value, cursor);
    const name = (chain[1] && nameOfClass(chain[1])) || 'Object';
    return name === 'Object' ? contents : new Tagged(name, contents);
  }

  /** One line shows no more of an error than these two. */
  #bareError(error: object, cursor: Cursor): unknown {
    const [name, message] = ['name', 'message'].map((key) => this.read(error, key));
    return super.object(Object.assign(new Error('bare'), { name, message, stack: '' }), cursor);
  }
}

function guarded(value: unknown): unknown {
  if (!isObject(value) || STAND_INS.has(value) || chainOf(value)) return value;
  if (isProxy(value) !== undefined) return PROXY;
  if (Reflect.get(Error, 'isError')?.(value)) return value;
  return typeof value === 'function' ? FUNCTION : OBJECT;
}
