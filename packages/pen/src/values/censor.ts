import { shared } from '../runtime/shared.ts';
import type { RedactionRule } from './redaction-rule.ts';

// Copies are copied again, by enhancers and inks. A fixed censor survives that, but a function's
// result, such as a hash, would be taken for a secret and hashed anew. So results are remembered.

/** By the copy that holds them, then by key. */
const computed = shared('computed', () => new WeakMap<object, Map<string, unknown>>());

/** What functions have given while a message is being made. */
let inMessage: string[] | undefined;

/** A part of a copy that a censor's function has made or changed, on its way to its place. */
export class Computed {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/** Runs a rule's function. What that throws could quote the secret, so it is not shown. */
export function compute(rule: RedactionRule, value: unknown, path: string[]): unknown {
  try {
    const result = rule.compute!(value, path);
    if (typeof result !== 'object') inMessage?.push(String(result));
    return result;
  } catch {
    return rule.censor;
  }
}

export function noteComputed(copy: object, key: string, value: unknown): void {
  computed.set(copy, (computed.get(copy) ?? new Map()).set(key, value));
}

export function isComputed(owner: object, key: string, value: unknown): boolean {
  const values = computed.get(owner);
  return values !== undefined && values.has(key) && values.get(key) === value;
}

/** For a copy that was put together from others. */
export function inheritComputed(copy: object, source: object): void {
  for (const [key, value] of computed.get(source) ?? []) noteComputed(copy, key, value);
}

/** Gives a text, and what functions gave while it was made. */
export function withResults(make: () => string): [text: string, results: string[]] {
  const outer = inMessage;
  const results: string[] = (inMessage = []);
  try {
    return [make(), results];
  } finally {
    inMessage = outer;
  }
}
