import type { Appender } from '../appenders/appender.ts';
import type { Level, LevelName } from '../level.ts';
import { callable, flag, listOf, toFilter, toLevel, withMethod } from '../options/check.ts';
import type { EnhancerLike, FilterLike } from '../records/record.ts';

/** What a template, or a logger for itself, has set. It is replaced whole, never changed. */
export interface Settings {
  readonly level?: Level;
  readonly autoFillLoggerContext?: boolean;
  readonly trailingFields?: boolean;
  readonly appenders: readonly Appender[];
  readonly filters: readonly FilterLike[];
  readonly enhancers: readonly EnhancerLike[];
}

export const NO_SETTINGS: Settings = { appenders: [], filters: [], enhancers: [] };

/** The setters that templates and loggers have in common. Each takes effect at once. */
export abstract class Configurable {
  /** @internal */
  protected abstract get settings(): Settings;
  /** @internal */
  protected abstract change(settings: Partial<Settings>): void;

  /** Sets the lowest level that is logged. */
  setLevel(level: LevelName): void {
    this.change({ level: toLevel('level', level) });
  }

  /** Whether each record gets its `context` from the call stack, which is slow. */
  setAutoFillLoggerContext(autoFill: boolean): void {
    this.change({ autoFillLoggerContext: flag('autoFillLoggerContext', autoFill) });
  }

  /** Whether an object at the end of a call is fields, as in winston, and not part of the text. */
  setTrailingFields(trailingFields: boolean): void {
    this.change({ trailingFields: flag('trailingFields', trailingFields) });
  }

  /** Replaces its appenders. A logger keeps those of its template. */
  setAppenders(appenders: readonly Appender[]): void {
    const checked = listOf('appenders', appenders, (subject, item) =>
      withMethod(subject, item, 'publish'),
    );
    this.change({ appenders: checked });
  }

  /** Adds an appender after its others. */
  addAppender(appender: Appender): void {
    this.setAppenders([...this.settings.appenders, appender]);
  }

  /** Takes one of its own appenders away, without closing it. */
  removeAppender(appender: Appender): void {
    this.setAppenders(this.settings.appenders.filter((other) => other !== appender));
  }

  /** Replaces its filters. A logger keeps those of its template. */
  setFilters(filters: readonly FilterLike[]): void {
    this.change({ filters: listOf('filters', filters, toFilter) });
  }

  /** Adds a filter after its others. */
  addFilter(filter: FilterLike): void {
    this.setFilters([...this.settings.filters, filter]);
  }

  /** Takes one of its own filters away. */
  removeFilter(filter: FilterLike): void {
    this.setFilters(this.settings.filters.filter((other) => other !== filter));
  }

  /** Replaces its enhancers. A logger keeps those of its template. */
  setEnhancers(enhancers: readonly EnhancerLike[]): void {
    const checked = listOf('enhancers', enhancers, (subject, item) =>
      callable(subject, item, 'enhance'),
    );
    this.change({ enhancers: checked });
  }

  /** Adds an enhancer after its others. */
  addEnhancer(enhancer: EnhancerLike): void {
    this.setEnhancers([...this.settings.enhancers, enhancer]);
  }

  /** Takes one of its own enhancers away. */
  removeEnhancer(enhancer: EnhancerLike): void {
    this.setEnhancers(this.settings.enhancers.filter((other) => other !== enhancer));
  }
}
