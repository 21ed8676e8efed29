import { checkKeys, listOf, oneOf, wholeNumber, withMethod } from '../../options/check.ts';
import { toMillis } from '../../options/quantities.ts';
import type { Duration } from '../../options/quantities.ts';
import { toSeparator } from './rollover.ts';

/** An archived log file. */
export interface Archive {
  /** Absolute; it ends in `.gz` once the archive is compressed. */
  readonly path: string;
  /** In bytes. */
  readonly size: number;
  /** When the log was last written to, in milliseconds since 1970. */
  readonly lastModified: number;
}

/** Decides which archives are deleted. */
export interface CleanupRule {
  /** @param newer The same log's archives that are newer than this one. */
  willCleanup(archive: Archive, newer: readonly Archive[]): boolean;
}

/** Keeps the newest archives, up to a count. */
export class FileCountCleanupRule implements CleanupRule {
  readonly #maximum: number;

  constructor(options: { maximum: number }) {
    checkKeys('FileCountCleanupRule', options, ['maximum']);
    this.#maximum = wholeNumber('FileCountCleanupRule: maximum', options.maximum, 0);
  }

  willCleanup(_archive: Archive, newer: readonly Archive[]): boolean {
    return newer.length >= this.#maximum;
  }
}

const TIME_UNITS = ['MILLISECONDS', 'SECONDS', 'MINUTES', 'HOURS', 'DAYS'] as const;

/** Options of `LastModifiedCleanupRule`. */
export interface LastModifiedCleanupRuleOptions {
  /** The greatest age: `'30d'`, milliseconds, or `{ time: 30, timeUnit: 'DAYS' }`. */
  stint: Duration | { time: number; timeUnit: (typeof TIME_UNITS)[number] };
}

/** Deletes the archives that were last written longer ago than a duration. */
export class LastModifiedCleanupRule implements CleanupRule {
  readonly #millis: number;

  constructor(options: LastModifiedCleanupRuleOptions) {
    const subject = 'LastModifiedCleanupRule: stint';
    const { stint } = checkKeys('LastModifiedCleanupRule', options, ['stint']);
    const duration =
      typeof stint === 'object' && stint !== null
        ? `${stint.time} ${oneOf(`${subject}.timeUnit`, stint.timeUnit, TIME_UNITS)}`
        : stint;
    this.#millis = toMillis(duration, subject);
  }

  willCleanup(archive: Archive): boolean {
    return Date.now() - archive.lastModified > this.#millis;
  }
}

/** Options of `Cleanup`. */
export interface CleanupOptions {
  /** An archive is deleted when any of these says so. */
  rules: readonly CleanupRule[];
  /** The separator in the archives' names. The default is the rollover's. */
  separator?: string;
}

/**
 * Which of a log's archives are deleted. It runs at the first write, at each rollover, and hourly
 * while the log is written.
 *
 * @example
 * new Cleanup({ rules: [new LastModifiedCleanupRule({ stint: '30d' })] });
 */
export class Cleanup {
  /** An archive is deleted when any of these says so. */
  readonly rules: readonly CleanupRule[];
  /** The separator in the archives' names, unless it is left to the rollover. */
  readonly separator: string | undefined;

  constructor(options: CleanupOptions) {
    const { rules, separator } = checkKeys('Cleanup', options, ['rules', 'separator']);
    this.rules = listOf('Cleanup: rules', rules, (subject, rule) =>
      withMethod(subject, rule, 'willCleanup'),
    );
    this.separator = separator === undefined ? undefined : toSeparator('Cleanup', separator);
  }
}
