import { APPENDER_KEYS } from '../options/appender-keys.ts';
import { checkKeys, oneOf, wholeNumber, withMethod } from '../options/check.ts';
import type { ErrorHandlerLike } from '../records/failures.ts';
import type { LogRecord } from '../records/record.ts';
import { activity } from '../runtime/activity.ts';
import { atEndOfTurn } from '../runtime/timers.ts';
import { AbstractAppender } from './abstract-appender.ts';
import type { AppenderOptions } from './abstract-appender.ts';
import type { Appender } from './appender.ts';
import { guarded } from './guarded.ts';
import { lifecycle } from './lifecycle.ts';

const OWNER = 'AsynchronousAppender';
const WHEN_FULL = ['report', 'drop-newest', 'drop-oldest', 'write-through'] as const;

/** Options of `AsynchronousAppender`. */
export interface AsynchronousAppenderOptions extends AppenderOptions {
  /** The appender that gets the records. */
  internalAppender: Appender;
  /** How many records may wait. The default is 10,000. */
  bufferSize?: number;
  /**
   * What becomes of a record when the buffer is full. `report`, the default, drops it and tells the
   * error handler. `drop-newest` and `drop-oldest` only count. `write-through` loses nothing: the
   * logging call itself passes the oldest record on.
   */
  whenFull?: (typeof WHEN_FULL)[number];
}

/**
 * Takes another appender's work out of the logging call. Records wait in a bounded queue, and are
 * passed on in order, each when the output of the one before has ended.
 */
export class AsynchronousAppender extends AbstractAppender {
  readonly #inner: AbstractAppender;
  readonly #size: number;
  readonly #whenFull: (typeof WHEN_FULL)[number];
  /** A ring: record number `n` is at `n % size`. */
  readonly #ring: (LogRecord | undefined)[] = [];
  #added = 0;
  #removed = 0;
  #dropped = 0;
  #isDue = false;
  /** Output that is under way; the queue moves on when it ends. */
  #busy: Promise<void> | undefined;
  #overflow: Error | undefined;

  constructor(options: AsynchronousAppenderOptions) {
    super(
      checkKeys(OWNER, options, ['internalAppender', 'bufferSize', 'whenFull', ...APPENDER_KEYS]),
    );
    this.#inner = guarded(
      withMethod(`${OWNER}: internalAppender`, options.internalAppender, 'publish'),
    );
    this.#size = wholeNumber(`${OWNER}: bufferSize`, options.bufferSize ?? 10_000, 1);
    this.#whenFull = oneOf(`${OWNER}: whenFull`, options.whenFull ?? 'report', WHEN_FULL);
  }

  /** How many records were lost to a full buffer. */
  get dropped(): number {
    return this.#dropped;
  }

  /** Without one of its own, it is the internal appender's. */
  override getErrorHandler(): ErrorHandlerLike | undefined {
    return super.getErrorHandler() ?? this.#inner.getErrorHandler();
  }

  protected handleOutput(record: LogRecord): void {
    if (this.#added - this.#removed === this.#size && !this.#makeRoom(record)) return;
    this.#ring[this.#added++ % this.#size] = record;
    if (lifecycle.ending) {
      this.#passAll();
    } else if (activity.handlingFailure) {
      this.#pump();
    } else if (!this.#isDue) {
      this.#isDue = true;
      atEndOfTurn(() => {
        this.#isDue = false;
        this.#pump();
      });
    }
  }

  protected override async handleFlush(): Promise<void> {
    const target = this.#added;
    this.#pump();
    while (this.#busy && this.#removed < target) {
      // The internal appender may be holding that record back for a batch.
      await Promise.all([this.#busy, this.#inner.flush()]);
    }
    await this.#inner.flush();
  }

  protected override handleExit(): void {
    this.#passAll();
    this.#inner.flushSync();
  }

  protected override handleClose(): Promise<void> {
    return this.#inner.close();
  }

  #makeRoom(record: LogRecord): boolean {
    if (this.#whenFull === 'write-through') {
      while (this.#added - this.#removed === this.#size) void this.#inner.publish(this.#take());
      return true;
    }
    this.#dropped++;
    if (this.#whenFull === 'drop-oldest') {
      this.#take();
      return true;
    }
    if (this.#whenFull === 'report') {
      this.#overflow ??= new Error(
        `Its buffer of ${this.#size} is full. Raise bufferSize, or set whenFull: 'write-through'.`,
      );
      this.handleError(record, this.#overflow, `${this.name} dropped a record`);
    }
    return false;
  }

  #take(): LogRecord {
    const at = this.#removed++ % this.#size;
    const record = this.#ring[at]!;
    this.#ring[at] = undefined;
    return record;
  }

  /** For when there may be no later chance: it does not wait for output that is under way. */
  #passAll(): void {
    const target = this.#added;
    while (this.#removed < target) void this.#inner.publish(this.#take());
  }

  /** Passes on the records that wait now, but not those that doing so adds. */
  #pump(): void {
    const target = this.#added;
    while (!this.#busy && this.#removed < target) {
      const output = this.#inner.publish(this.#take());
      if (output) this.#busy = output.then(this.#resume);
    }
    if (this.#removed === this.#added) this.#overflow = undefined;
  }

  readonly #resume = (): void => {
    this.#busy = undefined;
    this.#pump();
  };
}
