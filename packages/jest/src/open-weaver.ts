import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Tsc from '@penweave/compiler-tsc/internal/checker';
import { formatProblem, locateProblems } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import { isError, problemsOf } from '@penweave/problems/internal';
import { OnDemandWeaver } from '@penweave/project';
import { CheckerProcess } from '@penweave/project/internal';

const require = createRequire(import.meta.url);

/** Prints warnings, and throws errors. */
export function report(problems: readonly LocatedProblem[]): void {
  for (const problem of problems.filter((each) => !isError(each))) {
    const style = problem.severity === 'info' ? 'emacs' : 'frame';
    // Jest holds a worker's `process.stderr` back, or drops it.
    writeSync(2, `${formatProblem(problem, { style })}\n`);
  }
  const errors = problems.filter(isError).map((problem) => formatProblem(problem));
  if (errors.length === 0) return;
  const message = errors.join('\n\n');
  // The frames would show only this package's insides.
  throw Object.assign(new Error(message), { code: 'ERR_PENWEAVE', stack: message });
}

/** The weaver of the project that a folder is in. */
export function openWeaver(cwd: string): OnDemandWeaver {
  const checker = new CheckerProcess((settings) =>
    (require('@penweave/compiler-tsc/internal/checker') as typeof Tsc).startChecker(settings),
  );
  try {
    return new OnDemandWeaver({
      cwd,
      configFile: process.env.PENWEAVE_CONFIG || undefined,
      checker,
    });
  } catch (error) {
    report(locateProblems(problemsOf(error)));
    throw error;
  }
}
