import { callable, invalid } from '../options/check.ts';
import { failures } from '../runtime/failures.ts';
import type { ErrorHandlerLike } from '../runtime/failures.ts';
import { watchForExit } from '../runtime/lifecycle.ts';
import { shared } from '../runtime/shared.ts';
import { startBridges } from '../services/bridges.ts';
import { chooseInk } from '../services/ink.ts';
import type { Template } from '../templates/template.ts';
import { resetPolicy, setLimits } from '../values/policy.ts';
import type { Limits } from '../values/policy.ts';
import { openChannel, resetDirectory } from './directory.ts';
import { Logger } from './logger.ts';
import { moduleNameOf } from './module-name.ts';

/** What names a logger: a string, a class, `import.meta`, or CommonJS's `module`. */
export type LoggerSource =
  | string
  | { readonly name: string }
  | { url: string }
  | { filename: string };

const loggers = shared('loggers', () => new Map<string, Logger>());

/**
 * Gives the logger of a name, always the same one. Loggers are kept for good, so put what varies,
 * such as a user's id, in a `child` and not in the name.
 *
 * @throws RegistryError if two inks are installed and `PENWEAVE_INK` does not choose.
 * @example
 * const log = getLogger(import.meta); // in src/shop/orders.ts, the logger `shop.orders`
 */
export function getLogger(source: LoggerSource): Logger {
  const name = typeof source === 'string' ? source : nameOf(source);
  let logger = loggers.get(name);
  if (logger) return logger;
  chooseInk();
  watchForExit();
  loggers.set(name, (logger = new Logger(openChannel(name))));
  startBridges();
  return logger;
}

function nameOf(source: unknown): string {
  if (typeof source === 'function') return source.name || 'anonymous';
  const { url, filename } = (source ?? {}) as { url?: unknown; filename?: unknown };
  const location = url ?? filename;
  if (typeof location === 'string') return moduleNameOf(location);
  throw invalid('getLogger: the argument', 'a name, a class or import.meta', source);
}

/** The settings that hold for all loggers. */
export const LoggerManager = {
  /** The same as the function `getLogger`. */
  getLogger,

  /** The same as the template's `register`. */
  addTemplate(template: Template): void {
    template.register();
  },

  /** The same as the template's `unregister`. */
  removeTemplate(template: Template): void {
    template.unregister();
  },

  /** Sets who hears of failed filters, enhancers, inks, and appenders that have no handler. */
  setErrorHandler(handler: ErrorHandlerLike | undefined): void {
    failures.fallback = handler && callable('setErrorHandler: the handler', handler, 'process');
  },

  /** Changes how much of a value a record keeps. */
  setLimits(limits: Partial<Limits>): void {
    setLimits(limits);
  },

  /**
   * For tests: forgets templates, loggers' own settings, redaction, limits and the error handler,
   * and reads `PENWEAVE_LOG` again. Existing loggers stay valid.
   */
  reset(): void {
    failures.fallback = undefined;
    failures.recent.clear();
    resetPolicy();
    resetDirectory();
  },
};
