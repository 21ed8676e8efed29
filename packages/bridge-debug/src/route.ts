import { formatWithOptions } from 'node:util';
import { isWriting, renderError, renderValue, toJsonValue } from '@penweave/pen';
import { loggersOf } from './loggers.ts';

/** What versions 2 to 4 of `debug` let a program replace. */
export interface DebugModule {
  log: (this: Debugger, ...args: unknown[]) => unknown;
  formatArgs: (this: Debugger, args: unknown[]) => void;
  enabled: (namespace: string) => boolean;
  formatters: Record<string, (this: Debugger, value: unknown) => string>;
  namespaces?: unknown;
}

interface Debugger {
  (...args: unknown[]): void;
  namespace: string;
  /** An output of its own, which wins over the module's. */
  log?: unknown;
}

/** These log some time after each write of the log4js ink, which would cause the next write. */
const ENDPOINT_NAMESPACE = /^(?:log4js|streamroller):/;
const WHOLE_VALUE = { depth: 8, maxLength: 100_000 };

const belongsToPen = (namespace: unknown): boolean =>
  typeof namespace === 'string' && !isWriting() && !ENDPOINT_NAMESPACE.test(namespace);

/** Takes one copy of `debug` over, and gives the function that hands it back. */
export function route(debug: DebugModule): () => void {
  const { log, formatArgs, enabled } = debug;
  const { o, O } = debug.formatters;
  const isRouted = (instance: Debugger | undefined): boolean =>
    !instance?.log && debug.log === toPen && belongsToPen(instance?.namespace);

  function toPen(this: Debugger, ...args: unknown[]): unknown {
    if (!isRouted(this)) return log.apply(this, args);
    return loggersOf(this.namespace).open.logAt(this, 'DEBUG', () => {
      return formatWithOptions({ depth: null, breakLength: Infinity }, ...args.map(redacted));
    });
  }

  debug.log = toPen;
  debug.formatArgs = function (args) {
    // It adds the namespace, the time and colours, all of which are pen's to add.
    if (!isRouted(this)) formatArgs.call(this, args);
  };
  debug.enabled = (namespace) =>
    enabled(namespace) ||
    (debug.log === toPen &&
      belongsToPen(namespace) &&
      loggersOf(namespace).named.isEnabled('DEBUG'));
  for (const [letter, original] of Object.entries({ o, O })) {
    debug.formatters[letter] = function (value) {
      if (!isRouted(this) && original) return original.call(this, value);
      return renderValue(value, WHOLE_VALUE);
    };
  }
  const restoreCache = bypassCache(debug);

  return () => {
    restoreCache();
    Object.assign(debug, { log: debug.log === toPen ? log : debug.log, formatArgs, enabled });
    Object.assign(debug.formatters, { o, O });
  };
}

function redacted(value: unknown): unknown {
  if (value instanceof Error) return renderError(value);
  // Node would print its properties.
  if (typeof value === 'function') return renderValue(value);
  return typeof value === 'object' ? toJsonValue(value) : value;
}

/**
 * Version 4 asks `enabled` again only when `namespaces` is no longer the same value. Pen's levels
 * can change at any time, so each read gives a new one, which still prints as the same text.
 */
function bypassCache(debug: DebugModule): () => void {
  let { namespaces } = debug;
  const shape = { configurable: true, enumerable: true };
  Object.defineProperty(debug, 'namespaces', {
    ...shape,
    get: () => Object(namespaces ?? ''),
    set(value) {
      namespaces = value;
    },
  });
  return () => {
    // Not undefined, which is what a debugger that has never asked compares with.
    Object.defineProperty(debug, 'namespaces', {
      ...shape,
      writable: true,
      value: namespaces ?? '',
    });
  };
}
