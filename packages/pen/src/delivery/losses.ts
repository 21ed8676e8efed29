import type { LogRecord } from '../records/record.ts';

type Report = (record: LogRecord, error: unknown) => void;

/** Counts and reports the records that a network appender could not deliver. */
export class Losses {
  readonly #report: Report;
  /** What the error handler logged. Reporting its loss as well would go on for ever. */
  readonly #fromHandler = new WeakSet<LogRecord>();
  #isReporting = false;
  #ending: Error | undefined;
  #count = 0;

  /** @param report Tells the error handler, and never throws. */
  constructor(report: Report) {
    this.#report = report;
  }

  get count(): number {
    return this.#count;
  }

  /** Call it as each record arrives. Gives false for one that is lost, as the process is ending. */
  admit(record: LogRecord): boolean {
    if (this.#isReporting) this.#fromHandler.add(record);
    if (this.#ending) this.add(record, this.#ending);
    return !this.#ending;
  }

  add(record: LogRecord, error: unknown): void {
    this.#count++;
    if (this.#fromHandler.has(record)) return;
    this.#isReporting = true;
    this.#report(record, error);
    this.#isReporting = false;
  }

  /** Admits no more records. Gives the error for those that still wait. */
  end(): Error {
    return (this.#ending = new Error('The process is ending. Await shutdown() before it exits.'));
  }
}
