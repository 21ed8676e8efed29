import { beforeNextFlush } from '../appenders/lifecycle.ts';
import { levelOfRank, rankOf } from '../level.ts';
import type { LevelName } from '../level.ts';
import { loggerNamed } from '../loggers/named-loggers.ts';
import { text, toLevel } from '../options/check.ts';
import { toDelay } from '../options/quantities.ts';
import type { Duration } from '../options/quantities.ts';
import { currentParameters, Parameters } from '../records/parameters.ts';
import type { Filter, LogRecord } from '../records/record.ts';
import { after } from '../runtime/timers.ts';
import type { Timer } from '../runtime/timers.ts';

/** The options of a filter that thins records out. */
export interface ThrottleOptions {
  /** What its reports call it. The default is its class's name. */
  name?: string;
  /** Records at or above this level are never dropped. With `OFF`, any may be. */
  passThroughLevel?: LevelName;
  /** How long after a drop the count is logged. The default is 10 seconds. */
  reportDelay?: Duration;
}

export const THROTTLE_KEYS: readonly string[] = ['name', 'passThroughLevel', 'reportDelay'];

/** No later record is a report, which spares a flood the copying of its parameters. */
let lastReportMillis = -Infinity;

/** A filter that logs how many records it dropped, through the loggers that lost them. */
export abstract class Throttle implements Filter {
  readonly #name: string;
  readonly #rank: number;
  readonly #delay: number;
  /** By logger: the count since the last report, and the highest rank in it. */
  #untold = new Map<string, { count: number; rank: number }>();
  #dropped = 0;
  #timer: Timer | undefined;

  /** @internal */
  constructor(owner: string, options: ThrottleOptions, passThroughLevel: LevelName) {
    const level = options.passThroughLevel ?? passThroughLevel;
    this.#name = text(`${owner}: name`, options.name ?? owner);
    this.#rank = rankOf(toLevel(`${owner}: passThroughLevel`, level));
    this.#delay = toDelay(options.reportDelay ?? '10s', `${owner}: reportDelay`);
  }

  /** How many records it has dropped in all. */
  get dropped(): number {
    return this.#dropped;
  }

  /** @internal */
  protected abstract admits(record: LogRecord): boolean;

  willLog(record: LogRecord): boolean {
    const rank = rankOf(record.level);
    if (rank >= this.#rank) return true;
    if (record.millis <= lastReportMillis && 'droppedBy' in record.parameters) return true;
    if (this.admits(record)) return true;
    this.#dropped++;
    const untold = this.#untold.get(record.loggerName);
    if (untold) {
      untold.count++;
      untold.rank = Math.max(untold.rank, rank);
    } else {
      this.#untold.set(record.loggerName, { count: 1, rank });
      if (!this.#timer?.isReal) this.#timer = after(this.#delay, this.#report);
      beforeNextFlush(this.#report);
    }
    return false;
  }

  readonly #report = (): void => {
    const untold = this.#untold;
    this.#untold = new Map();
    this.#timer?.cancel();
    this.#timer = undefined;
    if (currentParameters() === undefined) return this.#tell(untold);
    // The timer belongs to the request that lost the first record, and the report does not.
    Parameters.run({}, () => {
      Parameters.clear();
      this.#tell(untold);
    });
  };

  #tell(untold: Map<string, { count: number; rank: number }>): void {
    lastReportMillis = Infinity;
    for (const [name, { count, rank }] of untold) {
      const logger = loggerNamed(name);
      // At this level it reaches every appender that the dropped records would have.
      const level = levelOfRank(Math.max(rank, rankOf(logger.level)));
      const message = `${this.#name} dropped ${count} ${count === 1 ? 'record' : 'records'}`;
      logger.log(level, { dropped: count, droppedBy: this.#name }, message);
    }
    lastReportMillis = Date.now();
  }
}
