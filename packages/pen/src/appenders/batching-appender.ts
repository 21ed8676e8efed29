import { JsonFormatter } from '../formatters/json-formatter.ts';
import { ERROR_RANK, rankOf } from '../level.ts';
import { FORMATTED_KEYS } from '../options/appender-keys.ts';
import { invalid } from '../options/check.ts';
import { Draft } from '../records/draft.ts';
import type { LogRecord } from '../records/record.ts';
import { settle } from '../records/settled.ts';
import { activity } from '../runtime/activity.ts';
import { atEndOfTurn } from '../runtime/timers.ts';
import { TAKES_DRAFT } from './abstract-appender.ts';
import { AbstractFormattedAppender } from './abstract-formatted-appender.ts';
import type { FormattedAppenderOptions } from './abstract-formatted-appender.ts';
import { Batch } from './batch.ts';
import { BurstDetector } from './burst-detector.ts';
import { mayDefer } from './lifecycle.ts';

/** The options of console and file output. */
export interface BatchingAppenderOptions extends FormattedAppenderOptions {
  /** Writes each record before its call returns, even in a burst. */
  sync?: boolean;
}

export const BATCHING_KEYS: readonly string[] = ['sync', ...FORMATTED_KEYS];

const FULL_CHARACTERS = 32_768;

/** Writes each record at once, but gathers those of a burst into few writes. */
export abstract class BatchingAppender extends AbstractFormattedAppender {
  readonly #sync: boolean;
  /** Whether it is of one of pen's classes, and not of a user's subclass. */
  readonly #isOwn: boolean;
  readonly #bursts = new BurstDetector();
  #awaitsEndOfTurn = false;
  #batch: Batch | undefined;

  /** @internal */
  constructor(options: BatchingAppenderOptions, sync: boolean) {
    super(options);
    this.#sync = sync;
    this.#isOwn = Object.getPrototypeOf(new.target) === BatchingAppender;
  }

  /**
   * Writes synchronously. Before it throws, it sets `batch.written`.
   *
   * @internal
   */
  protected abstract write(batch: Batch): void;

  /**
   * Says where the writing goes, for failures.
   *
   * @internal
   */
  protected abstract get destination(): string;

  /**
   * JSON is the one output that does without a copy of the error. It reads every part of the draft,
   * which is then as safe to keep as a settled record.
   *
   * @internal
   */
  protected override [TAKES_DRAFT](record: LogRecord): boolean {
    return (
      Draft.simpleErrorOf(record) !== undefined &&
      this.#isOwn &&
      this.formatter.format === JsonFormatter.prototype.format
    );
  }

  protected handleOutput(record: LogRecord): void {
    const text = this.formatter.format(record);
    if (typeof text !== 'string') throw invalid("A formatter's result", 'a string', text);
    let batch = this.#batch;
    if (batch === undefined) batch = new Batch(record, text);
    else batch.add(record, text);
    if (this.#sync || rankOf(record.level) >= ERROR_RANK || !mayDefer()) return this.#send(batch);
    const isInBurst = this.#bursts.add(record.millis);
    if (!this.#awaitsEndOfTurn && this.#bursts.isNear) {
      this.#awaitsEndOfTurn = true;
      atEndOfTurn(this.#endTurn);
    }
    if (isInBurst && batch.text.length < FULL_CHARACTERS) this.#batch = batch;
    else this.#send(batch);
  }

  readonly #endTurn = (): void => {
    this.#awaitsEndOfTurn = false;
    this.#bursts.endTurn();
    this.drain();
  };

  /** @internal */
  protected drain(): void {
    if (this.#batch !== undefined) this.#send(this.#batch);
  }

  #send(batch: Batch): void {
    this.#batch = undefined;
    activity.writers++;
    try {
      this.write(batch);
    } catch (error) {
      const message = `${this.name} could not write to ${this.destination}`;
      for (const record of batch.records.slice(batch.written))
        this.handleError(settle(record), error, message);
    } finally {
      activity.writers--;
      if (!this.#sync) this.#bursts.endWrite();
    }
  }

  protected override handleFlush(): unknown {
    return this.drain();
  }

  protected override handleExit(): void {
    this.drain();
  }
}
