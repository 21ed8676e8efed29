import { fieldNameOf } from './built-in/recognize.ts';
import { inheritComputed, withResults } from './censor.ts';
import { Copier } from './copier.ts';
import { cut } from './cut.ts';
import { isFlat, setField, shallowCopy } from './fields.ts';
import type { Fields } from './fields.ts';
import { hasHook } from './hooks.ts';
import { policy } from './policy.ts';
import { isOrdinary } from './public-form.ts';
import { advance, isRule, NOWHERE } from './redaction.ts';
import type { Redaction } from './redaction.ts';
import type { Serializer } from './serializers.ts';
import { mayHoldSecret, TextRedactor } from './text-redaction.ts';
import { isError, threw } from './thrown.ts';

const MOST_HARMLESS = 1000;

/** A copy of a value under the current serializers, redaction and limits; see `Copier`. */
export function snapshot(value: unknown): unknown {
  return new Copier(policy.current).copy(value);
}

/** Copies a record's error. A redacted path may start at the error itself, or at `err`. */
export function snapshotError(error: unknown): Error {
  const copy = new Copier(policy.current).named('err', error);
  if (isError(copy)) return copy;
  const standIn =
    typeof copy === 'string' ? new Error(copy) : new Error('Not an error', { cause: copy });
  standIn.stack = String(standIn);
  return standIn;
}

/** Copies the fields that a program gave, through the serializers for their keys. */
export function serializedFields(source: object): Fields {
  return snapshotFields(source, policy.current.serializers?.byKey);
}

/** Copies an object's properties, or its public form's, into a plain object. Never throws. */
export function snapshotFields(source: object, byKey?: ReadonlyMap<string, Serializer>): Fields {
  try {
    const { current } = policy;
    const isPlain = !Array.isArray(source) && isOrdinary(source, current);
    // Most fields are a few primitives, for which this is the whole job at a fraction of the cost.
    const shallow = isPlain && !byKey?.size ? shallowCopy(source) : undefined;
    if (shallow && isFlat(shallow, current.limits) && !hasSecret(shallow, current.redaction))
      return shallow;
    const name = isPlain || hasHook(source) ? undefined : fieldNameOf(source);
    const copy = new Copier(current).copy(name ? { [name]: source } : source, byKey);
    if (typeof copy !== 'object' || copy === null) return { value: copy };
    return Object.getPrototypeOf(copy) === Object.prototype ? (copy as Fields) : { ...copy };
  } catch (error) {
    return { '…': threw(error) };
  }
}

/** Whether flat fields may have anything to redact. */
function hasSecret(fields: Fields, redaction: Redaction | undefined): boolean {
  if (redaction === undefined) return false;
  for (const key in fields) {
    const value = fields[key];
    if (!redaction.harmless.has(key) && !isHarmless(key, redaction)) return true;
    if (typeof value === 'string' && mayHoldSecret(redaction, value)) return true;
  }
  return false;
}

function isHarmless(key: string, redaction: Redaction): boolean {
  if (isRule(advance(redaction, redaction.root, key)) || mayHoldSecret(redaction, key))
    return false;
  if (redaction.harmless.size < MOST_HARMLESS) redaction.harmless.add(key);
  return true;
}

/** The fields of both, the later winning. With no earlier ones it is the later object itself. */
export function merged(earlier: Readonly<Fields> | undefined, later: Fields): Fields {
  if (earlier === undefined) return later;
  // Several times quicker than spreading both.
  const all: Fields = {};
  for (const key of Object.keys(earlier)) setField(all, key, earlier[key]);
  for (const key of Object.keys(later)) setField(all, key, later[key]);
  if (policy.current.redaction?.hasFunctions) {
    for (const source of [earlier, later]) inheritComputed(all, source);
  }
  return all;
}

/** A message that was given as text, redacted and within the limit. */
export function snapshotMessage(text: string, results?: string[]): string {
  const { limits, redaction } = policy.current;
  const isSearched = redaction !== undefined && mayHoldSecret(redaction, text);
  const kept = isSearched ? new TextRedactor(redaction, results).redact(text, NOWHERE) : text;
  return cut(kept, limits.characters);
}

/** The same for one that has yet to be made, perhaps from values that are censored on the way. */
export function renderedMessage(render: () => string): string {
  if (!policy.current.redaction?.hasFunctions) return snapshotMessage(render());
  return snapshotMessage(...withResults(render));
}
