/** Its subclasses put their private fields on the object that they are given. */
const Stamp = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/**
 * Keeps what `compute` gives for each key for as long as the key lives, in a private field of the
 * key. A `WeakMap` would do the same, but its entries outlive the quick collections, and they hold
 * whole syntax trees.
 */
export function memoize<Key extends object, Result, Context = void>(
  compute: (key: Key, context: Context) => Result,
): (key: Key, context: Context) => Result {
  class Known extends Stamp {
    #result: Result | undefined;

    static get(this: void, key: Key, context: Context): Result {
      if (#result in key) return (key as unknown as Known).#result as Result;
      const result = compute(key, context);
      // `compute` may have come back to the same key.
      const known = #result in key ? (key as unknown as Known) : new Known(key);
      return (known.#result = result);
    }
  }
  return Known.get;
}
