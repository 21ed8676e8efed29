import { reportFailure } from '../records/failures.ts';
import type { ErrorHandlerLike } from '../records/failures.ts';
import type { FilterLike, LogRecord } from '../records/record.ts';
import { settle } from '../records/settled.ts';

/** A filter that throws is reported and lets the record by: an extra line beats a lost one. */
export function passes(
  filters: readonly FilterLike[],
  record: LogRecord,
  handler: ErrorHandlerLike | undefined,
): boolean {
  for (const filter of filters) {
    try {
      if (!(typeof filter === 'function' ? filter(record) : filter.willLog(record))) return false;
    } catch (error) {
      reportFailure(handler, settle(record), error, 'A filter failed');
    }
  }
  return true;
}
