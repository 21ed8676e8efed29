// The program may replace any built-in, with a function that is advised itself, and may add
// anything to a prototype. So on the way to advice the runtime calls no method of a string, an
// array or a map, and does not iterate. What syntax cannot do, it does with these, taken at load.

// A script may have declared one of these names.
const { Array, Function, Object, Reflect, Symbol, WeakMap } = globalThis;

export const { construct, defineProperty, getOwnPropertyDescriptor } = Reflect;
export const { freeze, getPrototypeOf } = Object;
const { setPrototypeOf } = Object;
export const { isArray } = Array;
export const { Error, RegExp, TypeError } = globalThis;
export const { asyncIterator, iterator } = Symbol;

type Apply = <Result>(callee: Function, self: unknown, args: ArrayLike<unknown>) => Result;

/** CommonJS loads its aspects late, so a polyfill may have come first. */
export const apply: Apply = `${Reflect.apply}`.includes('[native code]')
  ? (Reflect.apply as Apply)
  : (Function.prototype.call.bind(Function.prototype.apply) as Apply);

const { get } = WeakMap.prototype;
const { exec } = RegExp.prototype;
const { toString } = Function.prototype;

export function textOf(fn: Function): string {
  return apply(toString, fn, []);
}

export function lookUp<Value>(
  map: WeakMap<object, Value> | undefined,
  key: object,
): Value | undefined {
  return map && apply(get, map, [key]);
}

export function matches(pattern: RegExp, text: string): boolean {
  return apply(exec, pattern, [text]) !== null;
}

/** An array that inherits nothing, so that no accessor can stand in for its elements. */
export interface List<Item> {
  [index: number]: Item;
  length: number;
}

export function newList<Item>(): List<Item> {
  return setPrototypeOf([], null);
}

export function filled<Item>(count: number, item: Item): List<Item> {
  const list = newList<Item>();
  for (let index = 0; index < count; index++) list[index] = item;
  return list;
}

export function newTable<Value>(): Record<string, Value | undefined> {
  return { __proto__: null } as never;
}

export function append<Item>(list: List<Item>, items: ArrayLike<Item>): List<Item> {
  for (let index = 0; index < items.length; index++) list[list.length] = items[index]!;
  return list;
}

const gather = (...items: unknown[]): unknown[] => items;

export function toArray<Item>(items: ArrayLike<Item>): Item[] {
  // Most calls have few arguments, and a literal is far cheaper than a call.
  switch (items.length) {
    case 0:
      return [];
    case 1:
      return [items[0]!];
    case 2:
      return [items[0]!, items[1]!];
    case 3:
      return [items[0]!, items[1]!, items[2]!];
    default:
      return apply(gather, undefined, items);
  }
}

/** An element that may be absent. */
export function itemAt<Items extends ArrayLike<unknown>, Index extends number>(
  items: Items,
  index: Index,
): Items[Index] | undefined {
  return index < items.length ? items[index] : undefined;
}

export function includes<Item>(items: ArrayLike<Item>, item: Item): boolean {
  for (let index = 0; index < items.length; index++) if (items[index] === item) return true;
  return false;
}

export function split(text: string, separator: string): List<string> {
  const parts = newList<string>();
  let part = '';
  for (let index = 0; index < text.length; index++) {
    if (text[index] !== separator) part += text[index];
    else {
      parts[parts.length] = part;
      part = '';
    }
  }
  parts[parts.length] = part;
  return parts;
}
