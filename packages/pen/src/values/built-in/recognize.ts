import { agentFields, roleOf, serverFields, streamFields } from './node.ts';
import { urlOf } from './parts.ts';
import type { Foreign } from './parts.ts';
import { WEB_SERIALIZERS } from './web.ts';

// Classes are known by their shape. Importing them would slow every start, and tie pen to Node.

type BuiltIn = (value: Foreign, type: string) => unknown;

const known = new WeakMap<object, BuiltIn | null>();

/** The few fields that are worth logging of an instance, if it is of a kind that pen knows. */
export function builtInForm(value: object): unknown {
  const subject = subjectOf(value);
  return subject && serializerOf(subject)!(subject, subject.constructor?.name);
}

export function isBuiltIn(value: object): boolean {
  return subjectOf(value) !== undefined;
}

/** The field that a request or a response goes under when it is given as the fields, as in pino. */
export function fieldNameOf(value: object): 'req' | 'res' | undefined {
  const subject = subjectOf(value);
  const serializer = subject && serializerOf(subject);
  if (serializer === streamFields) return roleOf(subject!);
  if (serializer === WEB_SERIALIZERS.Request) return 'req';
  return serializer === WEB_SERIALIZERS.Response ? 'res' : undefined;
}

/** The object itself or, for the request or reply of Fastify or Hono, the one that it wraps. */
function subjectOf(value: object): Foreign | undefined {
  if (serializerOf(value)) return value;
  const raw: unknown = Object.getOwnPropertyDescriptor(value, 'raw')?.value;
  if (typeof raw !== 'object' || raw === null || !serializerOf(raw)) return undefined;
  const isWrapper = /Request|Reply/.test(Object.getPrototypeOf(value)?.constructor?.name);
  return isWrapper && fieldNameOf(raw) ? raw : undefined;
}

function serializerOf(value: object): BuiltIn | null {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null) return null;
  let serializer = known.get(prototype);
  if (serializer === undefined) known.set(prototype, (serializer = recognize(prototype)));
  return serializer;
}

function recognize(prototype: object): BuiltIn | null {
  const has = (...keys: string[]): boolean => keys.every((key) => key in prototype);
  for (let at = prototype; at; at = Object.getPrototypeOf(at)) {
    const tag = ownTag(at);
    // A program's own class may have such a tag too, but has its data in the instance.
    if (Object.hasOwn(WEB_SERIALIZERS, tag) && hasGetters(at)) return WEB_SERIALIZERS[tag]!;
  }
  if (has('parseHost', 'resolveObject')) return (url) => urlOf(url.href);
  if (!has('on', 'emit')) return null;
  if (has('pipe')) return streamFields;
  // That of the package `ws`.
  if (has('ping', 'terminate', 'readyState')) return WEB_SERIALIZERS.WebSocket!;
  if (has('listen', 'address', 'getConnections')) return serverFields;
  return has('addRequest', 'createSocket') ? agentFields : null;
}

function hasGetters(prototype: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ get }) => get);
}

export function ownTag(prototype: object): string {
  try {
    const tag: unknown =
      Object.hasOwn(prototype, Symbol.toStringTag) && Reflect.get(prototype, Symbol.toStringTag);
    return typeof tag === 'string' ? tag : '';
  } catch {
    // A getter that needs an instance.
    return '';
  }
}
