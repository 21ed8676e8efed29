import type { AbstractAppender } from '../appenders/abstract-appender.ts';
import { guarded } from '../appenders/guarded.ts';
import { track } from '../appenders/lifecycle.ts';
import { OFF_RANK, rankOf } from '../level.ts';
import type { Level } from '../level.ts';
import type { EnhancerLike, FilterLike } from '../records/record.ts';
import { NO_SETTINGS } from './configurable.ts';
import type { Settings } from './configurable.ts';

/**
 * The settings in force for one name, worked out when they change and not when a record is logged.
 * A logger and all of its children share one, which is how a change reaches them at once.
 */
export class Channel {
  readonly name: string;
  threshold = 0;
  /** No logger of this name takes a lower rank, so one comparison turns a disabled call away. */
  floor = 0;
  /** The lowest rank that any child was ever given. */
  #lowestChild = OFF_RANK;
  #listeners: Set<() => void> | undefined;
  autoFill = false;
  trailingFields = false;
  filters: readonly FilterLike[] = [];
  enhancers: readonly EnhancerLike[] = [];
  /** With none, records go to the ink. */
  appenders: readonly AbstractAppender[] = [];

  /** What was set on the logger itself. */
  own: Settings = NO_SETTINGS;
  /** What its template gives. */
  given: Settings = NO_SETTINGS;
  environmentLevel: Level | undefined;

  constructor(name: string) {
    this.name = name;
  }

  /** The listener hears when `floor` may have changed. */
  watch(listener: () => void): void {
    (this.#listeners ??= new Set()).add(listener);
  }

  allowChildAt(rank: number): void {
    this.#lowestChild = Math.min(this.#lowestChild, rank);
    this.#setFloor(Math.min(this.floor, rank));
  }

  update(): void {
    const { own, given } = this;
    this.threshold = rankOf(own.level ?? this.environmentLevel ?? given.level ?? 'INFO');
    this.#setFloor(Math.min(this.threshold, this.#lowestChild));
    this.autoFill = own.autoFillLoggerContext ?? given.autoFillLoggerContext ?? false;
    this.trailingFields = own.trailingFields ?? given.trailingFields ?? false;
    this.filters = [...given.filters, ...own.filters];
    this.enhancers = [...given.enhancers, ...own.enhancers];
    this.appenders = [...new Set([...given.appenders, ...own.appenders])].map(guarded);
    this.appenders.forEach(track);
  }

  #setFloor(floor: number): void {
    if (floor === this.floor) return;
    this.floor = floor;
    this.#listeners?.forEach((listener) => listener());
  }
}
