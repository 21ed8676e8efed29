import type { DeliveryOptions, FormattedAppenderOptions } from '@penweave/pen';
import {
  checkKeys,
  DELIVERY_KEYS,
  flag,
  FORMATTED_KEYS,
  invalid,
  oneOf,
} from '@penweave/pen/internal';

/** Options of `HttpAppender`. Its default formatter is a `JsonFormatter`. */
export interface HttpAppenderOptions extends FormattedAppenderOptions, DeliveryOptions {
  /** Where batches go. A user and password in it are sent as basic authentication. */
  url: string | URL;
  /** The default is `POST`. */
  method?: 'POST' | 'PUT';
  /** Sent with each request. They win over the `content-type` that pen chooses. */
  headers?: Readonly<Record<string, string>>;
  /**
   * How records make a body: `lines`, the default, one after another; `array`, as a JSON array; or
   * by a function of their texts, which come without line ends.
   */
  body?: 'lines' | 'array' | ((texts: string[]) => string);
  /** Compresses each body. */
  gzip?: boolean;
  /** Makes the requests, for a proxy, a private CA or a changing token. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface EndpointSettings {
  url: URL;
  method: string;
  headers: Headers;
  body: NonNullable<HttpAppenderOptions['body']>;
  gzip: boolean;
  fetch: HttpAppenderOptions['fetch'];
}

export const OWNER = 'HttpAppender';
const KEYS = ['url', 'method', 'headers', 'body', 'gzip', 'fetch'];

export function checkOptions(options: HttpAppenderOptions): HttpAppenderOptions {
  return checkKeys(OWNER, options, [...KEYS, ...DELIVERY_KEYS, ...FORMATTED_KEYS]);
}

export function endpointSettings(options: HttpAppenderOptions): EndpointSettings {
  const { body = 'lines', fetch } = options;
  if (fetch !== undefined && typeof fetch !== 'function')
    throw invalid(`${OWNER}: fetch`, 'a function', fetch);
  const url = urlOf(options.url);
  const headers = headersOf(options.headers ?? {});
  if ((url.username || url.password) && !headers.has('authorization')) {
    // Each escape stands for one byte, which is what `btoa` takes.
    const pair = `${url.username}:${url.password}`.replaceAll(/%([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    headers.set('authorization', `Basic ${btoa(pair)}`);
  }
  url.username = url.password = '';
  return {
    url,
    method: oneOf(`${OWNER}: method`, options.method ?? 'POST', ['POST', 'PUT']),
    headers,
    body: typeof body === 'function' ? body : oneOf(`${OWNER}: body`, body, ['lines', 'array']),
    gzip: flag(`${OWNER}: gzip`, options.gzip ?? false),
    fetch,
  };
}

// These two quote no value, since it may hold a secret.

function urlOf(given: string | URL): URL {
  const url = URL.canParse(String(given)) ? new URL(given) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new TypeError(`${OWNER}: url must be a URL that starts with http:// or https://.`);
}

function headersOf(given: Readonly<Record<string, string>>): Headers {
  if (typeof given !== 'object' || Array.isArray(given))
    throw new TypeError(`${OWNER}: headers must be an object of names and values.`);
  const headers = new Headers();
  for (const [name, value] of given instanceof Headers ? given : Object.entries(given)) {
    try {
      headers.set(name, value.toString());
    } catch {
      throw new TypeError(
        `${OWNER}: the header "${name}" needs a valid name and one line of text.`,
      );
    }
  }
  return headers;
}
