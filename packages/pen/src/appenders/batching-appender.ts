import { ByteWriter } from '../formatters/bytes/byte-writer.ts';
import { JsonFormatter } from '../formatters/json-formatter.ts';
import { ERROR_RANK, rankOf } from '../level.ts';
import { FORMATTED_KEYS } from '../options/appender-keys.ts';
import { invalid } from '../options/check.ts';
import { Draft } from '../records/draft.ts';
import type { LogRecord } from '../records/record.ts';
import { activity } from '../runtime/activity.ts';
import { isNode } from '../runtime/platform.ts';
import { atEndOfTurn } from '../runtime/timers.ts';
import { TAKES_DRAFT } from './abstract-appender.ts';
import { AbstractFormattedAppender } from './abstract-formatted-appender.ts';
import type { FormattedAppenderOptions } from './abstract-formatted-appender.ts';
import { TextBatch } from './batch.ts';
import type { Batch } from './batch.ts';
import { BurstDetector } from './burst-detector.ts';
import { mayDefer } from './lifecycle.ts';
import { ByteBatch } from './byte-batch.ts';

/** The options of console and file output. */
export interface BatchingAppenderOptions extends FormattedAppenderOptions {
  /** Writes each record before its call returns, even in a burst. */
  sync?: boolean;
}

export const BATCHING_KEYS: readonly string[] = ['sync', ...FORMATTED_KEYS];

const FULL_LENGTH = 32_768;

/** Writes each record at once, but gathers those of a burst into few writes. */
export abstract class BatchingAppender extends AbstractFormattedAppender {
  readonly #sync: boolean;
  /** Whether it is of one of pen's classes, and not of a user's subclass. */
  readonly #isOwn: boolean;
  readonly #bursts = new BurstDetector();
  #awaitsEndOfTurn = false;
  #batch: TextBatch | ByteBatch | undefined;
  /** The memory of the last batch of bytes, for the next. */
  #spare: ByteWriter | undefined;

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
   * JSON is the one output that does without copies. What it has not read of a draft by the end of
   * the call, a batch of bytes gets back from the line.
   *
   * @internal
   */
  protected override [TAKES_DRAFT](): boolean {
    return isNode && this.#isOwn && this.formatter.format === JsonFormatter.prototype.format;
  }

  protected handleOutput(record: LogRecord): void {
    // An error's line is made as text, and is encoded sooner with others of its kind.
    const isText = !this[TAKES_DRAFT]() || (!this.#batch?.out && Draft.simpleErrorOf(record));
    const batch = isText ? this.#addText(record) : this.#addBytes(record);
    if (this.#sync || rankOf(record.level) >= ERROR_RANK || !mayDefer()) return this.#send(batch);
    const isInBurst = this.#bursts.add(record.millis);
    if (!this.#awaitsEndOfTurn && this.#bursts.isNear) {
      this.#awaitsEndOfTurn = true;
      atEndOfTurn(this.#endTurn);
    }
    if (isInBurst && batch.length < FULL_LENGTH) this.#batch = batch;
    else this.#send(batch);
  }

  #addText(record: LogRecord): TextBatch {
    const text = this.formatter.format(record);
    if (typeof text !== 'string') throw invalid("A formatter's result", 'a string', text);
    while (this.#batch?.out) this.drain();
    this.#batch?.add(record, text);
    return this.#batch ?? new TextBatch(record, text);
  }

  #addBytes(record: LogRecord): ByteBatch {
    const formatter = this.formatter as JsonFormatter;
    let batch = this.#batch;
    if (!batch?.out || batch.isBusy || batch.formatter !== formatter) {
      batch = new ByteBatch(formatter, this.#spare ?? new ByteWriter());
      this.#spare = undefined;
    }
    batch.add(record);
    // What waits elsewhere is older: another formatter's, or logged while this line was made.
    while (this.#batch !== undefined && this.#batch !== batch) this.drain();
    return batch;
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

  #send(batch: TextBatch | ByteBatch): void {
    this.#batch = undefined;
    activity.writers++;
    try {
      this.write(batch);
    } catch (error) {
      const message = `${this.name} could not write to ${this.destination}`;
      const lost = batch.unwritten();
      batch.written = batch.records.length;
      for (const record of lost) this.handleError(record, error, message);
    } finally {
      if (batch.out && !batch.isBusy && batch.out.isSmall) this.#spare = batch.out;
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
