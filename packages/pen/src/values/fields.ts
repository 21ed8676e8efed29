import type { Limits } from './policy.ts';

export type Fields = Record<string, unknown>;

/** Sets an own property, whatever setters the prototype has. */
export function defineField(
  target: object,
  key: PropertyKey,
  value: unknown,
  enumerable: boolean,
): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Assignment, except that `__proto__`, which parsed JSON can hold, is a key like any other. */
export function setField(target: Fields, key: string, value: unknown): void {
  if (key === '__proto__') defineField(target, key, value, true);
  else target[key] = value;
}

/** No spread, which would let in symbol keys, whose values nothing copies or redacts. */
export function shallowCopy(source: object): Fields | undefined {
  const copy: Fields = {};
  try {
    for (const key in source) {
      if (Object.prototype.hasOwnProperty.call(source, key))
        setField(copy, key, (source as Fields)[key]);
    }
    return copy;
  } catch {
    // The copier finds out which getter threw.
    return undefined;
  }
}

/** Whether the fields are all primitives, and within the limits. */
export function isFlat(fields: Fields, limits: Limits): boolean {
  let room = Math.min(limits.entries, limits.values);
  let characters = limits.characters;
  for (const key in fields) {
    const value = fields[key];
    if (typeof value === 'string') characters -= value.length;
    else if (typeof value !== 'number' && typeof value !== 'boolean' && value != null) return false;
    characters -= key.length;
    room--;
  }
  return room >= 0 && characters >= 0;
}
