import { inheritComputed } from './censor.ts';
import { errorFields } from './error-fields.ts';
import { openError } from './error-json.ts';
import type { Fields } from './fields.ts';
import { escapeJson, quote } from './json-text.ts';
import { snapshot } from './snapshot.ts';
import { isError } from './thrown.ts';

/** What `JSON.stringify` can write without loss. */
export type JsonValue =
  | string
  | number
  | boolean
  | null
  | JsonValue[]
  | { [key: string]: JsonValue };

/** Writes a snapshot as JSON. As in pino, a BigInt is a number with all of its digits. */
export function writeJson(copy: unknown): string {
  switch (typeof copy) {
    case 'string':
      return quote(copy);
    case 'number':
      return Number.isFinite(copy) ? `${copy}` : 'null';
    case 'boolean':
    case 'bigint':
      return `${copy}`;
  }
  if (copy == null) return 'null';
  if (Array.isArray(copy)) return `[${copy.map(writeJson).join(',')}]`;
  return isError(copy) ? writeError(errorFields(copy)) : writeFields(copy as Fields);
}

function writeFields(fields: Fields): string {
  let members = '';
  for (const key in fields) {
    const value = fields[key];
    if (value === undefined || !Object.prototype.hasOwnProperty.call(fields, key)) continue;
    members += `${members ? ',"' : '"'}${escapeJson(key)}":${writeJson(value)}`;
  }
  return `{${members}}`;
}

/** Writes an error's fields as `writeJson` would, in far fewer pieces. */
export function writeError(fields: Fields): string {
  const { type, message, stack } = fields;
  if (typeof type !== 'string' || typeof message !== 'string' || typeof stack !== 'string')
    return writeFields(fields);
  let others = '';
  for (const key in fields) {
    if (key === 'type' || key === 'message' || key === 'stack') continue;
    const value = fields[key];
    if (value === undefined || !Object.prototype.hasOwnProperty.call(fields, key)) continue;
    others += `,"${escapeJson(key)}":${writeJson(value)}`;
  }
  return `${openError(type, message, stack)}${others}}`;
}

/**
 * Turns any value into plain data, under pen's redaction and limits, for an appender or ink that
 * hands it to another library. An error becomes `{ type, message, stack, cause, … }` as in
 * `JsonFormatter`, and a BigInt beyond the safe integers a string. Never throws.
 */
export function toJsonValue(value: unknown): JsonValue {
  return plain(snapshot(value));
}

function plain(copy: unknown): JsonValue {
  if (typeof copy === 'bigint')
    return Number.isSafeInteger(Number(copy)) ? Number(copy) : `${copy}`;
  if (typeof copy === 'number') return Number.isFinite(copy) ? copy : null;
  if (typeof copy !== 'object' || copy === null) return (copy ?? null) as JsonValue;
  const data = Array.isArray(copy) ? copy.map(plain) : plainFields(copy);
  inheritComputed(data, copy);
  return data;
}

function plainFields(copy: object): { [key: string]: JsonValue } {
  const entries = Object.entries(isError(copy) ? errorFields(copy) : copy);
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined).map(([key, value]) => [key, plain(value)]),
  );
}
