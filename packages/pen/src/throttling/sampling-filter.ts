import { checkKeys, invalid, text } from '../options/check.ts';
import type { LogRecord } from '../records/record.ts';
import { Throttle, THROTTLE_KEYS } from './throttle.ts';
import type { ThrottleOptions } from './throttle.ts';

const OWNER = 'SamplingFilter';

/** Options of `SamplingFilter`. Its `passThroughLevel` is WARN by default. */
export interface SamplingFilterOptions extends ThrottleOptions {
  /** The share of records that pass, from 0 to 1. */
  rate: number;
  /**
   * The name of a parameter, such as `requestId`, or a function of the record. Records with the
   * same string or number there all pass or all go, in every process. Others are chosen at random.
   */
  by?: string | ((record: LogRecord) => unknown);
}

/**
 * Passes a share of the records, and logs how many it dropped.
 *
 * @example
 * const filters = [new SamplingFilter({ rate: 0.1, by: 'requestId' })];
 * new DefaultTemplate({ level: 'debug', filters }).register();
 */
export class SamplingFilter extends Throttle {
  readonly #rate: number;
  readonly #by: SamplingFilterOptions['by'];

  constructor(options: SamplingFilterOptions) {
    super(OWNER, checkKeys(OWNER, options, ['rate', 'by', ...THROTTLE_KEYS]), 'WARN');
    const { rate, by } = options;
    if (typeof rate !== 'number' || !(rate >= 0 && rate <= 1))
      throw invalid(`${OWNER}: rate`, 'a number from 0 to 1', rate);
    this.#rate = rate;
    this.#by = by === undefined || typeof by === 'function' ? by : text(`${OWNER}: by`, by);
  }

  /** @internal */
  protected admits(record: LogRecord): boolean {
    const by = this.#by;
    const key = typeof by === 'string' ? record.parameters[by] : by?.(record);
    const isKey = typeof key === 'string' || typeof key === 'number' || typeof key === 'bigint';
    return (isKey ? fractionOf(String(key)) : Math.random()) < this.#rate;
  }
}

/** Spreads texts evenly from 0 to 1, even those that only count up. */
function fractionOf(key: string): number {
  let hash = key.length;
  // Two more rounds carry the last character into all of the bits.
  for (let at = 0; at < key.length + 2; at++) {
    hash = Math.imul(hash ^ (key.charCodeAt(at) || 1), 0x9e_37_79_b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0) / 2 ** 32;
}
