import { getLogger, isWriting, renderValue } from '@penweave/pen';
import type { Level, LevelName, Logger } from '@penweave/pen';
import Transport from 'winston-transport';
import { levelNameOf, toPenArguments } from './info.ts';
import type { Info } from './info.ts';
import { levelFinder } from './levels.ts';

/** Options of `PenTransport`, beside those of every winston transport. */
export interface PenTransportOptions extends Transport.TransportStreamOptions {
  /** The name of the pen logger. The default is `winston`. */
  loggerName?: string;
  /** Pen's level for each of your own winston levels, as in `{ audit: 'WARN' }`. */
  penLevels?: Readonly<Record<string, LevelName>>;
}

/**
 * A winston transport that writes to a pen logger.
 *
 * @example
 * const logger = winston.createLogger({ level: 'silly', transports: [new PenTransport()] });
 */
export class PenTransport extends Transport {
  readonly #logger: Logger;
  readonly #findLevel: (name: string) => Level;

  constructor(options: PenTransportOptions = {}) {
    super(options);
    this.#logger = getLogger(options.loggerName ?? 'winston');
    this.#findLevel = levelFinder(options.penLevels ?? {});
  }

  /** winston calls it with each record, after the logger's formats. */
  override log(info: Info, next: () => void): void {
    const name = levelNameOf(info);
    const level = this.#findLevel(name);
    // The method named for the level. Where that is not on the stack, the record has no call site.
    const entry = (this as { parent?: Record<string, () => void> }).parent?.[name] ?? next;
    try {
      // A call from one of pen's appenders must not go back to it.
      if (isWriting()) console.error('%s: %s', this.#logger.name, renderValue(info.message));
      else if (this.#logger.isEnabled(level))
        this.#logger.logAt(entry, level, ...toPenArguments(info));
    } catch (error) {
      this.#logger.logAt(entry, level, error, 'A winston record could not be read');
    }
    this.emit('logged', info);
    next();
  }
}

// By this mark the winston ink knows a logger that would send its records back.
Object.defineProperty(PenTransport.prototype, Symbol.for('penweave.bridge'), { value: true });
