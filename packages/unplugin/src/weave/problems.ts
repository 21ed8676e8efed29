import { formatProblem } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';

/** An error that a bundler can show as it is. */
export function failure(cause: string | readonly LocatedProblem[]): Error {
  const error = new Error(
    typeof cause === 'string' ? cause : cause.map((each) => formatProblem(each)).join('\n\n'),
  );
  // The frames would show only the plug-in's insides.
  error.stack = error.message;
  return error;
}

/** Passes warnings on, and throws errors. */
export function report(problems: readonly LocatedProblem[], warn: (text: string) => void): void {
  for (const problem of problems.filter((each) => !isError(each))) {
    warn(formatProblem(problem, { style: problem.severity === 'info' ? 'emacs' : 'frame' }));
  }
  if (problems.some(isError)) throw failure(problems.filter(isError));
}
