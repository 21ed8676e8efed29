import { Copier } from './copier.ts';
import { isFlat, shallowCopy } from './fields.ts';
import type { Fields } from './fields.ts';
import { policy } from './policy.ts';
import { isError, threw } from './thrown.ts';

function copier(): Copier {
  return new Copier(policy.current.limits, policy.current.redaction);
}

/** A copy of a value under the current redaction and limits; see `Copier`. */
export function snapshot(value: unknown): unknown {
  const maker = copier();
  return maker.value(value, maker.root);
}

/** Copies a record's error. A redacted path may start at the error itself, or at `err`. */
export function snapshotError(error: unknown): Error {
  const copy = copier().named('err', error);
  if (isError(copy)) return copy;
  const standIn =
    typeof copy === 'string' ? new Error(copy) : new Error('Not an error', { cause: copy });
  standIn.stack = String(standIn);
  return standIn;
}

/** Copies an object's properties, or its `toJSON`'s, into a plain object. Never throws. */
export function snapshotFields(source: object): Fields {
  try {
    const form = publicFields(source);
    // Most fields are a few primitives, for which this is the whole job at a fraction of the cost.
    const { limits, redaction } = policy.current;
    const shallow = redaction === undefined ? shallowCopy(form) : undefined;
    if (shallow && isFlat(shallow, limits)) return shallow;
    return copier().rootFields(shallow ?? form, source);
  } catch (error) {
    return { '…': threw(error) };
  }
}

/** A class's `toJSON` says what may be shown. Among plain fields it is just one more. */
function publicFields(source: object & { toJSON?: unknown }): object {
  if (typeof source.toJSON !== 'function' || Object.hasOwn(source, 'toJSON')) return source;
  const form: unknown = source.toJSON();
  return typeof form === 'object' && form !== null ? form : { value: form };
}
