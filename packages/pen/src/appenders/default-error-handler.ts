import { checkKeys, withMethod } from '../options/check.ts';
import type { ErrorHandler } from '../records/failures.ts';
import type { LogRecord } from '../records/record.ts';
import { threadName } from '../runtime/platform.ts';
import type { AbstractAppender } from './abstract-appender.ts';
import type { Appender } from './appender.ts';
import { ConsoleAppender } from './console-appender.ts';
import { guarded } from './guarded.ts';

/** Options of `DefaultErrorHandler`. */
export interface DefaultErrorHandlerOptions {
  /** The default is a `ConsoleAppender` on standard error. */
  backupAppender?: Appender;
}

/** Sends a record of the failure, and then the record that failed, to another appender. */
export class DefaultErrorHandler implements ErrorHandler {
  readonly #backup: AbstractAppender;
  #lastError: unknown;

  constructor(options: DefaultErrorHandlerOptions = {}) {
    checkKeys('DefaultErrorHandler', options, ['backupAppender']);
    const { backupAppender = new ConsoleAppender({ target: 'stderr' }) } = options;
    this.#backup = guarded(
      withMethod('DefaultErrorHandler: backupAppender', backupAppender, 'publish'),
    );
  }

  process(record: LogRecord | undefined, error: unknown, message: string): void {
    // The records of one failed batch share their error, and one account of it.
    if (error !== this.#lastError || typeof error !== 'object') {
      this.#lastError = error;
      void this.#backup.publish({
        millis: Date.now(),
        loggerName: record?.loggerName ?? 'penweave',
        level: 'ERROR',
        message,
        error: error as Error,
        parameters: {},
        threadName,
      });
    }
    if (record) void this.#backup.publish(record);
  }
}
