import { after } from '@penweave/pen/internal';
import type { Attempt, Failure, Transport } from '@penweave/pen/internal';
import { connectionFailure, responseFailure } from './failures.ts';
import type { EndpointSettings } from './options.ts';

/** Sends each batch as one request. It uses only what the web's runtimes have too. */
export class Endpoint implements Transport {
  readonly #settings: EndpointSettings;
  readonly #timeout: number;

  constructor(settings: EndpointSettings, timeout: number) {
    this.#settings = settings;
    this.#timeout = timeout;
  }

  prepare(entries: Uint8Array[]): Attempt {
    const { body, gzip } = this.#settings;
    const text = bodyOf(body, entries);
    const headers = new Headers(this.#settings.headers);
    if (!headers.has('content-type')) headers.set('content-type', contentType(body, text));
    if (gzip) headers.set('content-encoding', 'gzip');
    const content = gzip ? compressed(text) : text;
    return async () => this.#send(await content, headers);
  }

  async #send(body: string | ArrayBuffer, headers: Headers): Promise<Failure | undefined> {
    const { url, method, fetch = globalThis.fetch } = this.#settings;
    const abort = new AbortController();
    const giveUp = (): void =>
      abort.abort(new Error(`The server did not answer in ${this.#timeout} ms.`));
    const timer = after(this.#timeout, giveUp, { keepsAlive: true });
    try {
      const response = await fetch(url.href, {
        method,
        headers: Object.fromEntries(headers),
        body,
        // Following one would turn the request into a GET, which succeeds without the records.
        redirect: 'manual',
        signal: abort.signal,
      });
      // Reading the answer frees the connection for the next batch.
      const answer = await response.text().catch(() => '');
      return response.ok ? undefined : responseFailure(response, answer);
    } catch (error) {
      return connectionFailure(error);
    } finally {
      timer.cancel();
    }
  }
}

function bodyOf(body: EndpointSettings['body'], entries: Uint8Array[]): string {
  const decoder = new TextDecoder();
  const lines = entries.map((bytes) => decoder.decode(bytes));
  if (body === 'lines') return lines.join('');
  const texts = lines.map((line) => line.replace(/\r?\n$/, ''));
  const text: unknown = body === 'array' ? `[${texts.join(',')}]` : body(texts);
  if (typeof text === 'string') return text;
  throw new TypeError('The function given as body must return a string.');
}

function contentType(body: EndpointSettings['body'], text: string): string {
  if (body !== 'lines') return 'application/json';
  return text.startsWith('{') ? 'application/x-ndjson' : 'text/plain; charset=utf-8';
}

function compressed(text: string): Promise<ArrayBuffer> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Response(packed).arrayBuffer();
}
