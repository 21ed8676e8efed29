import type { Level } from '../level.ts';
import { appended, printf } from '../printf/printf.ts';
import { threadName } from '../runtime/platform.ts';
import { inheritComputed } from '../values/censor.ts';
import type { Fields } from '../values/fields.ts';
import { policy } from '../values/policy.ts';
import { toText } from '../values/render.ts';
import { copySimpleError, readSimpleError } from '../values/simple-error.ts';
import type { SimpleError } from '../values/simple-error.ts';
import {
  merged,
  renderedMessage,
  serializedFields,
  snapshotError,
  snapshotMessage,
} from '../values/snapshot.ts';
import { isError, threw } from '../values/thrown.ts';
import { areFields, trailingFieldsAt } from './arguments.ts';
import { sharedFields, UNBOUND } from './bindings.ts';
import type { Bindings, Constant } from './bindings.ts';
import { currentParameters } from './parameters.ts';
import type { LoggerContext, LogRecord } from './record.ts';
import { SETTLE, SettledRecord } from './settled.ts';

/** The logger that a call was made on. */
interface Source {
  readonly name: string;
  readonly trailingFields: boolean;
}

/** The record of one logging call. Its arguments are `[error] [fields] message ...values`. */
export function recordOf(
  source: Source,
  level: Level,
  context: LoggerContext | undefined,
  bindings: Bindings | undefined,
  args: readonly unknown[],
): LogRecord {
  const constant = bindings === undefined ? UNBOUND : bindings.constant;
  const first = args[0];
  const isReady =
    args.length === 1 && typeof first === 'string' && currentParameters() === undefined;
  if (!isReady) return new Draft(source, level, context, constant, args);
  // The commonest call has nothing to put off.
  const message = snapshotMessage(first);
  const parameters = sharedFields(constant);
  const millis = Date.now();
  const loggerName = source.name;
  return new SettledRecord(
    { millis, loggerName, level, message, error: undefined, parameters, threadName, context },
    constant,
  );
}

/** A record that renders or copies each part only when that is first asked for. */
export class Draft implements LogRecord {
  readonly millis: number = Date.now();
  readonly loggerName: string;
  readonly level: Level;
  readonly threadName: string = threadName;
  readonly context: LoggerContext | undefined;

  #args: readonly unknown[];
  readonly #constant: Constant;
  /** Where the message is among the arguments. */
  #start = 0;
  #thrown: Error | undefined;
  #fields: object | undefined;
  #trailing: object | undefined;

  #message: string | undefined;
  #simpleError: SimpleError | undefined;
  #error: Error | undefined;
  #parameters: Readonly<Fields> | undefined;
  #settled: LogRecord | undefined;

  constructor(
    source: Source,
    level: Level,
    context: LoggerContext | undefined,
    constant: Constant,
    args: readonly unknown[],
  ) {
    this.loggerName = source.name;
    this.level = level;
    this.context = context;
    this.#constant = constant;
    this.#args = args;
    this.#sortArguments(args);
    if (source.trailingFields) this.#takeTrailing(args);
  }

