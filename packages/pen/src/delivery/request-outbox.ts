import type { LogRecord } from '../records/record.ts';
import { isServerless } from '../runtime/platform.ts';
import { Outbox } from './outbox.ts';

type Parts = ConstructorParameters<typeof Outbox>;

/** What an appender needs of its queue. */
export type Queue = Pick<Outbox, 'add' | 'flush' | 'abandon' | 'dropped'>;

/** The queue for an appender that also runs where requests are all the time that there is. */
export function openQueue(...parts: Parts): Queue {
  return isServerless ? new RequestOutbox(parts) : new Outbox(...parts);
}

/**
 * A send dies with the request that started it, and its promise never settles. So each flush sends
 * an outbox of its own, and starts again those that were cut off.
 */
class RequestOutbox implements Queue {
  readonly #parts: Parts;
  readonly #flushing = new Set<Outbox>();
  #open: Outbox;
  #droppedEarlier = 0;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#open = new Outbox(...parts);
  }

  get dropped(): number {
    const all = [this.#open, ...this.#flushing];
    return all.reduce((sum, { dropped }) => sum + dropped, this.#droppedEarlier);
  }

  add(record: LogRecord, encode: (record: LogRecord) => Uint8Array): void {
    this.#open.add(record, encode);
  }

  async flush(): Promise<void> {
    const taken = this.#open;
    this.#open = new Outbox(...this.#parts);
    this.#flushing.add(taken);
    const own = [...this.#flushing].filter((outbox) => outbox.forgetDeadSend() || outbox === taken);
    const sends = own.map(async (outbox) => outbox.flush());
    for (const outbox of this.#flushing) {
      if (outbox.isEmpty && this.#flushing.delete(outbox)) this.#droppedEarlier += outbox.dropped;
    }
    await Promise.all(sends);
  }

  abandon(): void {
    for (const outbox of [...this.#flushing, this.#open]) outbox.abandon();
  }
}
