import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { formatProblem } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import { isConfigFault, isError } from '@penweave/problems/internal';

/** Problems that keep a module, or the whole program, from loading. */
export class WeavingError extends Error {
  override readonly name = 'WeavingError';
  readonly code = 'ERR_PENWEAVE';
  readonly #problems: readonly LocatedProblem[];

  constructor(problems: readonly LocatedProblem[]) {
    super(problems.map((problem) => formatProblem(problem)).join('\n\n'));
    this.#problems = problems;
    // The frames would show only the loader's insides.
    this.stack = `${this.name}: ${this.message}`;
  }

  /** As the `penweave` command would exit. */
  get status(): 1 | 2 {
    return this.#problems.some(isConfigFault) ? 2 : 1;
  }
}

/** Prints warnings, and throws errors. */
export function report(problems: readonly LocatedProblem[]): void {
  for (const problem of problems) {
    if (isError(problem)) continue;
    const style = problem.severity === 'info' ? 'emacs' : 'frame';
    try {
      // A thread's `process.stderr` waits for the main thread, which may be waiting for a module.
      writeSync(2, `${formatProblem(problem, { style })}\n`);
    } catch {
      // A closed or full pipe is no reason to stop the program.
    }
  }
  if (problems.some(isError)) throw new WeavingError(problems.filter(isError));
}

/** Ends the process as the `penweave` command would. A worker's failure is left to its parent. */
export function refuseToStart(error: unknown): never {
  if (!(error instanceof WeavingError) || !isMainThread) throw error;
  writeSync(2, `${error.message}\n`);
  process.exit(error.status);
}
