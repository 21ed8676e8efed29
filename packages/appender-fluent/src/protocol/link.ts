import { randomBytes } from 'node:crypto';
import { after } from '@penweave/pen/internal';
import type { Attempt, Failure, Transport } from '@penweave/pen/internal';
import type { LinkSettings } from '../options.ts';
import { Connection } from './connection.ts';
import { RefusalError, isMessage, shakeHands } from './handshake.ts';
import { pack } from './packing.ts';

const LARGE_BYTES = 500_000;

/** A client of the Forward protocol v1. It connects on need, and sends one chunk at a time. */
export class Link implements Transport {
  readonly #settings: LinkSettings;
  #connection: Connection | undefined;
  #isReusable = true;

  constructor(settings: LinkSettings) {
    this.#settings = settings;
  }

  get address(): string {
    return `${this.#settings.host}:${this.#settings.port}`;
  }

  prepare(entries: Uint8Array[]): Attempt {
    const chunk = randomBytes(16).toString('base64');
    return () => this.#send(entries, chunk);
  }

  /** `chunk` names the entries, the same in every attempt. */
  async #send(entries: Uint8Array[], chunk: string): Promise<Failure | undefined> {
    const { tag, ack, timeout, security } = this.#settings;
    const isNew = !this.#connection?.isOpen;
    if (isNew) this.#connection = new Connection(this.#settings);
    const connection = this.#connection!;
    let advice = security && isNew ? ' Does it use a shared key?' : '';
    // This timer is also what keeps the process alive until the attempt ends.
    const giveUp = (): void =>
      connection.destroy(new Error(`The collector did not answer in ${timeout} ms.${advice}`));
    const timer = after(timeout, giveUp, { keepsAlive: true });
    let isSent = false;
    try {
      if (isNew && security) this.#isReusable = await shakeHands(connection, security);
      advice = '';
      const options = { size: entries.length, ...(ack && { chunk }) };
      const message = pack([tag, Buffer.concat(entries), options]);
      isSent = true;
      await connection.write(message);
      if (ack) checkAck((await connection.read()).value, chunk);
      // Without acks, the next chunk would go unnoticed into a connection that this one has ended.
      const mayBeRefused = !ack && entries.length === 1 && message.length > LARGE_BYTES;
      if (!this.#isReusable || mayBeRefused) this.close();
      return undefined;
    } catch (error) {
      this.close();
      if (error instanceof RefusalError) return { kind: 'denied', error };
      return { kind: isSent && connection.wasMade ? 'cut-off' : 'outage', error };
    } finally {
      timer.cancel();
    }
  }

  close(): void {
    this.#connection?.destroy();
  }
}

function checkAck(reply: unknown, chunk: string): void {
  if (isMessage(reply, 'HELO')) {
    throw new RefusalError('The collector asks for a shared key. Set the option sharedKey.');
  }
  if (String((reply as { ack?: unknown } | null)?.ack) !== chunk) {
    throw new Error('The server sent something other than the ack. Check the host and the port.');
  }
}
