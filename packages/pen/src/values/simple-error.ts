import { clientErrorFields } from './built-in/clients.ts';
import { errorLike, hasHiddenKeys } from './error-copy.ts';
import { defineField, isFlat, shallowCopy } from './fields.ts';
import type { Fields } from './fields.ts';
import { INSPECT } from './hooks.ts';
import { policy } from './policy.ts';
import { advance, advanceToNamed, isRule, NOWHERE } from './redaction.ts';
import type { Cursor, Redaction } from './redaction.ts';
import { classSerializer } from './serializers.ts';
import { mayHoldSecret, TextRedactor } from './text-redaction.ts';
import { className } from './thrown.ts';

/** All that there is to most errors: a class, three strings and a few primitives such as `code`. */
export interface SimpleError {
  readonly prototype: object;
  readonly className: string;
  readonly name: string;
  readonly message: string;
  readonly stack: string;
  /** Its enumerable properties, if it has any. */
  readonly fields: Readonly<Fields> | undefined;
}

/** Gives nothing for an error that has more to it, or has to be cut or redacted. Never throws. */
export function readSimpleError(error: Error): SimpleError | undefined {
  const { limits, redaction, serializers } = policy.current;
  try {
    if (!(error instanceof Error) || 'toJSON' in error || INSPECT in error) return undefined;
    if (classSerializer(serializers, error)) return undefined;
    const prototype: object = Object.getPrototypeOf(error);
    if (hasHiddenKeys(error, prototype)) return undefined;
    const { name, message, stack } = error;
    const isText =
      typeof name === 'string' && typeof message === 'string' && typeof stack === 'string';
    if (!isText || name.length + message.length + stack.length > limits.characters)
      return undefined;
    let fields: Fields | undefined;
    if (Object.keys(error).length > 0) {
      fields = shallowCopy(error);
      if (!fields || !isFlat(fields, limits) || clientErrorFields(error)) return undefined;
    }
    if (redaction && isRedacted({ name, message, stack, ...fields }, redaction)) return undefined;
    return { prototype, className: className(error), name, message, stack, fields };
  } catch {
    return undefined;
  }
}

function isRedacted(fields: Fields, redaction: Redaction): boolean {
  const cursor = advanceToNamed(redaction, 'err');
  if (isRule(cursor)) return true;
  const changes = (text: unknown, at: Cursor): boolean =>
    typeof text === 'string' &&
    mayHoldSecret(redaction, text) &&
    // A censor's function is to run once, so it is left to the copier.
    (redaction.hasFunctions || new TextRedactor(redaction).redact(text, at) !== text);
  return Object.entries(fields).some(([key, value]) => {
    const verdict = advance(redaction, cursor, key);
    return isRule(verdict) || changes(value, verdict) || changes(key, NOWHERE);
  });
}

/** What the `Copier` would make of the original, at a fraction of the cost. */
export function copySimpleError({ prototype, name, message, stack, fields }: SimpleError): Error {
  const copy = errorLike(prototype, name, message, stack);
  if (fields) for (const key of Object.keys(fields)) defineField(copy, key, fields[key], true);
  return copy;
}
