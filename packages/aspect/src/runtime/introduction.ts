import type { Class, Introduction, ParentsDeclaration } from '../declarations.ts';

/** Woven classes get a small member of the same name, which finds the real one here. */
export function introducedMember(
  { members }: Introduction,
  name: string,
  isStatic: boolean,
): PropertyDescriptor | undefined {
  const holder = typeof members === 'function' && !isStatic ? members.prototype : members;
  return Object.getOwnPropertyDescriptor(holder, name);
}

const initialValues = new WeakMap<Introduction, WeakMap<object, object>>();

/** An introduced field's first value. Each instance gets its own, and initialisers run once. */
export function introducedField(introduction: Introduction, name: string, owner: object): unknown {
  const { members } = introduction;
  if (typeof members !== 'function') return copyPlainData(Reflect.get(members, name));
  const byOwner = initialValues.get(introduction) ?? new WeakMap<object, object>();
  initialValues.set(introduction, byOwner);
  const values = byOwner.get(owner) ?? (Reflect.construct(members, []) as object);
  byOwner.set(owner, values);
  const value: unknown = Reflect.get(values, name);
  // The instance holds the value from here on.
  Reflect.deleteProperty(values, name);
  return value;
}

/** An object literal is evaluated once, but instances must not share its arrays and maps. */
function copyPlainData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyPlainData);
  if (typeof value !== 'object' || value === null) return value;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Map.prototype) return new Map(value as Map<unknown, unknown>);
  if (prototype === Set.prototype) return new Set(value as Set<unknown>);
  if (prototype !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyPlainData(item)]));
}

export function declaredParent({ parents }: ParentsDeclaration, index: number): Class {
  const parent = parents[index] as Class | (() => Class);
  // An arrow function has no prototype; a class does.
  return 'prototype' in parent ? (parent as Class) : (parent as () => Class)();
}
