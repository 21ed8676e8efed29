import type { TypeTest, TypeTestAtom } from './format.ts';
import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  includes,
  isArray,
  itemAt,
  lookUp,
  matches,
  RegExp,
} from './intrinsics.ts';
import { compileLogic, type Predicate } from './logic.ts';

const classNamesKey = Symbol.for('penweave.types');
const brandsKey = Symbol.for('penweave.brands');

/** The qualified name that the weaver gave a class, where its simple name would not do. */
export function typeNameOf(prototype: object): string | undefined {
  const holder = globalThis as Record<symbol, WeakMap<object, string> | undefined>;
  return lookUp(holder[classNamesKey], prototype);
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
      return (value) => {
        if (!isArray(value)) return false;
        for (let i = 0; i < value.length; i++) if (i in value && !isElement(value[i])) return false;
        return true;
      };
    }
    const source = itemAt(atom, 2);
    const pattern = source === undefined ? undefined : new RegExp(source, 'u');
    return (value) => hasType(value, atom[1], pattern);
  });
}

function hasType(value: unknown, names: string[], pattern: RegExp | undefined): boolean {
  if (value === null || value === undefined) return includes(names, `${value}`);
  if (includes(names, typeof value)) return true;
  const brands = (globalThis as Record<symbol, WeakMap<object, string[]> | undefined>)[brandsKey];
  for (let at = getPrototypeOf(value); at !== null; at = getPrototypeOf(at)) {
    const keys = lookUp(brands, at);
    if (keys) for (let i = 0; i < keys.length; i++) if (includes(names, keys[i]!)) return true;
    const qualified = typeNameOf(at);
    if (qualified !== undefined) {
      if (includes(names, qualified)) return true;
      continue;
    }
    // Descriptors, so that a test never runs a getter, which might be advised itself.
    const name = ownValue(ownValue(at, 'constructor'), 'name');
    if (typeof name === 'string' && (includes(names, name) || (pattern && matches(pattern, name))))
      return true;
  }
  return false;
}

function ownValue(object: unknown, key: string): unknown {
  const isObject = typeof object === 'function' || (typeof object === 'object' && object !== null);
  return isObject ? getOwnPropertyDescriptor(object, key)?.value : undefined;
}
