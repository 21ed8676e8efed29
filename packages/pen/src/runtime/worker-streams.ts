// A worker's `process.stdout` hands text to its parent, which passes it on unless it has asked for
// `stdout: true`. That route needs both event loops, so it loses the last lines before a hang or an
// exit. A worker cannot see whether it may go round it, so its parent leaves word in shared memory.
import type { Worker } from 'node:worker_threads';
import { builtin, process, threadId } from './platform.ts';

type Target = 'stdout' | 'stderr';

const KEY = 'penweave.pen.v1.passed-on';
/** A slot holds the id of a thread whose stream is passed on. A later thread may take it over. */
const THREADS = 512;

function slotOf(thread: number, target: Target): number {
  return (thread % THREADS) * 2 + (target === 'stdout' ? 0 : 1);
}

function slots(): Int32Array | undefined {
  return builtin('worker_threads').getEnvironmentData(KEY) as Int32Array | undefined;
}

const passedOn: Partial<Record<Target, boolean>> = {};

/** Whether what this thread writes to a standard stream goes, as it is, to the descriptor. */
export function leadsToDescriptor(target: Target): boolean {
  const stream = process[target];
  // Process managers and test runners capture output by replacing `write`.
  if (stream.write !== Object.getPrototypeOf(stream).write) return false;
  // Asked once, since a change of route would put records out of order.
  return threadId === 0 || (passedOn[target] ??= slots()?.[slotOf(threadId, target)] === threadId);
}

/** Tells each worker that this thread starts from now on whether its output is passed on. */
export function watchWorkers(): void {
  try {
    const table = slots() ?? new Int32Array(new SharedArrayBuffer(THREADS * 8));
    builtin('worker_threads').setEnvironmentData(KEY, table);
    // This is told within the constructor, so only Node itself can be reading the streams yet.
    builtin('diagnostics_channel').subscribe('worker_threads', (message) => {
      const { worker } = message as { worker: Worker };
      for (const target of ['stdout', 'stderr'] as const) {
        if (worker[target]?.readableFlowing && leadsToDescriptor(target))
          Atomics.store(table, slotOf(worker.threadId, target), worker.threadId);
      }
    });
  } catch {
    // In a runtime that lacks one of these, workers write to their streams.
  }
}