  #takeTrailing(args: readonly unknown[]): void {
    const at = trailingFieldsAt(args, this.#start);
    if (at < 0) return;
    if (this.#fields) this.#trailing = args[at] as object;
    else this.#fields = args[at] as object;
    this.#args = args.toSpliced(at, 1);
  }

  #sortArguments(args: readonly unknown[]): void {
    let at = 0;
    for (; at < args.length; at++) {
      const value = args[at];
      if (typeof value === 'string') break;
      if (!this.#thrown && isError(value)) this.#thrown = value;
      else if (!this.#fields && areFields(value, args[at + 1])) this.#fields = value;
      // An optional error or set of fields may be absent.
      else if (value != null || at > 1 || at === args.length - 1) break;
    }
    this.#start = at;
    while (!this.#thrown && ++at < args.length) {
      if (isError(args[at])) this.#thrown = args[at] as Error;
    }
  }

  get message(): string {
    if (this.#message !== undefined) return this.#message;
    const isErrors = this.#start === this.#args.length;
    return (this.#message = isErrors
      ? this.#errorMessage()
      : renderedMessage(() => this.#render()));
  }

  get error(): Error | undefined {
    if (this.#parameters === undefined) this.#copyData();
    return (this.#error ??= this.#simpleError && copySimpleError(this.#simpleError));
  }

  /**
   * The error of a draft, if it is a simple one that nobody has asked for yet. Making an `Error` of
   * it costs as much as all the rest of a line of JSON, which needs none.
   */
  static simpleErrorOf(record: LogRecord): SimpleError | undefined {
    if (!isDraft(record) || record.#thrown === undefined) return undefined;
    if (record.#parameters === undefined) record.#copyData();
    return record.#error === undefined ? record.#simpleError : undefined;
  }

  /** Whether it is a draft with no error, whose fields nobody has asked for yet. */
  static isUncopied(record: LogRecord): boolean {
    if (!isDraft(record)) return false;
    return !record.#thrown && !record.#trailing && record.#parameters === undefined;
  }

  /** The call's own fields, unredacted. It is static, since filters are given drafts. */
  static fieldsOf(draft: Draft): object | undefined {
    return draft.#fields;
  }

  static constantOf(draft: Draft): Constant {
    return draft.#constant;
  }

  get parameters(): Readonly<Fields> {
    return this.#parameters ?? this.#copyData();
  }

  [SETTLE](): LogRecord {
    return (this.#settled ??= new SettledRecord(this, this.#constant));
  }

  #errorMessage(): string {
    const error = Draft.simpleErrorOf(this) ?? this.error;
    if (error || !this.#thrown) return toText(error?.message ?? '');
    // A serializer has made a field of it.
    const { message } = Object(this.parameters.err);
    return toText(typeof message === 'string' ? message : snapshotError(this.#thrown).message);
  }

  #render(): string {
    const args = this.#args;
    const start = this.#start;
    const first = args[start];
    if (typeof first === 'string' && start === args.length - 1) return first;
    try {
      if (typeof first === 'string') return printf(first, args, start + 1, this.#thrown);
      const text = toText(typeof first === 'function' ? supplied(first as () => unknown) : first);
      const format = args[start + 1];
      // Whatever was thrown, an error or not, it does not cost the call its format.
      if (typeof format === 'string' && start + 2 < args.length) {
        return `${text} ${printf(format, args, start + 2, this.#thrown)}`;
      }
      return args
        .slice(start + 1)
        .reduce<string>((all, value) => appended(all, value, this.#thrown), text);
    } catch (error) {
      return typeof first === 'string' ? `${first} ${threw(error)}` : threw(error);
    }
  }

  #copyData(): Readonly<Fields> {
    const ambient = currentParameters();
    const bound = sharedFields(this.#constant);
    const thrown = this.#thrown;
    const isSerialized = thrown && policy.current.serializers?.byKey.has('err');
    if (thrown && !isSerialized) {
      this.#simpleError = readSimpleError(thrown);
      if (!this.#simpleError) this.#error = snapshotError(thrown);
    }
    if (ambient === undefined && this.#fields === undefined && !isSerialized)
      return (this.#parameters = bound);

    let parameters = ambient && serializedFields(ambient);
    if (bound !== UNBOUND.fields) parameters = merged(parameters, bound);
    if (this.#fields) parameters = merged(parameters, serializedFields(this.#fields));
    if (this.#trailing) parameters = merged(parameters, serializedFields(this.#trailing));
    if (isSerialized) parameters = merged(parameters, serializedFields({ err: thrown }));
    if ((thrown && !isSerialized) || !isError(parameters!.err))
      return (this.#parameters = parameters!);

    // pino's way to give the error.
    const { err, ...others } = parameters!;
    inheritComputed(others, parameters!);
    this.#error = err as Error;
    return (this.#parameters = others);
  }
}

/** Asked of every record. Both `instanceof` and `#thrown in` take a call into the engine. */
function isDraft(record: LogRecord): record is Draft {
  return record.constructor === Draft;
}

function supplied(supplier: () => unknown): unknown {
  const value = supplier();
  // A message cannot wait, and a rejection that nobody handles would end the process.
  if (value instanceof Promise) value.then(undefined, () => {});
  return value;
}
