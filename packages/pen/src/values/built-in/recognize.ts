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
  for (let at = prototype; at; at = Object.getPrototypeOf(at)) {
    const tag = ownTag(at);
    if (Object.hasOwn(WEB_SERIALIZERS, tag)) return WEB_SERIALIZERS[tag]!;
  }
  const has = (...keys: string[]): boolean => keys.every((key) => key in prototype);
  if (has('parseHost', 'resolveObject')) return (url) => urlOf(url.href);
  if (!has('on', 'emit')) return null;
  if (has('pipe')) return streamFields;
  if (has('listen', 'address', 'getConnections')) return serverFields;
  return has('addRequest', 'createSocket') ? agentFields : null;
}

export function ownTag(prototype: object): string {
  const tag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  return typeof tag === 'string' ? tag : '';
}
