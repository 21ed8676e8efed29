import { inspect } from 'node:util';
import { ScanError } from './scan-error.ts';

export type Expectation = readonly [description: string, test: (value: unknown) => boolean];

export const isText = (value: unknown): boolean => typeof value === 'string';

export const TEXT: Expectation = ['a string', isText];
export const FLAG: Expectation = ['true or false', (value) => typeof value === 'boolean'];

/** Refuses unknown keys too: a mistyped `exclude` would otherwise select too much in silence. */
export function checkKeys(
  place: string,
  object: unknown,
  expected: Record<string, Expectation>,
  required?: string,
): void {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) {
    throw new ScanError(`${place} must be an object, but is ${inspect(object)}.`);
  }
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(expected, key)) {
      const known = Object.keys(expected).join(', ');
      throw new ScanError(`${place}.${key} is unknown. Use one of: ${known}.`);
    }
    const [description, test] = expected[key]!;
    if (value !== undefined && !test(value)) {
      throw new ScanError(`${place}.${key} must be ${description}, but is ${inspect(value)}.`);
    }
  }
  if (required && Reflect.get(object, required) === undefined) {
    throw new ScanError(`${place}.${required} is missing. Give ${expected[required]![0]}.`);
  }
}
