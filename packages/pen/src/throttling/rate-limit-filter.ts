import { checkKeys, invalid, oneOf, wholeNumber } from '../options/check.ts';
import { toMillis } from '../options/quantities.ts';
import type { Duration } from '../options/quantities.ts';
import type { LogRecord } from '../records/record.ts';
import { Throttle, THROTTLE_KEYS } from './throttle.ts';
import type { ThrottleOptions } from './throttle.ts';

const OWNER = 'RateLimitFilter';
/** Further groups of one period share an allowance, so that memory stays bounded. */
const MOST_GROUPS = 10_000;
const THE_REST = {};
const TELLING_CHARACTERS = 200;

const GROUPINGS = {
  logger: ({ level, loggerName }: LogRecord) => `${level} ${loggerName}`,
  message: ({ level, loggerName, message }: LogRecord) =>
    `${level} ${loggerName} ${message.slice(0, TELLING_CHARACTERS)}`,
  all: () => '',
};

/** Options of `RateLimitFilter`. Its `passThroughLevel` is FATAL by default. */
export interface RateLimitFilterOptions extends ThrottleOptions {
  /** How many records of one group pass in each period. */
  count: number;
  /** The period. The default is one second. */
  per?: Duration;
  /**
   * What makes a group: each level of each `logger`, which is the default; each `message` of
   * those; `all` records; or equal results of a function.
   */
  by?: 'logger' | 'message' | 'all' | ((record: LogRecord) => unknown);
}

/**
 * Passes only so many records in each period, and logs how many it dropped.
 *
 * @example
 * const filters = [new RateLimitFilter({ count: 100, per: '1s', by: 'message' })];
 * new DefaultTemplate({ filters }).register();
 */
export class RateLimitFilter extends Throttle {
  readonly #count: number;
  readonly #millis: number;
  readonly #groupOf: (record: LogRecord) => unknown;
  readonly #passed = new Map<unknown, number>();
  #start = -Infinity;

  constructor(options: RateLimitFilterOptions) {
    super(OWNER, checkKeys(OWNER, options, ['count', 'per', 'by', ...THROTTLE_KEYS]), 'FATAL');
    const { count, per = '1s', by = 'logger' } = options;
    this.#count = wholeNumber(`${OWNER}: count`, count, 1);
    this.#millis = toMillis(per, `${OWNER}: per`);
    if (this.#millis === 0) throw invalid(`${OWNER}: per`, 'longer than 0', per);
    this.#groupOf =
      typeof by === 'function'
        ? by
        : GROUPINGS[oneOf(`${OWNER}: by`, by, ['logger', 'message', 'all'])];
  }

  /** @internal */
  protected admits(record: LogRecord): boolean {
    // The clock may also be set back.
    if (Math.abs(record.millis - this.#start) >= this.#millis) {
      this.#start = record.millis;
      this.#passed.clear();
    }
    let group = this.#groupOf(record);
    if (this.#passed.size >= MOST_GROUPS && !this.#passed.has(group)) group = THE_REST;
    const passed = this.#passed.get(group) ?? 0;
    if (passed === this.#count) return false;
    this.#passed.set(group, passed + 1);
    return true;
  }
}
