import { connect, isIP } from 'node:net';
import type { Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { Unpackr } from 'msgpackr';
import type { LinkSettings } from '../options.ts';

export interface Reply {
  value: unknown;
  bytes: Buffer;
}

const unpackr = new Unpackr({ useRecords: false });
/** A collector only ever sends a few dozen bytes at a time. */
const MOST_UNREAD_BYTES = 65_536;
const KEEP_ALIVE_MILLIS = 30_000;

/** One socket, as awaitable writes and replies. It never keeps the process alive by itself. */
export class Connection {
  readonly #socket: Socket;
  #unread = Buffer.alloc(0);
  #failure: Error | undefined;
  #wake: (() => void) | undefined;
  /** Whether the collector was ever reached. */
  wasMade = false;

  constructor({ host, port, tls }: LinkSettings) {
    const servername = isIP(host) ? undefined : host;
    this.#socket = tls ? connectTls({ servername, ...tls, host, port }) : connect({ host, port });
    this.#socket
      .setNoDelay()
      .setKeepAlive(true, KEEP_ALIVE_MILLIS)
      .unref()
      .on(tls ? 'secureConnect' : 'connect', () => (this.wasMade = true))
      .on('data', (bytes: Buffer) => this.#receive(bytes))
      .on('error', (error) => this.destroy(error))
      .on('end', () => this.destroy(new Error('The collector closed the connection.')));
  }

  get isOpen(): boolean {
    return this.#failure === undefined;
  }

  /** Resolves once the system has taken the bytes. */
  async write(bytes: Buffer): Promise<void> {
    let isWritten = false;
    this.#socket.write(bytes, (error) => {
      isWritten = !error;
      this.#wake?.();
    });
    await this.#until(() => isWritten || undefined);
  }

  read(): Promise<Reply> {
    return this.#until(() => this.#takeReply());
  }

  /** Makes what is being awaited, and all that follows, fail with this reason. */
  destroy(reason: Error = new Error('The connection was closed.')): void {
    this.#failure ??= reason;
    this.#socket.destroy();
    this.#wake?.();
  }

  async #until<T>(poll: () => T | undefined): Promise<T> {
    for (;;) {
      // A reply that came just before the end still counts.
      const result = poll();
      if (result !== undefined) return result;
      if (this.#failure) throw this.#failure;
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  #receive(bytes: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, bytes]);
    if (this.#unread.length <= MOST_UNREAD_BYTES) this.#wake?.();
    else this.destroy(new Error('The server does not speak the Forward protocol.'));
  }

  #takeReply(): Reply | undefined {
    let reply: Reply | undefined;
    if (this.#unread.length === 0) return undefined;
    try {
      unpackr.unpackMultiple(this.#unread, (value, _, end) => {
        reply = { value, bytes: this.#unread.subarray(0, end) };
        return false;
      });
    } catch (error) {
      if (!(error as { incomplete?: boolean }).incomplete) throw error;
    }
    if (reply) this.#unread = this.#unread.subarray(reply.bytes.length);
    return reply;
  }
}
