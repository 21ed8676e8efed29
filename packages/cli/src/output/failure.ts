import type { Problem } from '@penweave/problems';
import { problemsOf } from '@penweave/problems/internal';

/** What to tell the user of whatever a command has thrown. */
export function problemsOfFailure(error: unknown): readonly Problem[] {
  try {
    return problemsOf(error);
  } catch {
    const { message = String(error), stack } = Object(error) as Partial<Error>;
    const isTraced = /\bpenweave\b/i.test(process.env.NODE_DEBUG ?? '') && stack;
    const advice = isTraced
      ? stack
      : 'That is a fault in Penweave or in a plug-in. For a report of it, NODE_DEBUG=penweave ' +
        'shows where it arose.';
    return [
      {
        id: 'internal-error',
        severity: 'error',
        message: `The command could not finish: ${message}`,
        notes: [advice],
      },
    ];
  }
}
