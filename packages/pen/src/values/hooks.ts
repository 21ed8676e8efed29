import { ownTag } from './built-in/recognize.ts';

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

type Hook = (this: object, ...args: unknown[]) => unknown;

/** Pen shows these classes in its own way, so only a hook that a program adds to them counts. */
const PLATFORM_TAG =
  /^(?:URL|URLSearchParams|Headers|FormData|Request|Response|\w*Event|Blob|File|AbortSignal|WebSocket|(?:Read|Writ)ableStream)$/;
const PLATFORM_CLASS = /^(?:Buffer|Http2Stream|SystemError|AssertionError)$/;

const isPlatforms = new WeakMap<Hook, boolean>();

/** The `toJSON` or `util.inspect.custom` by which an object says what may be shown of it. */
export function hookOf(value: object, key: 'toJSON' | typeof INSPECT): Hook | undefined {
  const hook = (value as Record<typeof key, unknown>)[key] as Hook;
  if (typeof hook !== 'function') return undefined;
  if (Object.hasOwn(value, key)) return hook;
  if (!isPlatforms.has(hook)) isPlatforms.set(hook, comesFromPlatform(value, key));
  return isPlatforms.get(hook) ? undefined : hook;
}

export function hasHook(value: object): boolean {
  return hookOf(value, 'toJSON') !== undefined || hookOf(value, INSPECT) !== undefined;
}

function comesFromPlatform(value: object, key: 'toJSON' | typeof INSPECT): boolean {
  let owner: object | null = value;
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  if (!owner) return false;
  const tag = ownTag(owner);
  const name: string = owner.constructor?.name;
  // Of the platform's classes, only these three have a `toJSON`.
  if (key === 'toJSON') return tag === 'URL' || name === 'Date' || name === 'Buffer';
  return PLATFORM_TAG.test(tag) || PLATFORM_CLASS.test(name);
}

/** Calls `util.inspect.custom` as Node does, with `inspect` to render what the object holds. */
export function callInspect(
  hook: Hook,
  value: object,
  inspect: (inner: unknown) => string,
): unknown {
  const options = { depth: 8, colors: false, breakLength: Infinity, stylize: String };
  return hook.call(value, options.depth, options, Object.assign(inspect, { custom: INSPECT }));
}
