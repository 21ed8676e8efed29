import { checkKeys, invalid, listOf } from '../options/check.ts';

/** Turns a value into the one that is logged. Redaction and the limits apply to the result. */
// oxlint-disable-next-line no-explicit-any
export type Serializer = (value: any) => unknown;

type Class = abstract new (...args: never[]) => object;

/** Options of `addSerializers`. */
export interface SerializerOptions {
  /** By the name of a record's field, as in pino. `err` also serves the record's error. */
  keys?: Readonly<Record<string, Serializer>>;
  /** For the instances of a class and of its subclasses, wherever they stand. */
  classes?: readonly (readonly [Class, Serializer])[];
}

export interface Serializers {
  byKey: Map<string, Serializer>;
  byPrototype: Map<object, Serializer>;
}

export function readSerializers(options: SerializerOptions): Serializers {
  const { keys = {}, classes = [] } = checkKeys('addSerializers', options, ['keys', 'classes']);
  if (typeof keys !== 'object' || keys === null || Symbol.iterator in keys)
    throw invalid('addSerializers: keys', 'an object of functions', keys);
  const byKey = new Map(Object.entries(keys));
  for (const [key, serializer] of byKey) checkFunction(`addSerializers: keys.${key}`, serializer);
  const pairs = listOf('addSerializers: classes', classes, (subject, pair) => {
    const prototype: unknown = Array.isArray(pair) && pair[0]?.prototype;
    if (!prototype || prototype === Object.prototype)
      throw invalid(subject, 'a pair of a class, other than Object, and a function', pair);
    return [prototype as object, checkFunction(`${subject}[1]`, pair[1])] as const;
  });
  return { byKey, byPrototype: new Map(pairs) };
}

function checkFunction(subject: string, serializer: Serializer): Serializer {
  if (typeof serializer === 'function') return serializer;
  throw invalid(subject, 'a function', serializer);
}

/** The later win. */
export function joinSerializers(all: readonly Serializers[]): Serializers | undefined {
  if (all.length === 0) return undefined;
  return {
    byKey: new Map(all.flatMap(({ byKey }) => [...byKey])),
    byPrototype: new Map(all.flatMap(({ byPrototype }) => [...byPrototype])),
  };
}

/** That of the nearest class. */
export function classSerializer(
  serializers: Serializers | undefined,
  value: object,
): Serializer | undefined {
  if (!serializers?.byPrototype.size) return undefined;
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const serializer = serializers.byPrototype.get(at);
    if (serializer) return serializer;
  }
  return undefined;
}
