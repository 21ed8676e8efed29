import { headersOf, present, urlOf } from './parts.ts';
import type { Foreign } from './parts.ts';

// The data of these classes is in getters, so they have no properties to copy.

const EVENT_KEYS = 'type message filename lineno colno error code reason data detail'.split(' ');

function streamFields(stream: Foreign, type: string): Foreign {
  return { type, locked: stream.locked };
}

/** By the `Symbol.toStringTag` of the class, which a polyfill and another realm have too. */
export const WEB_SERIALIZERS: Record<string, (value: Foreign, type: string) => unknown> = {
  Request: ({ method, url, headers }) =>
    present({ method, url: urlOf(url), headers: headersOf(headers) }),
  Response: ({ status, statusText, url, headers }) =>
    present({
      status,
      statusText: statusText || undefined,
      url: urlOf(url),
      headers: headersOf(headers),
    }),
  URL: (url) => urlOf(url.href),
  // What a subclass adds is in own properties, and a browser puts `isTrusted` there.
  Event: (event) =>
    present({
      ...Object.fromEntries(EVENT_KEYS.map((key) => [key, event[key]])),
      ...event,
      isTrusted: undefined,
    }),
  Blob: ({ name, type, size }) => present({ name, type, size }),
  AbortSignal: ({ aborted, reason }) => present({ aborted, reason }),
  WebSocket: ({ url, readyState }) => present({ url: urlOf(url), readyState }),
  ReadableStream: streamFields,
  WritableStream: streamFields,
};
