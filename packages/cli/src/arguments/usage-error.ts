import type { Span } from '@penweave/build';
import { BuildError } from '@penweave/problems';

export const INVALID_USAGE = 'invalid-usage';

/** Ends the command with the exit status 2. */
export function usageError(message: string, notes: string[] = [], span?: Span): never {
  throw new BuildError([{ id: INVALID_USAGE, severity: 'error', message, notes, span }]);
}
