import { passes } from '../filters/passes.ts';
import { OFF_RANK, rankOf } from '../level.ts';
import type { LevelName } from '../level.ts';
import { callable, flag, listOf, toFilter, toLevel } from '../options/check.ts';
import { reportFailure } from '../records/failures.ts';
import type { ErrorHandlerLike } from '../records/failures.ts';
import type { FilterLike, LogRecord } from '../records/record.ts';
import { settle } from '../records/settled.ts';
import { activity, whileWriting } from '../runtime/activity.ts';
import { isThenable } from '../runtime/thenable.ts';
import type { Appender } from './appender.ts';
import { lifecycle, track } from './lifecycle.ts';

/** A symbol, so that it clashes with no member of a user's appender. */
export const TAKES_DRAFT: unique symbol = Symbol('takesDraft');

/** The options that every appender takes. */
export interface AppenderOptions {
  /** What failures call it. The default is its class's name. */
  name?: string;
  /** The lowest level that it outputs. By default it outputs whatever reaches it. */
  level?: LevelName;
  /** Further tests that a record must pass, after the level. */
  filters?: readonly FilterLike[];
  /** The default is that of `LoggerManager.setErrorHandler`, else a line on standard error. */
  errorHandler?: ErrorHandlerLike;
  /** With false, it outputs nothing until `setActive(true)`. */
  active?: boolean;
}

/**
 * The base of appenders. It applies the level and the filters, sends failures to the error handler,
 * and takes part in `flush()`, `shutdown()` and the end of the process.
 *
 * @example
 * class Webhook extends AbstractAppender {
 *   protected async handleOutput(record: LogRecord) {
 *     await fetch(url, { method: 'POST', body: record.message });
 *   }
 * }
 */
export abstract class AbstractAppender implements Appender {
  /** What failures call it. */
  readonly name: string;
  #active: boolean;
  #level = 0;
  #filters: readonly FilterLike[];
  #errorHandler: ErrorHandlerLike | undefined;
  #isTracked = false;
  #closing: Promise<void> | undefined;
  readonly #pending = new Set<Promise<void>>();

  constructor(options: AppenderOptions = {}) {
    const owner = new.target.name || 'Appender';
    this.name = options.name ?? owner;
    this.#active = flag(`${owner}: active`, options.active ?? true);
    this.#filters = listOf(`${owner}: filters`, options.filters ?? [], toFilter);
    this.setErrorHandler(options.errorHandler);
    if (options.level !== undefined) this.setLevel(options.level);
  }

  /** Outputs one record. It may throw, or return a promise, which `flush` then waits for. */
  protected abstract handleOutput(record: LogRecord): unknown;

  /** Sends what is held back. Pen also calls it when the event loop runs dry. */
  protected handleFlush?(): unknown;

  /** Saves what it can, synchronously, as the process exits. */
  protected handleExit?(): void;

  /** Lets go of files and connections, after a flush. A later record should open them again. */
  protected handleClose?(): unknown;

  /**
   * Whether `handleOutput` can have this record as it is. No user's code may then get it unsettled.
   *
   * @internal
   */
  protected [TAKES_DRAFT]?(record: LogRecord): boolean;

  /** Never throws; the promise, which there is only for asynchronous output, never rejects. */
  publish(record: LogRecord): void | Promise<void> {
    if (!this.#active) return;
    let taken: LogRecord | undefined;
    const { writers } = activity;
    try {
      if (this.#level > 0 && (this.#level === OFF_RANK || rankOf(record.level) < this.#level))
        return;
      if (this.#filters.length > 0 && !passes(this.#filters, record, this.#errorHandler)) return;
      taken = this[TAKES_DRAFT]?.(record) ? record : settle(record);
      if (!this.#isTracked) this.#track();
      lifecycle.unflushed = true;
      activity.writers = writers + 1;
      const result = this.handleOutput(taken);
      if (result !== undefined && isThenable(result)) return this.#await(result, taken);
    } catch (error) {
      this.handleError(taken && settle(taken), error);
    } finally {
      activity.writers = writers;
    }
  }

  /** Resolves once the records published so far are output, or reported as lost. */
  async flush(): Promise<void> {
    const earlier = [...this.#pending];
    await this.#attempt('flush', () => this.handleFlush?.());
    if (earlier.length === 0) return;
    await Promise.all(earlier);
    // Asynchronous output may have ended by putting its record in a batch.
    await this.#attempt('flush', () => this.handleFlush?.());
  }

  flushSync(): void {
    void this.#attempt('flush', () => this.handleExit?.());
  }

  /** Flushes and closes. A record that comes later opens the appender again. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close().finally(() => (this.#closing = undefined)));
  }

  /** Whether it outputs records; see `setActive`. */
  isActive(): boolean {
    return this.#active;
  }

  /** An inactive appender outputs nothing. */
  setActive(active: boolean): void {
    this.#active = flag(`${this.name}: active`, active);
  }

  /** Sets the lowest level that it outputs. */
  setLevel(level: LevelName): void {
    this.#level = rankOf(toLevel(`${this.name}: level`, level));
  }

  /** Adds a test that records must pass, after its other filters. */
  addFilter(filter: FilterLike): void {
    this.#filters = [...this.#filters, toFilter(`${this.name}: a filter`, filter)];
  }

  /** Takes away a filter, the very one that was given. */
  removeFilter(filter: FilterLike): void {
    this.#filters = this.#filters.filter((other) => other !== filter);
  }

  /** Its own handler, and not the one of `LoggerManager.setErrorHandler`. */
  getErrorHandler(): ErrorHandlerLike | undefined {
    return this.#errorHandler;
  }

  /** Sets who hears of its failures. With `undefined`, the process-wide handler does. */
  setErrorHandler(handler: ErrorHandlerLike | undefined): void {
    this.#errorHandler = handler && callable(`${this.name}: errorHandler`, handler, 'process');
  }

  /** Tells the error handler of a failure that shows outside `handleOutput`. Never throws. */
  protected handleError(record: LogRecord | undefined, error: unknown, message?: string): void {
    message ??= `${this.name} could not output a record`;
    reportFailure(this.getErrorHandler(), record, error, message);
  }

  #track(): void {
    this.#isTracked = true;
    track(this);
  }

  #await(output: PromiseLike<unknown>, record: LogRecord): Promise<void> {
    const pending: Promise<void> = Promise.resolve(output)
      .catch((error: unknown) => this.handleError(record, error))
      .then(() => void this.#pending.delete(pending));
    this.#pending.add(pending);
    return pending;
  }

  async #close(): Promise<void> {
    this.#isTracked = false;
    await this.flush();
    await this.#attempt('close', () => this.handleClose?.());
    if (!this.#isTracked) lifecycle.open.delete(this);
  }

  async #attempt(action: string, work: () => unknown): Promise<void> {
    try {
      await whileWriting(work);
    } catch (error) {
      this.handleError(undefined, error, `${this.name} could not ${action}`);
    }
  }
}
