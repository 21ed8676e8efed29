import type { TypeTest, TypeTestAtom } from './format.ts';
import { compileLogic, type Predicate } from './logic.ts';

const classNamesKey = Symbol.for('penweave.types');
const brandsKey = Symbol.for('penweave.brands');

/** The qualified name that the weaver gave a class, where its simple name would not do. */
export function typeNameOf(prototype: object): string | undefined {
  const holder = globalThis as Record<symbol, WeakMap<object, string> | undefined>;
  return holder[classNamesKey]?.get(prototype);
}

/**
 * Woven code cannot import the classes that a pointcut names. So a woven class is branded with the
 * keys of the tests that it passes, and any other is tested by its name.
 */
export function compileTypeTest(test: TypeTest): Predicate<unknown> {
  return compileLogic(test, (atom: TypeTestAtom): Predicate<unknown> => {
    if (atom[0] === 'any') return () => true;
    if (atom[0] === 'array') {
      const isElement = compileTypeTest(atom[1]);
      return (value) => Array.isArray(value) && value.every((element) => isElement(element));
    }
    const names = new Set(atom[1]);
    const pattern = atom[2] === undefined ? undefined : new RegExp(atom[2], 'u');
    return (value) => hasType(value, names, pattern);
  });
}

function hasType(value: unknown, names: Set<string>, pattern: RegExp | undefined): boolean {
  if (value === null || value === undefined) return names.has(String(value));
  if (names.has(typeof value)) return true;
  const brands = (globalThis as Record<symbol, WeakMap<object, string[]> | undefined>)[brandsKey];
  for (let at = Object.getPrototypeOf(value); at !== null; at = Object.getPrototypeOf(at)) {
    const keys = brands?.get(at);
    if (keys) for (let i = 0; i < keys.length; i++) if (names.has(keys[i]!)) return true;
    const qualified = typeNameOf(at);
    if (qualified !== undefined) {
      if (names.has(qualified)) return true;
      continue;
    }
    // Descriptors, so that a test never runs a getter, which might be advised itself.
    const name = ownValue(ownValue(at, 'constructor'), 'name');
    if (typeof name === 'string' && (names.has(name) || pattern?.test(name))) return true;
  }
  return false;
}

function ownValue(object: unknown, key: string): unknown {
  return object == null ? undefined : Object.getOwnPropertyDescriptor(object, key)?.value;
}
