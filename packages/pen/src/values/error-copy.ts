import { defineField } from './fields.ts';
import { INSPECT } from './hooks.ts';

// `error` and `suppressed` are those of a SuppressedError.
const LINKS = ['cause', 'errors', 'error', 'suppressed'];
const NO_KEYS: readonly string[] = [];

const gettersByPrototype = new WeakMap<object, readonly string[]>();

/** A real error of a class, made without running that class's constructor. */
export function errorLike(
  prototype: object,
  name: unknown,
  message: unknown,
  stack: unknown,
): Error {
  const limit = Error.stackTraceLimit;
  // Without a limit no stack is captured, which is most of what an error costs.
  setTraceLimit(undefined);
  const copy = new Error(typeof message === 'string' ? message : '');
  setTraceLimit(limit);
  copy.stack = stack as string;

  if (prototype !== Error.prototype) Object.setPrototypeOf(copy, prototype);
  if (typeof message !== 'string') defineField(copy, 'message', message, false);
  if (getters(prototype).includes('name') || copy.name !== name)
    defineField(copy, 'name', name, false);
  return copy;
}

function setTraceLimit(limit: number | undefined): void {
  try {
    Error.stackTraceLimit = limit as number;
  } catch {
    // `Error` is frozen. `Reflect.set` would not throw, but is many times slower.
  }
}

/** The copy has what its class's hooks and serializer gave, so they must not run on it again. */
export function markCopyOfForm(copy: Error): void {
  for (const key of ['toJSON', INSPECT]) defineField(copy, key, undefined, false);
}

export function isCopyOfForm(error: Error): boolean {
  return Object.hasOwn(error, INSPECT) && Reflect.get(error, INSPECT) === undefined;
}

/** An error's stack, under its present name and message. */
export function reheaded({ name, message, stack }: Error): string | undefined {
  if (typeof stack !== 'string') return stack;
  const frames = stack.search(/\n\s+at /);
  return `${name}: ${message ?? ''}${frames < 0 ? '' : stack.slice(frames)}`;
}

/** The properties of an error, beyond name, message and stack, that `Object.keys` does not show. */
export function hiddenKeys(error: Error): readonly string[] {
  const inherited = getters(Object.getPrototypeOf(error) ?? Error.prototype);
  return hasLinks(error)
    ? [...inherited, ...LINKS.filter((key) => isHidden(error, key))]
    : inherited;
}

export function hasHiddenKeys(error: Error, prototype: object): boolean {
  return hasLinks(error) || getters(prototype).length > 0;
}

/** A class's getters may read private fields, which a copy lacks, so their values are copied. */
export function getters(prototype: object): readonly string[] {
  let keys = gettersByPrototype.get(prototype);
  if (keys) return keys;
  keys = NO_KEYS;
  for (let at = prototype; Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (get) keys = [...keys, key];
    }
  }
  gettersByPrototype.set(prototype, keys);
  return keys;
}

// Spelt out, since a test with a constant key is many times quicker.
function hasLinks(error: Error): boolean {
  return 'cause' in error || 'errors' in error || 'error' in error || 'suppressed' in error;
}

function isHidden(error: Error, key: string): boolean {
  return key in error && !Object.prototype.propertyIsEnumerable.call(error, key);
}

/** The errors that a copied error refers to without listing them among its keys. */
export function linkedErrors(error: Error): [key: string, value: unknown][] {
  if (!hasLinks(error)) return [];
  const keys = LINKS.filter((key) => Object.hasOwn(error, key) && isHidden(error, key));
  return keys.map((key) => [key, Reflect.get(error, key)]);
}
