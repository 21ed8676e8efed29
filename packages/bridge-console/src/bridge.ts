import { getLogger, isWriting, toJsonValue } from '@penweave/pen';
import type { Bridge, Level } from '@penweave/pen';
import { checkKeys } from '@penweave/pen/internal';
import { toPenArguments } from './arguments.ts';

/** Options of `createConsoleBridge`. */
export interface ConsoleBridgeOptions {
  /** The name of the logger that gets the calls. The default is `console`. */
  loggerName?: string;
}

/** Node builds `count`, `group`, `table` and the timers on these. */
const LEVELS = {
  trace: 'TRACE',
  debug: 'DEBUG',
  log: 'INFO',
  info: 'INFO',
  dir: 'INFO',
  dirxml: 'INFO',
  table: 'INFO',
  warn: 'WARN',
  assert: 'WARN',
  error: 'ERROR',
} as const satisfies Record<string, Level>;

type Method = keyof typeof LEVELS;

/** With `DEBUG` set, winston prints a line after each write, which would cause the next. */
const WINSTON_DIAGNOSTIC = /^(?:\p{Cc}\[[\d;]+m)*winston:[\w-]+:/u;

/**
 * A bridge that sends `console` calls to the logger of your choice.
 *
 * @example
 * useBridge(createConsoleBridge({ loggerName: 'legacy' }));
 */
export function createConsoleBridge(options: ConsoleBridgeOptions = {}): Bridge {
  const { loggerName = 'console' } = checkKeys('createConsoleBridge', options, ['loggerName']);
  return {
    name: 'console',
    install() {
      const undoers = (Object.keys(LEVELS) as Method[]).map((method) => route(method, loggerName));
      return () => undoers.forEach((undo) => undo());
    },
  };
}

/** Sends `console` calls to the logger `console`. */
export const consoleBridge: Bridge = createConsoleBridge();

function route(method: Method, loggerName: string): () => void {
  const logger = getLogger(loggerName);
  const level = LEVELS[method];
  const original = console[method] as (...args: unknown[]) => void;
  let isRouted = true;

  function routed(...args: unknown[]): void {
    const isDiagnostic = typeof args[0] === 'string' && WINSTON_DIAGNOSTIC.test(args[0]);
    if (!isRouted || isWriting() || isDiagnostic) return original.apply(console, args);
    if (!logger.isEnabled(level)) return;
    if (method === 'dir') logger.logAt(routed, level, '%O', args[0]);
    // It draws the table and logs that as text, in which no key could be found.
    else if (method === 'table') original.call(console, rowsOf(args[0]), args[1]);
    else if (method === 'assert') {
      if (!args[0]) logger.logAt(routed, level, ...toPenArguments(failedAssertion(args.slice(1))));
    } else if (method === 'trace')
      logger.logAt(routed, level, callStack(routed), ...toPenArguments(args));
    else logger.logAt(routed, level, ...toPenArguments(args));
  }

  console[method] = routed;
  return () => {
    // Others may have kept or wrapped the replacement, so it also has to step aside.
    isRouted = false;
    if (console[method] === routed) console[method] = original;
  };
}

function rowsOf(data: unknown): unknown {
  return typeof data === 'object' ? toJsonValue(data) : data;
}

function failedAssertion(args: unknown[]): unknown[] {
  const [first, ...values] = args;
  return typeof first === 'string'
    ? [`Assertion failed: ${first}`, ...values]
    : ['Assertion failed', ...args];
}

function callStack(entry: () => void): Error {
  const error = Object.defineProperty(new Error(), 'name', { value: 'Trace' });
  Error.captureStackTrace?.(error, entry);
  return error;
}
