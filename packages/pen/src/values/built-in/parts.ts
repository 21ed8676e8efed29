/** An object of another library, read by the names that its documentation gives. */
// oxlint-disable-next-line no-explicit-any
export type Foreign = Record<string, any>;

/** A value that is censored even when no rule names it. */
export class Credential {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

const CREDENTIAL_HEADER = /^(?:(?:proxy-)?authorization|(?:set-)?cookie)$/i;
const FORM = /^[^\s=&<]+=\S*$/;
const LONGEST_BODY = 16_384;

/** Leaves out what is absent. */
export function present(fields: Foreign): Foreign {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));
}

/** From an object, or from anything that iterates over pairs, as `Headers` does. */
export function headersOf(headers: Foreign | undefined): Foreign | undefined {
  if (typeof headers !== 'object' || headers === null || Array.isArray(headers)) return undefined;
  const pairs = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers);
  return Object.fromEntries(
    pairs
      .filter(([, value]) => value != null)
      .map(([name, value]) => [name, CREDENTIAL_HEADER.test(name) ? new Credential(value) : value]),
  );
}

export function urlOf(url: unknown): string | undefined {
  if (url == null || url === '') return undefined;
  return String(url).replace(/^([a-z][\w+.-]*:\/\/[^/?#:]*:)[^/?#]+@/i, '$1[Redacted]@');
}

/** Only a body that redaction can look into is shown. Of any other, the size is. */
export function requestBody(body: unknown): unknown {
  if (ArrayBuffer.isView(body)) return `[${body.byteLength} bytes]`;
  if (typeof body !== 'string') return body;
  if (body === '') return undefined;
  const isReadable = body.length <= LONGEST_BODY && (/^\s*[{[]/.test(body) || FORM.test(body));
  return isReadable ? body : `[${body.length} characters]`;
}

/** A server's one line of plain text is shown too, as it says what went wrong. */
export function responseBody(body: unknown): unknown {
  return typeof body === 'string' && /^[^<\n]{1,1000}\n?$/.test(body) ? body : requestBody(body);
}
