import { Losses } from '../delivery/losses.ts';
import { FORMATTED_KEYS } from '../options/appender-keys.ts';
import { checkKeys, flag, wholeNumber } from '../options/check.ts';
import { toDelay } from '../options/quantities.ts';
import type { Duration } from '../options/quantities.ts';
import type { LogRecord } from '../records/record.ts';
import { after } from '../runtime/timers.ts';
import { AbstractFormattedAppender } from './abstract-formatted-appender.ts';
import type { FormattedAppenderOptions } from './abstract-formatted-appender.ts';
import { sinkOf } from './stream-sinks.ts';
import type { Sink } from './stream-sinks.ts';

const OWNER = 'StreamAppender';

/** Options of `StreamAppender`. */
export interface StreamAppenderOptions extends FormattedAppenderOptions {
  /**
   * A `Writable`, or a web `WritableStream`, which gets UTF-8. A `Writable` in object mode gets the
   * records themselves, unless there is a `formatter`.
   */
  stream: { write(chunk: never): unknown } | { getWriter(): unknown };
  /**
   * How many records the stream may be behind; a further one is dropped. The default is 100,000.
   */
  bufferSize?: number;
  /** Whether closing the appender ends the stream, as one that compresses needs. */
  end?: boolean;
  /** How long a flush waits for a stream that takes nothing. The default is 10 seconds. */
  timeout?: Duration;
}

interface Write {
  record: LogRecord;
  /** Tells the flushes for which this is the last record. */
  onDone?: (() => void)[];
}

/**
 * Writes each record to a stream. One that the stream fails to take goes to the error handler.
 *
 * @example
 * new StreamAppender({ stream: socket, formatter: new JsonFormatter() });
 */
export class StreamAppender extends AbstractFormattedAppender {
  readonly #sink: Sink;
  readonly #size: number;
  readonly #ends: boolean;
  readonly #timeout: number;
  /** The default formatter, if none was given. */
  readonly #unchosen: object | undefined;
  readonly #writes = new Set<Write>();
  #latest: Write | undefined;
  #finished = 0;
  /** The count of finished writes at which a wait last ran out. */
  #stalledAt: number | undefined;
  #overflow: Error | undefined;
  readonly #losses = new Losses((record, error) =>
    this.handleError(record, error, `${this.name} could not write a record`),
  );

  constructor(options: StreamAppenderOptions) {
    super(checkKeys(OWNER, options, ['stream', 'bufferSize', 'end', 'timeout', ...FORMATTED_KEYS]));
    this.#size = wholeNumber(`${OWNER}: bufferSize`, options.bufferSize ?? 100_000, 1);
    this.#ends = flag(`${OWNER}: end`, options.end ?? false);
    this.#timeout = toDelay(options.timeout ?? '10s', `${OWNER}: timeout`);
    this.#sink = sinkOf(`${OWNER}: stream`, options.stream, (error) =>
      this.handleError(undefined, error, `The stream of ${this.name} failed`),
    );
    this.#unchosen = options.formatter ? undefined : this.formatter;
  }

  /** How many records the stream failed to take, or was too far behind for. */
  get dropped(): number {
    return this.#losses.count;
  }

  protected handleOutput(record: LogRecord): void {
    if (!this.#losses.admit(record)) return;
    if (this.#writes.size >= this.#size) {
      this.#overflow ??= new Error(`The stream is ${this.#size} records behind. Raise bufferSize.`);
      return this.#losses.add(record, this.#overflow);
    }
    const isRaw = this.#sink.takesObjects && this.formatter === this.#unchosen;
    const chunk = isRaw ? record : this.formatter.format(record);
    const write: Write = (this.#latest = { record });
    this.#writes.add(write);
    try {
      this.#sink.write(chunk, (error) => this.#finish(write, error));
    } catch (error) {
      this.#finish(write, error);
    }
    // Node calls back later even for what is written at once, which a long burst never lets it.
    if (this.#sink.isDrained()) for (const done of this.#writes) this.#finish(done);
  }

  protected override handleFlush(): unknown {
    const latest = this.#latest;
    if (!latest || !this.#writes.has(latest)) return undefined;
    return this.#whileProgressing(new Promise<void>((done) => (latest.onDone ??= []).push(done)));
  }

  protected override handleExit(): void {
    const ending = this.#losses.end();
    const error = this.#sink.isDrained() ? undefined : ending;
    for (const write of this.#writes) this.#finish(write, error);
  }

  protected override handleClose(): unknown {
    return this.#ends ? this.#whileProgressing(this.#sink.end()) : undefined;
  }

  #finish(write: Write, error?: unknown): void {
    if (!this.#writes.delete(write)) return;
    this.#finished++;
    if (error) this.#losses.add(write.record, error);
    write.onDone?.forEach((done) => done());
  }

  /** A stream that nobody reads must not hold up a shutdown for good. */
  async #whileProgressing(work: Promise<void>): Promise<void> {
    if (this.#stalledAt === this.#finished) return;
    for (let before = -1; before !== this.#finished;) {
      before = this.#finished;
      const isDone = await new Promise<boolean>((resolve, reject) => {
        const timer = after(this.#timeout, () => resolve(false), { keepsAlive: true });
        work.finally(timer.cancel).then(() => resolve(true), reject);
      });
      if (isDone) return;
    }
    this.#stalledAt = this.#finished;
    throw new Error(`The stream took nothing for ${this.#timeout} ms. Is anything reading it?`);
  }
}
