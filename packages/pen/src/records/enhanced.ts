import { isThenable } from '../runtime/thenable.ts';
import { reportFailure } from '../runtime/failures.ts';
import type { Fields } from '../values/fields.ts';
import { snapshotError, snapshotFields } from '../values/snapshot.ts';
import type { EditableRecord, EnhancerLike, LogRecord } from './record.ts';
import { SETTLE, settle } from './settled.ts';

/** A draft that enhancers may change. Its message stays unrendered until someone asks for it. */
class Editable implements EditableRecord {
  millis: number;
  loggerName: string;
  level: LogRecord['level'];
  error: Error | undefined;
  parameters: Fields;
  threadName: string | undefined;
  context: LogRecord['context'];
  readonly #draft: LogRecord;
  #message: string | undefined;
  #settled: LogRecord | undefined;

  constructor(draft: LogRecord) {
    this.#draft = draft;
    this.millis = draft.millis;
    this.loggerName = draft.loggerName;
    this.level = draft.level;
    // Each of these may be shared with other records.
    this.error = draft.error && snapshotError(draft.error);
    this.parameters = snapshotFields(draft.parameters);
    this.context = draft.context && { ...draft.context };
    this.threadName = draft.threadName;
  }

  get message(): string {
    return this.#message ?? this.#draft.message;
  }

  set message(message: string) {
    this.#message = message;
  }

  /** What enhancers added is copied and redacted like everything else. */
  copy(): LogRecord {
    return settle({ ...(this as EditableRecord), message: this.message });
  }

  [SETTLE](): LogRecord {
    return (this.#settled ??= this.copy());
  }
}

/** An enhancer that fails is reported, and the record goes on. */
export function enhanced(draft: LogRecord, enhancers: readonly EnhancerLike[]): LogRecord {
  const record = new Editable(draft);
  const failed = (error: unknown): void =>
    reportFailure(undefined, record.copy(), error, 'An enhancer failed');
  for (const enhancer of enhancers) {
    try {
      const result: unknown =
        typeof enhancer === 'function' ? enhancer(record) : enhancer.enhance(record);
      if (isThenable(result)) result.then(undefined, failed);
    } catch (error) {
      failed(error);
    }
  }
  return record;
}
