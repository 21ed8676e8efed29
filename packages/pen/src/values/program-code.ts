// Finds where reading an object would run code of the program's. The platform's own getters, such
// as a URL's, do nothing that a program could notice.
import { INSPECT } from './hooks.ts';
import { isProxy } from './proxies.ts';

/** What the copier reads of any object, to learn its kind. */
const KIND_KEYS = ['toJSON', INSPECT, Symbol.toStringTag, 'constructor'];

/** The copier reads none of these through their methods. */
const READ_AS_FIELDS = /^(?:Object|Array|Function|EventTarget|\w*Error|DOMException)$/;

/** The most values that are looked at to clear one hook. */
const MOST_VALUES = 2000;

export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** An object and its prototypes, or nothing if one of them is a proxy or might be. */
export function chainOf(value: object): object[] | undefined {
  const chain: object[] = [];
  for (let at: object | null = value; at; at = Object.getPrototypeOf(at)) {
    if (isProxy(at) !== false) return undefined;
    chain.push(at);
  }
  return chain;
}

/** Whether reading a property would run a getter of the program's. */
export function hasGetter(chain: readonly object[], key: PropertyKey): boolean {
  const owner = chain.find((each) => Object.hasOwn(each, key));
  const get = owner && Object.getOwnPropertyDescriptor(owner, key)!.get;
  if (!get || platformName(owner) !== undefined) return false;
  // A bound function and a proxy also pass for native, but only V8's `stack` is an own one.
  const isOwn = owner === chain[0];
  return (
    (isOwn && key !== 'stack') ||
    !/\[native code]\s*}\s*$/.test(Function.prototype.toString.call(get))
  );
}

/** Whether the usual way to tell an object's kind, or to read that kind, would run its own code. */
export function disguises(chain: readonly object[]): boolean {
  const [value] = chain;
  if (KIND_KEYS.some((key) => hasGetter(chain, key))) return true;
  if (chain[1] && constructorOf(chain[1]) && nameOfClass(chain[1]) === undefined) return true;
  if (typeof value === 'function') return hasGetter(chain, 'name');
  const index = chain.findIndex((each) => platformName(each) !== undefined);
  if (index < 1 || READ_AS_FIELDS.test(platformName(chain[index]!)!)) return false;
  // As a reactive Map, Date or URL does. The keys of a typed array are many, and only indexes.
  return chain
    .slice(ArrayBuffer.isView(value) ? 1 : 0, index)
    .flatMap((each) => Reflect.ownKeys(each))
    .some((key) => key !== 'constructor' && key in chain[index]! && !(key in Object.prototype));
}

/** Whether an object holds no proxy and no getter, however deep, for a hook of its own to meet. */
export function isInert(root: object): boolean {
  const seen = new Set<unknown>([root]);
  for (const value of seen) {
    if (!isObject(value)) continue;
    const chain = chainOf(value);
    if (!chain || disguises(chain)) return false;
    if (typeof value === 'function' || ArrayBuffer.isView(value)) continue;
    const count = Array.isArray(value) ? value.length : isCollection(value) ? value.size : 0;
    if (seen.size + count > MOST_VALUES) return false;
    const own = chain.filter((each) => platformName(each) === undefined);
    if (own.some((each) => keysOf(each).some((key) => hasGetter(chain, key)))) return false;
    for (const key of keysOf(value)) seen.add(Object.getOwnPropertyDescriptor(value, key)!.value);
    if (isCollection(value)) for (const item of value.values()) seen.add(item);
  }
  return true;
}

/** To look at an error's `stack` has V8 write it, and so read the name and the message. */
function keysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter((key) => key !== 'stack' || !(value instanceof Error));
}

const isCollection = (value: object): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

/** The name of the class that has a prototype, where it is plain data. */
export function nameOfClass(prototype: object): string | undefined {
  const type = constructorOf(prototype);
  if (!type || isProxy(type) !== false) return undefined;
  const name: unknown = Object.getOwnPropertyDescriptor(type, 'name')?.value;
  return typeof name === 'string' ? name : undefined;
}

function constructorOf(prototype: object): object | undefined {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof type === 'function' ? type : undefined;
}

/** The name of a global class, if this is its prototype. */
function platformName(prototype: object): string | undefined {
  const name = nameOfClass(prototype);
  // What a program itself puts on the global object is enumerable.
  const isPlatforms =
    name !== undefined &&
    !Object.prototype.propertyIsEnumerable.call(globalThis, name) &&
    Reflect.get(globalThis, name) === constructorOf(prototype);
  return isPlatforms ? name : undefined;
}
