import { after } from '@penweave/pen/internal';
import type { Attempt, Transport } from '@penweave/pen/internal';
import { openDatagrams, openStream } from './channels.ts';
import type { Channel } from './channels.ts';
import type { Server } from './options.ts';

/** A `beforeExit` listener that logs would else have it connect and close for ever. */
const MOST_CLOSES_AT_END = 4;

/** The way to one syslog server. It connects on need, and again when the server has gone. */
export class Link implements Transport {
  readonly #server: Server;
  readonly #timeout: number;
  readonly #onIdleFailure: (error: Error) => void;
  #channel: Channel | undefined;
  #closesAtEnd = 0;
  /** Fails the attempt that is under way. */
  #interrupt: ((error: Error) => void) | undefined;

  /** @param onIdleFailure Hears of a failure that shows only after the messages have left. */
  constructor(server: Server, timeout: number, onIdleFailure: (error: Error) => void) {
    this.#server = server;
    this.#timeout = timeout;
    this.#onIdleFailure = onIdleFailure;
  }

  prepare(entries: Uint8Array[]): Attempt {
    let sent = 0;
    const send = async (channel: Channel): Promise<void> => {
      while (sent < entries.length && channel === this.#channel) {
        const messages = entries.slice(sent, sent + channel.mostMessages);
        await channel.write(Buffer.concat(messages));
        sent += messages.length;
      }
    };
    return async () => {
      const channel = (this.#channel ??= this.#open());
      try {
        const interrupted = new Promise<never>((_, reject) => (this.#interrupt = reject));
        await this.#inTime(Promise.race([send(channel), interrupted]));
        return undefined;
      } catch (error) {
        this.#drop(channel);
        // What UDP hears of is the fate of the datagram before.
        if (this.#server.isUdp && sent > 0) sent--;
        return { kind: 'outage', error };
      } finally {
        this.#interrupt = undefined;
      }
    };
  }

  async close(): Promise<void> {
    const channel = this.#channel;
    this.#forget();
    if (channel) await this.#inTime(channel.end()).finally(() => channel.destroy());
  }

  /** An exit would reset a connection that has unread bytes, and the server may then drop ours. */
  readonly #closeAtEnd = (): void => {
    if (this.#closesAtEnd++ < MOST_CLOSES_AT_END) this.close().catch(this.#onIdleFailure);
  };

  #forget(): void {
    this.#channel = undefined;
    process.off('beforeExit', this.#closeAtEnd);
  }

  #open(): Channel {
    // Ahead of pen's own listener, whose flush may start another attempt.
    if (!this.#server.isUdp) process.prependListener('beforeExit', this.#closeAtEnd);
    const open = this.#server.isUdp ? openDatagrams : openStream;
    const channel = open(this.#server, (error) => {
      if (!this.#drop(channel)) return;
      if (this.#interrupt) this.#interrupt(error ?? new Error('The server closed the connection.'));
      else if (error) this.#onIdleFailure(error);
    });
    return channel;
  }

  /** Gives false if it was dropped already. */
  #drop(channel: Channel): boolean {
    if (channel !== this.#channel) return false;
    this.#forget();
    channel.destroy();
    return true;
  }

  /** The timer is also what keeps the process alive meanwhile. */
  #inTime(work: Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void =>
        reject(new Error(`The server did not answer in ${this.#timeout} ms.`));
      const timer = after(this.#timeout, giveUp, { keepsAlive: true });
      work.finally(timer.cancel).then(resolve, reject);
    });
  }
}
