import { isThenable } from '../runtime/thenable.ts';
import type { Fields } from '../values/fields.ts';
import { policy } from '../values/policy.ts';
import { merged, serializedFields, snapshotError, snapshotFields } from '../values/snapshot.ts';
import { reportFailure } from './failures.ts';
import type { EditableRecord, EnhancerLike, LogRecord } from './record.ts';
import { copyRecord, SETTLE } from './settled.ts';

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
  /** The parameters that have been through their serializers, if there are any for keys. */
  readonly #serialized: Fields | undefined;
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
    if (policy.current.serializers?.byKey.size) this.#serialized = { ...this.parameters };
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
    const { message } = this;
    const record = { ...(this as EditableRecord), message, parameters: this.#withSerializers() };
    return copyRecord(record, this.#message === undefined ? message : undefined);
  }

  #withSerializers(): Fields {
    const { parameters } = this;
    const serialized = this.#serialized;
    if (!serialized || !parameters) return parameters;
    const added = Object.entries(parameters).filter(([key, value]) => value !== serialized[key]);
    return merged(parameters, serializedFields(Object.fromEntries(added)));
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
