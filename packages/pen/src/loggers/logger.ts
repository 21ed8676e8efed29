import { levelOfRank, LEVELS, OFF_RANK, rankOf } from '../level.ts';
import type { Level, LevelName } from '../level.ts';
import { checkKeys, toLevel } from '../options/check.ts';
import { Bindings } from '../records/bindings.ts';
import { warn } from '../records/failures.ts';
import { renderValue } from '../values/render.ts';
import type { CallSite } from './call-site.ts';
import type { Channel } from './channel.ts';
import { Configurable } from './configurable.ts';
import type { Settings } from './configurable.ts';
import { emit } from './emit.ts';

/** Logs at one level. It never throws, and may be passed around without its logger. */
export interface LogMethod {
  /** With arguments, the message is a printf format; without any, it is taken as it is. */
  (message: string, ...args: unknown[]): void;
  /** The supplier runs only if the record is output. */
  (supplier: () => unknown): void;
  (errorOrFields: unknown, message: string, ...args: unknown[]): void;
  (errorOrFields: unknown, supplier: () => unknown): void;
  (error: unknown, fields: object, message: string | (() => unknown), ...args: unknown[]): void;
  /** An error, fields, or an object whose text is the message. */
  (value: unknown, other?: unknown): void;
}

/**
 * What `getLogger` gives. Templates configure it; its own setters add appenders, filters and
 * enhancers to its template's, and override the level. A child shares all of that with its parent,
 * but can have a level of its own.
 */
export class Logger extends Configurable {
  readonly #channel: Channel;
  readonly #parent: Logger | undefined;
  readonly #bindings: Bindings | undefined;
  /** A child's own level, or 0 while it follows its parent. */
  #rank = 0;

  /** @internal */
  constructor(channel: Channel, parent?: Logger, bindings?: Bindings) {
    super();
    this.#channel = channel;
    this.#parent = parent;
    this.#bindings = bindings;
  }

  // Written out one by one, so that each is small, has its own constants and is inlined alone.
  /** Logs at TRACE. */
  readonly trace: LogMethod = (...args: unknown[]) => {
    if (this.#channel.floor <= 10 && this.#threshold() <= 10)
      emit(this.#channel, this.#bindings, 'TRACE', undefined, ...args);
  };
  /** Logs at DEBUG. */
  readonly debug: LogMethod = (...args: unknown[]) => {
    if (this.#channel.floor <= 20 && this.#threshold() <= 20)
      emit(this.#channel, this.#bindings, 'DEBUG', undefined, ...args);
  };
  /** Logs at INFO. */
  readonly info: LogMethod = (...args: unknown[]) => {
    if (this.#channel.floor <= 30 && this.#threshold() <= 30)
      emit(this.#channel, this.#bindings, 'INFO', undefined, ...args);
  };
  /** Logs at WARN. */
  readonly warn: LogMethod = (...args: unknown[]) => {
    if (this.#channel.floor <= 40 && this.#threshold() <= 40)
      emit(this.#channel, this.#bindings, 'WARN', undefined, ...args);
  };
  /** Logs at ERROR, which console and file output write at once. */
  readonly error: LogMethod = (...args: unknown[]) => {
    if (this.#channel.floor <= 50 && this.#threshold() <= 50)
      emit(this.#channel, this.#bindings, 'ERROR', undefined, ...args);
  };
  /** Logs at FATAL. It does not end the process. */
  readonly fatal: LogMethod = (...args: unknown[]) => {
    if (this.#channel.floor <= 60 && this.#threshold() <= 60)
      emit(this.#channel, this.#bindings, 'FATAL', undefined, ...args);
  };

  /** What templates match, and what its records have as `loggerName`. */
  get name(): string {
    return this.#channel.name;
  }

  /** The level in force. */
  get level(): Level {
    return levelOfRank(this.#threshold());
  }

  set level(level: LevelName) {
    this.setLevel(level);
  }

  /** A child's level holds for it and its own children, unless the named logger is `OFF`. */
  override setLevel(level: LevelName): void {
    if (!this.#parent) return super.setLevel(level);
    this.#rank = rankOf(toLevel('level', level));
    this.#channel.allowChildAt(this.#rank);
  }

  /** Whether a call at this level gets past the logger's level. */
  isEnabled(level: LevelName): boolean {
    return this.#admits(rankOf(level));
  }

  /** @internal For woven code: no record of a rank below its `floor` gets past this logger. */
  get $gate(): Pick<Channel, 'floor' | 'watch'> {
    return this.#channel;
  }

  /** Logs at a level chosen at run time. It takes what `info` and the others take. */
  log(level: LevelName, ...args: unknown[]): void {
    const rank = rankOf(level) || unusualRank(level);
    if (this.#admits(rank)) {
      emit(this.#channel, this.#bindings, levelOfRank(rank), undefined, ...args);
    }
  }

  /**
   * As `log`, with the record's `context` given, so that no stack is captured. It is for generated
   * code, and cheap when each site is one constant object that never changes.
   *
   * A wrapper gives its own entry function instead: with `autoFillLoggerContext`, the context is
   * then that function's caller.
   *
   * @example
   * const site = { className: 'shop.Cart', methodName: 'add', fileName: 'shop.ts', lineNumber: 7 };
   * log.logAt(site, 'INFO', 'added %s', item);
   */
  logAt(site: CallSite, level: LevelName, ...args: unknown[]): void {
    const rank = rankOf(level) || unusualRank(level);
    if (this.#admits(rank)) {
      emit(this.#channel, this.#bindings, levelOfRank(rank), site, ...args);
    }
  }

  /** A logger of the same name whose records all carry these fields, as they are now. */
  child(fields: object, options?: { level?: LevelName }): Logger {
    const child = new Logger(this.#channel, this, new Bindings(this.#bindings, fields ?? {}));
    const level = options && checkKeys('child', options, ['level']).level;
    if (level !== undefined) child.setLevel(level);
    return child;
  }

  #admits(rank: number): boolean {
    return rank >= this.#channel.floor && rank < OFF_RANK && rank >= this.#threshold();
  }

  #threshold(): number {
    const { threshold } = this.#channel;
    if (this.#parent === undefined || threshold === OFF_RANK) return threshold;
    let rank = this.#rank;
    for (let at: Logger | undefined = this.#parent; at && rank === 0; at = at.#parent)
      rank = at.#rank;
    return rank || threshold;
  }

  /** @internal */
  protected get settings(): Settings {
    return this.#channel.own;
  }

  /** @internal */
  protected change(settings: Partial<Settings>): void {
    this.#channel.own = { ...this.#channel.own, ...settings };
    this.#channel.update();
  }
}

/** A wrong level must not lose the record. */
function unusualRank(level: unknown): number {
  const rank = typeof level === 'string' ? rankOf(level.toUpperCase()) : 0;
  if (rank === 0)
    warn(`${renderValue(level)} is no level, so INFO is used. Use one of ${LEVELS.join(', ')}.`);
  return rank || rankOf('INFO');
}
