/** Also true for the errors of another realm, such as a `vm` context or a frame. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false;
  try {
    if (value instanceof Error) return true;
    if (Object.getPrototypeOf(value) === Object.prototype) return false;
    return Object.prototype.toString.call(value) === '[object Error]';
  } catch {
    // A revoked proxy.
    return false;
  }
}

/** One phrase for whatever was thrown. Never throws. */
export function summarize(thrown: unknown): string {
  try {
    return isError(thrown) ? Error.prototype.toString.call(thrown) : String(thrown);
  } catch {
    return 'an unprintable value';
  }
}

/** What stands in for a value that could not be read. */
export function threw(thrown: unknown): string {
  return `[threw ${summarize(thrown)}]`;
}

export function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' ? name : '';
}
