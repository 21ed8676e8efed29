import { checkKeys, invalid, oneOf } from '../../options/check.ts';
import { toBytes } from '../../options/quantities.ts';
import type { Size } from '../../options/quantities.ts';
import { MINUTE } from '../../time/calendar.ts';

/** A stretch of log: the file so far, or the records that are about to join it. */
export interface LogExtent {
  /** In bytes. */
  readonly size: number;
  /** The time of its latest record. */
  readonly millis: number;
}

/** Decides when the log file is archived. It is never asked about an empty file. */
export interface RolloverRule {
  /** Whether to archive the file first. It is asked of a whole batch, and if so of each record. */
  willRollover(file: LogExtent, incoming: LogExtent): boolean;
  /** For a rule that cuts time into periods: the start of one, by which its archives are dated. */
  periodStart?(millis: number): number;
}

const SIZE_QUANTIFIERS = ['BYTES', 'KILOBYTES', 'MEGABYTES', 'GIGABYTES'] as const;

/** Options of `FileSizeRolloverRule`. */
export interface FileSizeRolloverRuleOptions {
  /** `'100MB'`, or a number. */
  maxSize: Size;
  /** The unit of a `maxSize` that is a number. The default is `BYTES`. */
  fileSizeQuantifier?: (typeof SIZE_QUANTIFIERS)[number];
}

/** Archives the file before a record would take it past a size. */
export class FileSizeRolloverRule implements RolloverRule {
  readonly #bytes: number;

  constructor(options: FileSizeRolloverRuleOptions) {
    const owner = 'FileSizeRolloverRule';
    const { maxSize, fileSizeQuantifier } = checkKeys(owner, options, [
      'maxSize',
      'fileSizeQuantifier',
    ]);
    const unit = oneOf(
      `${owner}: fileSizeQuantifier`,
      fileSizeQuantifier ?? 'BYTES',
      SIZE_QUANTIFIERS,
    );
    if (unit !== 'BYTES' && !(Number(maxSize) > 0)) {
      throw invalid(`${owner}: with a fileSizeQuantifier, maxSize`, 'a number above 0', maxSize);
    }
    const size =
      unit === 'BYTES' ? maxSize : Number(maxSize) * 1024 ** SIZE_QUANTIFIERS.indexOf(unit);
    this.#bytes = toBytes(size, `${owner}: maxSize`);
  }

  willRollover(file: LogExtent, incoming: LogExtent): boolean {
    return file.size + incoming.size > this.#bytes;
  }
}

/** Subtracts rather than sets, as a local hour can come twice when the clocks go back. */
const sinceMinute = (date: Date): number => date.getSeconds() * 1000 + date.getMilliseconds();
const midnight = (date: Date, day: number): number =>
  new Date(date.getFullYear(), date.getMonth(), day).getTime();

const PERIOD_STARTS = {
  TOP_OF_MINUTE: (date: Date) => date.getTime() - sinceMinute(date),
  TOP_OF_HOUR: (date: Date) => date.getTime() - sinceMinute(date) - date.getMinutes() * MINUTE,
  HALF_DAY: (date: Date) => date.setHours(date.getHours() < 12 ? 0 : 12, 0, 0, 0),
  TOP_OF_DAY: (date: Date) => midnight(date, date.getDate()),
  TOP_OF_WEEK: (date: Date) => midnight(date, date.getDate() - ((date.getDay() + 6) % 7)),
  TOP_OF_MONTH: (date: Date) => midnight(date, 1),
};

/** When a new file starts, in local time. A week starts on Monday. */
export type TimestampQuantifier =
  | 'TOP_OF_MINUTE'
  | 'TOP_OF_HOUR'
  | 'HALF_DAY'
  | 'TOP_OF_DAY'
  | 'TOP_OF_WEEK'
  | 'TOP_OF_MONTH';

/** Archives the file at the first record of a new period. */
export class TimestampRolloverRule implements RolloverRule {
  /** The period that each file holds. */
  readonly timestampQuantifier: TimestampQuantifier;

  /** The default is `TOP_OF_DAY`. */
  constructor(options: { timestampQuantifier?: TimestampQuantifier } = {}) {
    checkKeys('TimestampRolloverRule', options, ['timestampQuantifier']);
    this.timestampQuantifier = oneOf(
      'TimestampRolloverRule: timestampQuantifier',
      options.timestampQuantifier ?? 'TOP_OF_DAY',
      Object.keys(PERIOD_STARTS) as TimestampQuantifier[],
    );
  }

  periodStart(millis: number): number {
    return PERIOD_STARTS[this.timestampQuantifier](new Date(millis));
  }

  willRollover(file: LogExtent, incoming: LogExtent): boolean {
    return incoming.millis > file.millis && this.periodStart(incoming.millis) > file.millis;
  }
}
