import { headersOf, present, urlOf } from './parts.ts';
import type { Foreign } from './parts.ts';

/** Whether a stream is one end of an HTTP exchange, in `node:http` or `node:http2`. */
export function roleOf(stream: Foreign): 'req' | 'res' | undefined {
  // A client's request that follows redirects, and got's.
  if (stream._currentRequest || (stream.requestUrl && stream.options)) return 'req';
  if (typeof stream.getHeaders === 'function') return 'statusCode' in stream ? 'res' : 'req';
  if (!stream.headers) return undefined;
  if (typeof stream.statusCode === 'number') return 'res';
  return typeof stream.method === 'string' ? 'req' : undefined;
}

export function streamFields(stream: Foreign, type: string): Foreign {
  const role = roleOf(stream);
  if (role === 'req') return requestFields(stream);
  if (role === 'res') {
    const headers = headersOf(stream.getHeaders?.() ?? stream.headers);
    return present({ statusCode: stream.statusCode, url: urlOf(stream.url), headers });
  }
  const { destroyed, path, bytesRead, bytesWritten } = stream;
  const { remoteAddress, remotePort, localAddress, localPort } = stream;
  const ends = { remoteAddress, remotePort, localAddress, localPort };
  return present({ type, ...ends, path, bytesRead, bytesWritten, destroyed });
}

function requestFields(request: Foreign): Foreign {
  if (request._currentRequest) return requestFields(request._currentRequest);
  if (request.requestUrl && request.options) {
    const { method, headers } = request.options;
    return present({ method, url: urlOf(request.requestUrl), headers: headersOf(headers) });
  }
  const { id, method, socket } = request;
  if (typeof request.getHeaders === 'function') {
    const headers = request.getHeaders();
    const url = `${request.protocol}//${headers.host ?? request.host}${request.path}`;
    return { method, url, headers: headersOf(headers) };
  }
  return present({
    id: typeof id === 'string' || typeof id === 'number' ? id : undefined,
    method,
    // Express cuts a router's prefix off `url`.
    url: urlOf(request.originalUrl ?? request.url),
    headers: headersOf(request.headers),
    remoteAddress: socket?.remoteAddress,
    remotePort: socket?.remotePort,
  });
}

export function serverFields(server: Foreign, type: string): Foreign {
  return present({ type, listening: server.listening, address: server.address() });
}

/** Its options hold private keys and a proxy's credentials, and its pool every socket. */
export function agentFields({ protocol, keepAlive }: Foreign, type: string): Foreign {
  return present({ type, protocol, keepAlive });
}
