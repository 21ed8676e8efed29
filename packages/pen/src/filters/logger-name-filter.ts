import { rankOf } from '../level.ts';
import type { LevelName } from '../level.ts';
import { checkKeys, listOf, toLevel } from '../options/check.ts';
import type { Filter, LogRecord } from '../records/record.ts';
import { parseDotNotation } from './dot-notation.ts';
import type { DotNotation } from './dot-notation.ts';

const OWNER = 'DotNotatedLoggerNameFilter';

/** Options of `DotNotatedLoggerNameFilter`. */
export interface DotNotatedLoggerNameFilterOptions {
  /** Records at or above this level pass, whatever their logger. The default is INFO. */
  passThroughLevel?: LevelName;
  /** Records of the loggers that match one of these pass, whatever their level. */
  patterns?: readonly string[];
}

/**
 * Passes a record for its level or for its logger's name. Both can change while the program runs.
 *
 * @example
 * const filter = new DotNotatedLoggerNameFilter({ passThroughLevel: 'warn' });
 * new DefaultTemplate({ level: 'trace', filters: [filter] }).register();
 * filter.addPattern('shop.orders.*');
 */
export class DotNotatedLoggerNameFilter implements Filter {
  #rank = 0;
  #patterns = new Map<string, DotNotation>();

  constructor(options: DotNotatedLoggerNameFilterOptions = {}) {
    checkKeys(OWNER, options, ['passThroughLevel', 'patterns']);
    this.setPassThroughLevel(options.passThroughLevel ?? 'INFO');
    this.setPatterns(options.patterns ?? []);
  }

  /** Sets the level from which records pass, whatever their logger. */
  setPassThroughLevel(level: LevelName): void {
    this.#rank = rankOf(toLevel(`${OWNER}: passThroughLevel`, level));
  }

  /** Replaces all patterns. */
  setPatterns(patterns: readonly string[]): void {
    const parsed = listOf(`${OWNER}: patterns`, patterns, parseDotNotation);
    this.#patterns = new Map(parsed.map((notation, index) => [patterns[index]!, notation]));
  }

  /** Lets these loggers pass at every level. `?` is one segment and `*` is one or more. */
  addPattern(pattern: string): void {
    this.#patterns.set(pattern, parseDotNotation(`${OWNER}: pattern`, pattern));
  }

  /** Takes away a pattern, spelt as it was given. */
  removePattern(pattern: string): void {
    this.#patterns.delete(pattern);
  }

  willLog(record: LogRecord): boolean {
    if (rankOf(record.level) >= this.#rank) return true;
    for (const pattern of this.#patterns.values()) {
      if (pattern.matches(record.loggerName)) return true;
    }
    return false;
  }
}
