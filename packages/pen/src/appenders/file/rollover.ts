import { checkKeys, flag, invalid, listOf, withMethod } from '../../options/check.ts';
import { toTimestamp } from '../../time/timestamp.ts';
import type { Timestamp } from '../../time/timestamp.ts';
import type { RolloverRule, TimestampRolloverRule } from './rollover-rules.ts';

/** Options of `Rollover`. */
export interface RolloverOptions {
  /** The file is archived when any of these says so. */
  rules: readonly RolloverRule[];
  /** Stands between the name, the date and the ordinal. The default is `-`. */
  separator?: string;
  /** The default is `yyyy-MM-dd`, with the hour and minute where a rule needs them. */
  timestamp?: Timestamp | string;
  /** Compresses each archive in the background, and adds `.gz` to its name. */
  gzip?: boolean;
}

export const DAY_PATTERN = 'yyyy-MM-dd';

/**
 * When and how a log file is archived: `project.log` becomes `project-1996-07-04-0.log`.
 *
 * @example
 * new Rollover({
 *   rules: [new TimestampRolloverRule(), new FileSizeRolloverRule({ maxSize: '100MB' })],
 *   gzip: true,
 * });
 */
export class Rollover {
  /** The file is archived when any of these says so. */
  readonly rules: readonly RolloverRule[];
  /** What stands between the name, the date and the ordinal. */
  readonly separator: string;
  /** What writes the date in an archive's name. */
  readonly timestamp: Timestamp;
  /** Whether archives are compressed. */
  readonly gzip: boolean;

  constructor(options: RolloverOptions) {
    checkKeys('Rollover', options, ['rules', 'separator', 'timestamp', 'gzip']);
    this.rules = listOf('Rollover: rules', options.rules, (subject, rule) =>
      withMethod(subject, rule, 'willRollover'),
    );
    this.separator = toSeparator('Rollover', options.separator ?? '-');
    this.timestamp = toTimestamp('Rollover', options.timestamp ?? defaultPattern(this.rules));
    this.gzip = flag('Rollover: gzip', options.gzip ?? false);
  }
}

function defaultPattern(rules: readonly RolloverRule[]): string {
  const periods = rules.map((rule) => (rule as Partial<TimestampRolloverRule>).timestampQuantifier);
  if (periods.includes('TOP_OF_MINUTE')) return `${DAY_PATTERN}'T'HH-mm`;
  const needsHour = periods.includes('TOP_OF_HOUR') || periods.includes('HALF_DAY');
  return needsHour ? `${DAY_PATTERN}'T'HH` : DAY_PATTERN;
}

export function toSeparator(owner: string, separator: string): string {
  if (typeof separator === 'string' && /^[^\d\\/:*?"<>|]$/.test(separator)) return separator;
  throw invalid(
    `${owner}: separator`,
    'one character that suits a file name, and no digit',
    separator,
  );
}
