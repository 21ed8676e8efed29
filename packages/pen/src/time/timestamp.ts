import { checkKeys, invalid, text, withMethod } from '../options/check.ts';
import { momentOf } from './calendar.ts';
import type { Moment } from './calendar.ts';
import { compileDatePattern } from './date-pattern.ts';

/** Turns a time into text. Options that take one also take a date pattern as a string. */
export interface Timestamp {
  /** Formatters may reuse the result for other records of the same millisecond. */
  getTimestamp(date: Date): string;
}

/** Options of `DateFormatTimestamp`. */
export interface DateFormatTimestampOptions {
  /** A pattern of Java's SimpleDateFormat. The default is `yyyy-MM-dd'T'HH:mm:ss.SSSZ`. */
  dateFormat?: string;
  /** `UTC` or an IANA name such as `Europe/Paris`. The default is the local zone. */
  timeZone?: string;
}

/**
 * A timestamp made from a date pattern.
 *
 * @example
 * new DateFormatTimestamp({ dateFormat: 'yyyy-MM-dd HH:mm', timeZone: 'UTC' });
 */
export class DateFormatTimestamp implements Timestamp {
  readonly #timeZone: string | undefined;
  readonly #format: (moment: Moment) => string;

  constructor(options: DateFormatTimestampOptions = {}) {
    checkKeys('DateFormatTimestamp', options, ['dateFormat', 'timeZone']);
    const { dateFormat = "yyyy-MM-dd'T'HH:mm:ss.SSSZ", timeZone } = options;
    this.#format = compileDatePattern(text('DateFormatTimestamp: dateFormat', dateFormat));
    this.#timeZone = timeZone;
    try {
      momentOf(0, timeZone);
    } catch {
      throw invalid('DateFormatTimestamp: timeZone', 'UTC or a name like Europe/Paris', timeZone);
    }
  }

  getTimestamp(date: Date): string {
    return this.#format(momentOf(Number(date), this.#timeZone));
  }
}

export function toTimestamp(owner: string, timestamp: Timestamp | string | undefined): Timestamp {
  return timestamp === undefined || typeof timestamp === 'string'
    ? new DateFormatTimestamp({ dateFormat: timestamp })
    : withMethod(`${owner}: timestamp`, timestamp, 'getTimestamp');
}

const ISO: Timestamp = { getTimestamp: (date) => date.toISOString() };

/** Formats a time only once for all the records of one millisecond. */
export function stamper(
  owner: string,
  option: Timestamp | string | undefined,
): (millis: number) => string {
  const timestamp = option === 'iso' ? ISO : toTimestamp(owner, option);
  let lastMillis = NaN;
  let lastText = '';
  return (millis) => {
    if (millis !== lastMillis) {
      lastText = timestamp.getTimestamp(new Date(millis));
      lastMillis = millis;
    }
    return lastText;
  };
}
