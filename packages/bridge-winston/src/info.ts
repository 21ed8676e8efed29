/** What winston hands to a transport. */
export type Info = Record<string | symbol, unknown>;

const LEVEL = Symbol.for('level');
const SPLAT = Symbol.for('splat');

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
  const text = message instanceof Error ? message.message : (message ?? '');
  return typeof text === 'string' ? [error, fields, text] : [error, fields, '%O', text];
}

function errorOf(info: Info): Error | undefined {
  const given = [
    info,
    info.message,
    ...((info[SPLAT] as unknown[] | undefined) ?? []),
    info.err,
    info.error,
  ];
  const error = given.find((value) => value instanceof Error);
  if (error || typeof info.stack !== 'string') return error;
  // A child logger or `format.errors` has left only the error's parts.
  const rebuilt = new Error(String(info.message), info.cause ? { cause: info.cause } : undefined);
  const name = /^\w+(?=:|$)/m.exec(info.stack)?.[0] ?? 'Error';
  return Object.defineProperties(rebuilt, { stack: { value: info.stack }, name: { value: name } });
}
