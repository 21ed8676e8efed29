import { toJsonValue } from '@penweave/pen';

/** What winston hands to a transport. */
export type Info = Record<string | symbol, unknown>;

const LEVEL = Symbol.for('level');
const SPLAT = Symbol.for('splat');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A format may have coloured `info.level`. */
export function levelNameOf(info: Info): string {
  return String(info[LEVEL] ?? info.level);
}

/** The arguments of the pen call that says the same. */
export function toPenArguments(
  info: Info,
): [error: Error | undefined, fields: object, ...unknown[]] {
  const { message } = info;
  const error = errorOf(info);
  // winston copies an error's properties into the info, and the record would have them twice.
  const isOfError = (key: string, value: unknown): boolean =>
    error !== undefined &&
    (key === 'stack' || value === error || (key in error && Reflect.get(error, key) === value));
  const fields = Object.fromEntries(
    Object.entries(info).filter(
      ([key, value]) =>
        key !== 'level' && key !== 'message' && (info instanceof Error || !isOfError(key, value)),
    ),
  );
  for (const source of [info, ...splatOf(info)]) restoreForm(fields, source);
  const text = message instanceof Error ? message.message : (message ?? '');
  return typeof text === 'string' ? [error, fields, text] : [error, fields, '%O', text];
}

function splatOf(info: Info): unknown[] {
  return (info[SPLAT] as unknown[] | undefined) ?? [];
}

/**
 * winston spreads metadata into the info, which loses its `toJSON` and its class, and lays a
 * request's socket bare. This puts what pen would show of it in the place of those properties.
 * Whatever one of winston's formats has changed or deleted stays so.
 */
function restoreForm(fields: Record<string, unknown>, source: unknown): void {
  if (typeof source !== 'object' || source === null || source instanceof Error) return;
  const hasHook = 'toJSON' in source || INSPECT in source;
  if (!hasHook && Object.getPrototypeOf(source) === Object.prototype) return;
  const spread = Object.keys(source).filter(
    (key) => Object.hasOwn(fields, key) && Object.is(fields[key], Reflect.get(source, key)),
  );
  if (spread.length === 0) return;
  for (const key of spread) delete fields[key];
  const form = toJsonValue(source);
  for (const [key, value] of Object.entries(
    typeof form === 'object' && form ? form : { value: form },
  )) {
    const isUntouched = spread.includes(key) || !Object.hasOwn(source, key);
    if (isUntouched && key !== '__proto__') fields[key] ??= value;
  }
}

function errorOf(info: Info): Error | undefined {
  const given = [info, info.message, ...splatOf(info), info.err, info.error];
  const error = given.find((value) => value instanceof Error);
  if (error || typeof info.stack !== 'string') return error;
  // A child logger or `format.errors` has left only the error's parts.
  const rebuilt = new Error(String(info.message), info.cause ? { cause: info.cause } : undefined);
  const name = /^\w+(?=:|$)/m.exec(info.stack)?.[0] ?? 'Error';
  return Object.defineProperties(rebuilt, { stack: { value: info.stack }, name: { value: name } });
}
