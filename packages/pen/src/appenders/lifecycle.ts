import { warnOfRepeats } from '../records/failures.ts';
import { activity } from '../runtime/activity.ts';
import { isNode, process } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import { ifLoopTurns } from '../runtime/timers.ts';
import { watchWorkers } from '../runtime/worker-streams.ts';

/** What the lifecycle needs of an appender. None of these throws or rejects. */
export interface Resource {
  flush(): Promise<void>;
  flushSync(): void;
  close(): Promise<void>;
}

// Bounds the rounds in which flushing makes error handlers, or `beforeExit` listeners, log more.
const MOST_ROUNDS = 3;

export const lifecycle = shared('lifecycle', () => ({
  open: new Set<Resource>(),
  /** Whether any record was output since the last flush began. */
  unflushed: false,
  /** Whether the event loop may never turn again. */
  ending: false,
  hooked: false,
}));

const lastWords = shared('last words', () => new Set<() => void>());

/** Has a task, which must not throw, log what it holds at the next flush, or else at the end. */
export function beforeNextFlush(task: () => void): void {
  lastWords.add(task);
  lifecycle.unflushed = true;
}

function takeLastWords(): void {
  const tasks = [...lastWords];
  lastWords.clear();
  for (const task of tasks) task();
}

/** Whether output may wait for the end of the turn. If not, it has to be written now. */
export function mayDefer(): boolean {
  // What an error handler logs is written at once: if that fails too, the failure is seen as nested
  // and does not call the handler again on every turn.
  return !lifecycle.ending && !activity.handlingFailure;
}

export function track(resource: Resource): void {
  lifecycle.open.add(resource);
  watchForExit();
}

export function watchForExit(): void {
  if (lifecycle.hooked || !isNode) return;
  lifecycle.hooked = true;
  watchWorkers();
  // A listener added while `exit` is being emitted is never called.
  lifecycle.ending = (process as { _exiting?: boolean })._exiting === true;

  let rounds = 0;
  process.prependListener('beforeExit', () => {
    // Scheduling a write for a later listener's record would bring `beforeExit` round for ever.
    lifecycle.ending = true;
    ifLoopTurns(() => (lifecycle.ending = false));
    // After the other listeners, so that what they log is sent too.
    queueMicrotask(() => {
      if (lifecycle.unflushed && rounds++ < MOST_ROUNDS) void flush();
    });
  });
  process.prependListener('exit', () => {
    lifecycle.ending = true;
    takeLastWords();
    for (const resource of lifecycle.open) resource.flushSync();
    warnOfRepeats();
  });
}

/**
 * Writes out everything logged so far, and resolves once every appender is done with it, network
 * acknowledgements included. It never rejects: failures go to the error handlers.
 */
export async function flush(): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { failures } = activity;
    takeLastWords();
    lifecycle.unflushed = false;
    await Promise.allSettled([...lifecycle.open].map(async (resource) => resource.flush()));
    if (failures === activity.failures) return;
  }
}

/**
 * Flushes, then closes every appender's files and connections. A record that is logged afterwards
 * opens them again.
 *
 * @example
 * process.once('SIGTERM', () => shutdown().then(() => process.exit(0)));
 */
export async function shutdown(): Promise<void> {
  await flush();
  await Promise.allSettled([...lifecycle.open].map(async (resource) => resource.close()));
  warnOfRepeats();
}
