import { rankOf } from '../level.ts';
import type { LevelName } from '../level.ts';
import { checkKeys, toLevel } from '../options/check.ts';
import type { Filter, LogRecord } from '../records/record.ts';

/** Passes the records at or above a level. */
export class LevelFilter implements Filter {
  #rank = 0;

  constructor(options: { level: LevelName }) {
    this.setLevel(checkKeys('LevelFilter', options, ['level']).level);
  }

  /** Sets the lowest level that passes. */
  setLevel(level: LevelName): void {
    this.#rank = rankOf(toLevel('LevelFilter: level', level));
  }

  willLog(record: LogRecord): boolean {
    return rankOf(record.level) >= this.#rank;
  }
}
