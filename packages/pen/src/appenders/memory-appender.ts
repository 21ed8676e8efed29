import { FORMATTED_KEYS } from '../options/appender-keys.ts';
import { checkKeys, wholeNumber } from '../options/check.ts';
import type { LogRecord } from '../records/record.ts';
import { AbstractFormattedAppender } from './abstract-formatted-appender.ts';
import type { FormattedAppenderOptions } from './abstract-formatted-appender.ts';

/** Options of `MemoryAppender`. */
export interface MemoryAppenderOptions extends FormattedAppenderOptions {
  /** Keeps only this many of the latest records. By default it keeps all. */
  capacity?: number;
}

/**
 * Keeps records for a test to look at.
 *
 * @example
 * const memory = new MemoryAppender();
 * new DefaultTemplate({ appenders: [memory] }).register();
 * getLogger('shop').info('placed %d', 7);
 * memory.messages; // ['placed 7']
 */
export class MemoryAppender extends AbstractFormattedAppender {
  readonly #records: LogRecord[] = [];
  readonly #capacity: number;

  constructor(options: MemoryAppenderOptions = {}) {
    super(checkKeys('MemoryAppender', options, ['capacity', ...FORMATTED_KEYS]));
    const { capacity } = options;
    this.#capacity =
      capacity === undefined ? Infinity : wholeNumber('MemoryAppender: capacity', capacity, 1);
  }

  /** The oldest first. Later records join this same array. */
  get records(): readonly LogRecord[] {
    return this.#records;
  }

  /** The records' messages. */
  get messages(): string[] {
    return this.#records.map((record) => record.message);
  }

  /** The records as the formatter writes them. */
  get text(): string {
    return this.#records.map((record) => this.formatter.format(record)).join('');
  }

  /** Forgets the records so far. */
  clear(): void {
    this.#records.length = 0;
  }

  protected handleOutput(record: LogRecord): void {
    if (this.#records.push(record) > this.#capacity) this.#records.shift();
  }
}
