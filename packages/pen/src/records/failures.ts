import { activity, whileWriting } from '../runtime/activity.ts';
import { shared } from '../runtime/shared.ts';
import { callConsole } from '../runtime/standard-streams.ts';
import { isThenable } from '../runtime/thenable.ts';
import { escapeControls } from '../values/escape.ts';
import { summarize } from '../values/thrown.ts';
import type { LogRecord } from './record.ts';

/** Hears of what goes wrong inside logging, which never throws at the caller. */
export interface ErrorHandler {
  /**
   * @param record The record concerned. There is none when, say, closing a connection fails.
   * @param error What was thrown. Records that were lost together share one.
   * @param message A sentence on what failed.
   */
  process(record: LogRecord | undefined, error: unknown, message: string): void;
}

/** An error handler, or just its function. */
export type ErrorHandlerLike = ErrorHandler | ErrorHandler['process'];

const QUIET_MILLIS = 10_000;
const MOST_REMEMBERED = 100;

export const failures = shared('failures', () => ({
  fallback: undefined as ErrorHandlerLike | undefined,
  recent: new Map<string, { since: number; repeats: number }>(),
}));

/** Tells the handler, else the process-wide one, else standard error. Never throws. */
export function reportFailure(
  handler: ErrorHandlerLike | undefined,
  record: LogRecord | undefined,
  error: unknown,
  message: string,
): void {
  activity.failures++;
  const chosen = handler ?? failures.fallback;
  // A handler that logs to a failing appender must not be called about that too.
  if (!chosen || activity.handlingFailure) return warn(`${message}: ${summarize(error)}`);

  const handlerFailed = (thrown: unknown): void =>
    warn(`${message}: ${summarize(error)} (and its error handler threw ${summarize(thrown)})`);
  activity.handlingFailure = true;
  try {
    const result: unknown =
      typeof chosen === 'function'
        ? chosen(record, error, message)
        : chosen.process(record, error, message);
    if (isThenable(result)) result.then(undefined, handlerFailed);
  } catch (thrown) {
    handlerFailed(thrown);
  } finally {
    activity.handlingFailure = false;
  }
}

/** Prints to standard error. Repeats are counted, so that a full disk does not flood it. */
export function warn(text: string): void {
  const now = Date.now();
  const seen = failures.recent.get(text);
  if (seen && now - seen.since < QUIET_MILLIS) return void seen.repeats++;
  if (seen || failures.recent.size >= MOST_REMEMBERED) warnOfRepeats();
  failures.recent.set(text, { since: now, repeats: 0 });
  print(text);
}

export function warnOfRepeats(): void {
  for (const [text, { repeats }] of failures.recent) {
    if (repeats > 0) print(`${text} (${repeats} more ${repeats === 1 ? 'time' : 'times'})`);
  }
  failures.recent.clear();
}

function print(text: string): void {
  try {
    whileWriting(() => callConsole('error', `[penweave] ${escapeControls(text)}`));
  } catch {
    // There is nowhere left to report to.
  }
}
