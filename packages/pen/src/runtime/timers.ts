import { attempt, builtin, isNode, isServerless } from './platform.ts';

type Timers = Pick<typeof globalThis, 'setImmediate' | 'setTimeout' | 'clearTimeout'>;

/** A task that waits for its time. */
export interface Timer {
  /** False if the task may be dropped: by a test's fake clock, or at the end of a request. */
  readonly isReal: boolean;
  cancel(): void;
}

let real: Timers | undefined;

/**
 * Node's own timers, once they have been seen. A test's fake ones replace them in their module too,
 * perhaps before pen loads. Those of `node:test`, Sinon, Jest and Vitest all have other names.
 */
function realTimers(): Timers | undefined {
  if (real || !isNode) return real;
  const { setImmediate, setTimeout, clearTimeout } = builtin('timers');
  const isReal = setImmediate.name === 'setImmediate' && setTimeout.name === 'setTimeout';
  if (isReal) real = { setImmediate, setTimeout, clearTimeout } as Timers;
  return real;
}
realTimers();

/** Runs a task, which must not throw, at the end of this turn of the event loop. */
export function atEndOfTurn(task: () => void): void {
  const timers = realTimers();
  if (timers) return void timers.setImmediate(task);
  if (isServerless) return queueMicrotask(task);
  if (!isNode) return void setTimeout(task, 0);
  // No fake clock holds a message back.
  const { port1, port2 } = new (builtin('worker_threads').MessageChannel)();
  port1.once('message', () => {
    port1.close();
    task();
  });
  port2.postMessage(undefined);
}

/** Runs a task if the event loop turns again, and does not make it turn. */
export function ifLoopTurns(task: () => void): void {
  // Bun would turn it for an immediate, even one that is not referenced.
  (realTimers() ?? builtin('timers')).setTimeout(task, 0).unref?.();
}

/** Runs a task after a delay, for which the process stays alive only with `keepsAlive`. */
export function after(millis: number, task: () => void, { keepsAlive = false } = {}): Timer {
  const timers = realTimers();
  const { setTimeout, clearTimeout } = timers ?? globalThis;
  // Cloudflare refuses a timer outside a request.
  const timeout = attempt(() => setTimeout(task, millis));
  if (!keepsAlive) timeout?.unref?.();
  const isReal = isNode ? timers !== undefined : !isServerless;
  return { isReal, cancel: () => clearTimeout(timeout) };
}
