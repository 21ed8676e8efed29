import type { LogRecord } from '../records/record.ts';
import { after } from '../runtime/timers.ts';
import type { Timer } from '../runtime/timers.ts';
import { Losses } from './losses.ts';
import type { DeliverySettings } from './options.ts';
import { retry } from './retry.ts';
import { SizeSearch } from './size-search.ts';
import type { Attempt, Failure, Transport } from './transport.ts';

interface Entry {
  record: LogRecord;
  bytes: Uint8Array;
}

const MOST_WAITING_BYTES = 64 * 2 ** 20;
/** A larger one would leave the others too little room. */
const MOST_RECORD_BYTES = MOST_WAITING_BYTES / 2;

/** A network appender's bounded queue. Records leave it in order, delivered or reported as lost. */
export class Outbox {
  readonly #settings: DeliverySettings;
  readonly #transport: Transport;
  readonly #losses: Losses;
  readonly #search = new SizeSearch();
  readonly #entries: Entry[] = [];
  #bytes = 0;
  /** How many entries have ever left. `#due` and the waiters' `until` count in the same way. */
  #left = 0;
  /** Entries before this one are sent without waiting for a full batch. */
  #due = 0;
  #waiters: { until: number; resolve: () => void }[] = [];
  #timer: Timer | undefined;
  /** Stands for the loop that is sending, and says when it last began an attempt. */
  #sending: { since: number } | undefined;
  #overflow: Error | undefined;

  /** @param onLost Tells the error handler, and never throws. */
  constructor(
    settings: DeliverySettings,
    transport: Transport,
    onLost: (record: LogRecord, error: unknown) => void,
  ) {
    this.#settings = settings;
    this.#transport = transport;
    this.#losses = new Losses(onLost);
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  get dropped(): number {
    return this.#losses.count;
  }

  add(record: LogRecord, encode: (record: LogRecord) => Uint8Array): void {
    if (!this.#losses.admit(record)) return;
    const { bufferSize, batchDelay } = this.#settings;
    if (this.#entries.length >= bufferSize || this.#bytes >= MOST_WAITING_BYTES) {
      this.#overflow ??= new Error('The queue is full. Raise bufferSize.');
      return this.#losses.add(record, this.#overflow);
    }
    const bytes = encode(record);
    if (bytes.length > MOST_RECORD_BYTES) return this.#losses.add(record, tooLarge(bytes.length));
    this.#entries.push({ record, bytes });
    this.#bytes += bytes.length;
    // Pen flushes when the event loop runs dry, so the timer need not keep the process alive.
    if (!this.#timer?.isReal) this.#timer = after(batchDelay, () => this.#makeAllDue());
    this.#start();
  }

  /** Resolves when the entries that are here now have left; later ones do not hold it up. */
  flush(): Promise<void> | undefined {
    if (this.isEmpty) return undefined;
    this.#makeAllDue();
    return new Promise((resolve) => this.#waiters.push({ until: this.#due, resolve }));
  }

  /** Gives up on a send that has outlasted its own timers, and says whether there was one. */
  forgetDeadSend(): boolean {
    const { timeout, maxRetryDelay } = this.#settings;
    const isDead = this.#sending && Date.now() - this.#sending.since > timeout + maxRetryDelay;
    if (isDead) this.#sending = undefined;
    return isDead === true;
  }

  /** Reports what waits, and whatever comes later, as the process exits. */
  abandon(): void {
    this.#giveUp(this.#entries.length, this.#losses.end());
  }

  #makeAllDue(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
    this.#due = this.#left + this.#entries.length;
    this.#start();
  }

  get #hasBatch(): boolean {
    const isFull =
      this.#entries.length >= this.#settings.batch || this.#bytes >= this.#search.mostBytes;
    return isFull || this.#left < this.#due;
  }

  #start(): void {
    if (this.#sending || !this.#hasBatch) return;
    const sending = (this.#sending = { since: Date.now() });
    // Connecting and packing are no work for the logging call.
    void Promise.resolve().then(async () => {
      while (this.#sending === sending && this.#hasBatch) await this.#sendBatch();
      if (this.#sending === sending) this.#sending = undefined;
    });
  }

  async #sendBatch(): Promise<void> {
    const sending = this.#sending;
    const waiting = this.#entries.length;
    const batch: Uint8Array[] = [];
    let size = 0;
    for (const { bytes } of this.#entries) {
      if (batch.length === this.#settings.batch) break;
      if (batch.length > 0 && size + bytes.length > this.#search.mostBytes) break;
      batch.push(bytes);
      size += bytes.length;
    }
    const failure =
      this.#search.foreseenFailure(batch.length, size) ?? (await this.#deliver(batch, size));
    if (this.#sending !== sending) return;
    if (!failure) {
      this.#search.noteArrival();
      this.#remove(batch.length);
    } else if (failure.kind === 'too-large' || failure.kind === 'cut-off') {
      this.#search.noteTooLarge(batch.length, size, failure);
      if (batch.length === 1) this.#giveUp(1, tooLarge(size, failure.error));
      else this.#due = Math.max(this.#due, this.#left + batch.length);
    } else {
      // Those behind the batch have waited through the same outage. Giving each further batch
      // attempts of its own would make a flush take many times as long.
      this.#giveUp(failure.kind === 'rejected' ? batch.length : waiting, failure.error);
    }
  }

  async #deliver(batch: Uint8Array[], size: number): Promise<Failure | undefined> {
    const mostCutOffs = this.#search.mostCutOffs(batch.length, size, this.#settings.retryAttempts);
    try {
      const sending = this.#sending!;
      const attempt = this.#transport.prepare(batch);
      const noted: Attempt = () => {
        sending.since = Date.now();
        return attempt();
      };
      return await retry(noted, this.#settings, mostCutOffs);
    } catch (error) {
      return { kind: 'rejected', error };
    }
  }

  #giveUp(count: number, error: unknown): void {
    for (const { record } of this.#remove(count)) this.#losses.add(record, error);
  }

  #remove(count: number): Entry[] {
    const removed = this.#entries.splice(0, count);
    for (const { bytes } of removed) this.#bytes -= bytes.length;
    this.#left += removed.length;
    for (const { until, resolve } of this.#waiters) if (until <= this.#left) resolve();
    this.#waiters = this.#waiters.filter(({ until }) => until > this.#left);
    if (this.isEmpty) {
      this.#search.reset();
      this.#makeAllDue();
    }
    return removed;
  }
}

function tooLarge(bytes: number, cause?: unknown): Error {
  const reason = cause instanceof Error ? ` (${cause.message})` : '';
  return new Error(
    `A record of ${bytes} bytes seems too large to send${reason}. ` +
      "Raise the server's limit, or lower pen's with LoggerManager.setLimits.",
    { cause },
  );
}
