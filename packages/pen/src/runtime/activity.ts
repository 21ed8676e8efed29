import { shared } from './shared.ts';

/** What pen is in the middle of, on the current call stack. */
export const activity = shared('activity', () => ({
  /** Logging calls in progress; more than one when a supplier or an appender logs. */
  calls: 0,
  /** Appenders that are writing. */
  writers: 0,
  /** Whether an error handler is running. */
  handlingFailure: false,
  /** Failures so far, by which a flush knows that handlers may have logged more. */
  failures: 0,
}));

/**
 * Whether the current call comes from pen's own output. A bridge must then leave the call to the
 * API that it took over, or the record would come back into pen without end.
 */
export function isWriting(): boolean {
  return activity.writers > 0;
}

export function whileWriting<T>(write: () => T): T {
  activity.writers++;
  try {
    return write();
  } finally {
    activity.writers--;
  }
}
