import type { Appender } from '../appenders/appender.ts';
import type { Level, LevelName } from '../level.ts';
import { Configurable, NO_SETTINGS } from '../loggers/configurable.ts';
import type { Settings } from '../loggers/configurable.ts';
import { bind, rebind, unbind } from '../loggers/directory.ts';
import type { Claim } from '../loggers/directory.ts';
import type { EnhancerLike, FilterLike } from '../records/record.ts';
import { startBridges } from '../services/bridges.ts';

/** What a template gives the loggers that it wins. */
export interface TemplateOptions {
  /** The default is INFO. */
  level?: LevelName;
  /** With none, records go to the ink's endpoint. */
  appenders?: readonly Appender[];
  /** Tests that a record must pass, after the level. */
  filters?: readonly FilterLike[];
  /** They change each record that passes, in order, before any appender gets it. */
  enhancers?: readonly EnhancerLike[];
  /** Whether each record gets its `context` from the call stack, which is slow. */
  autoFillLoggerContext?: boolean;
  /** Whether an object at the end of a call is fields, as in winston, and not part of the text. */
  trailingFields?: boolean;
}

export const TEMPLATE_KEYS: readonly string[] = [
  'level',
  'appenders',
  'filters',
  'enhancers',
  'autoFillLoggerContext',
  'trailingFields',
];

/**
 * Settings for the loggers whose names it matches. Each logger takes all of its settings from the
 * strongest registered template, and among equals from the one that was registered last. Each
 * of those settings is also a property, and assigning one takes effect at once.
 */
export abstract class Template extends Configurable {
  readonly #claim: Claim;

  /** @param prefix Whole segments that every matching name starts with, to spare testing others. */
  constructor(options: TemplateOptions = {}, prefix: string = '') {
    super();
    this.#claim = {
      prefix,
      order: 0,
      settings: NO_SETTINGS,
      strength: (name) => this.matchLogger(name),
    };
    this.setLevel(options.level ?? 'INFO');
    this.setAppenders(options.appenders ?? []);
    this.setFilters(options.filters ?? []);
    this.setEnhancers(options.enhancers ?? []);
    this.setAutoFillLoggerContext(options.autoFillLoggerContext ?? false);
    this.setTrailingFields(options.trailingFields ?? false);
  }

  /** How strongly it binds to a name: from 0, the weakest, to `Infinity`; `undefined` for not. */
  abstract matchLogger(loggerName: string): number | undefined;

  /** The lowest level that its loggers log. */
  get level(): Level {
    return this.settings.level!;
  }

  set level(level: LevelName) {
    this.setLevel(level);
  }

  /** Where its loggers' records go; with none, to the ink. The array is frozen. */
  get appenders(): readonly Appender[] {
    return Object.freeze(this.settings.appenders);
  }

  set appenders(appenders: readonly Appender[]) {
    this.setAppenders(appenders);
  }

  /** The tests that its loggers' records must pass. The array is frozen. */
  get filters(): readonly FilterLike[] {
    return Object.freeze(this.settings.filters);
  }

  set filters(filters: readonly FilterLike[]) {
    this.setFilters(filters);
  }

  /** What changes its loggers' records. The array is frozen. */
  get enhancers(): readonly EnhancerLike[] {
    return Object.freeze(this.settings.enhancers);
  }

  set enhancers(enhancers: readonly EnhancerLike[]) {
    this.setEnhancers(enhancers);
  }

  /** Whether each record gets its `context` from the call stack. */
  get autoFillLoggerContext(): boolean {
    return this.settings.autoFillLoggerContext!;
  }

  set autoFillLoggerContext(autoFill: boolean) {
    this.setAutoFillLoggerContext(autoFill);
  }

  /** Whether an object at the end of a call is fields. */
  get trailingFields(): boolean {
    return this.settings.trailingFields!;
  }

  set trailingFields(trailingFields: boolean) {
    this.setTrailingFields(trailingFields);
  }

  /** Puts it in force, for existing loggers too. */
  register(): this {
    bind(this.#claim);
    startBridges();
    return this;
  }

  /** Withdraws it. Its loggers go to the next strongest template. */
  unregister(): this {
    unbind(this.#claim);
    return this;
  }

  /** @internal */
  protected get settings(): Settings {
    return this.#claim.settings;
  }

  /** @internal */
  protected change(settings: Partial<Settings>): void {
    this.#claim.settings = { ...this.#claim.settings, ...settings };
    rebind(this.#claim);
  }
}
