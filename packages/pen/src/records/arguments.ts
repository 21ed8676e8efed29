import { takes } from '../printf/printf.ts';
import { fieldNameOf, isBuiltIn } from '../values/built-in/recognize.ts';
import { INSPECT } from '../values/hooks.ts';
import { describesItself } from '../values/render.ts';
import { isError } from '../values/thrown.ts';

/** A plain object is fields. So is a class's instance, when a message follows it. */
export function areFields(value: unknown, next: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  try {
    const prototype: object | null = Object.getPrototypeOf(value);
    const hasMessage = typeof next === 'string' || typeof next === 'function';
    const isPlain =
      prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
    if (isPlain) return hasMessage || !(describesItself(value) || INSPECT in value);
    if (!hasMessage) return false;
    if (isBuiltIn(value)) return fieldNameOf(value) !== undefined;
    return Object.prototype.toString.call(value) === '[object Object]';
  } catch {
    return false;
  }
}

/**
 * Where winston's fields are in `message, ...values, fields`, or -1. An error may follow them. An
 * object that the format has a place for is one of its values.
 *
 * @param start Where the message is.
 */
export function trailingFieldsAt(args: readonly unknown[], start: number): number {
  const at = args.findLastIndex((value) => !isError(value));
  if (at <= start || !areFields(args[at], '')) return -1;
  const message = args[start];
  if (typeof message === 'string') return takes(message, args, start + 1, at) ? -1 : at;
  return typeof message === 'function' ? at : -1;
}
