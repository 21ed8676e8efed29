import { listLoggers, resetDirectory } from '../loggers/directory.ts';
import type { LoggerEntry } from '../loggers/directory.ts';
import type { Logger } from '../loggers/logger.ts';
import { moduleNameOf } from '../loggers/module-name.ts';
import { loggerNamed } from '../loggers/named-loggers.ts';
import { callable, invalid } from '../options/check.ts';
import { failures } from '../records/failures.ts';
import type { ErrorHandlerLike } from '../records/failures.ts';
import type { Template } from '../templates/template.ts';
import { resetPolicy, setLimits } from '../values/policy.ts';
import type { Limits } from '../values/policy.ts';
import { forgetConfiguration, reloadConfiguration, startConfiguration } from './configure.ts';

/** What names a logger: a string, a class, `import.meta`, or CommonJS's `module`. */
export type LoggerSource =
  | string
  | { readonly name: string }
  | { url: string }
  | { filename: string };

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
  startConfiguration();
  return loggerNamed(name);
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

  /** The loggers that exist, in the order of their names, with their levels as they are now. */
  listLoggers(): LoggerEntry[] {
    return listLoggers();
  },

  /**
   * Reads the files of `configure` and `PENWEAVE_LOG_CONFIG` again, changed or not.
   *
   * @throws An error that names the place of a mistake. That file's old set-up then stays.
   */
  reloadConfiguration(): void {
    reloadConfiguration();
  },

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
   * For tests: forgets configurations, templates, loggers' own settings, redaction, limits and the
   * error handler, and reads `PENWEAVE_LOG` and `PENWEAVE_LOG_CONFIG` again.
   * Existing loggers stay valid.
   */
  reset(): void {
    forgetConfiguration();
    failures.fallback = undefined;
    failures.recent.clear();
    resetPolicy();
    resetDirectory();
    startConfiguration();
  },
};
