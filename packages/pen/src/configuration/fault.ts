/** The keys and indexes that lead to a value in a configuration. */
export type Path = readonly (string | number)[];

export type Table = Record<string, unknown>;

/** What is wrong in a configuration, and at which value. */
export class Fault extends Error {
  readonly path: Path;

  constructor(path: Path, message: string, options?: ErrorOptions) {
    super(message, options);
    this.path = path;
  }
}

/** As in `templates[0].level`. */
function pathText(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return steps.join('').replace(/^\./, '');
}

/** The error that users get. `place` says where the configuration, or the value, is written. */
export function explained(error: unknown, place: (path: Path) => string): unknown {
  if (!(error instanceof Fault)) return error;
  const parts = [place(error.path), pathText(error.path), error.message];
  return new TypeError(parts.filter(Boolean).join(': '), { cause: error.cause });
}

/** Gives what `make` throws a place: `path`, or the one of `options` that the message names. */
export function at<T>(path: Path, options: unknown, make: () => T): T {
  try {
    return make();
  } catch (cause) {
    if (cause instanceof Fault) throw cause;
    const message = cause instanceof Error ? cause.message : String(cause);
    const key = /(?:has no option "|^(?:\w+: )?(?=\w+\S* must))([\w$]+)/.exec(message)?.[1];
    const isNamed = key !== undefined && isTable(options) && Object.hasOwn(options, key);
    throw new Fault(isNamed ? [...path, key] : path, message, { cause });
  }
}

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function tableAt(path: Path, value: unknown): Table {
  if (isTable(value)) return value;
  throw new Fault(path, `${path.length > 0 ? 'It' : 'A configuration'} must be an object.`);
}

export function eachAt<T>(path: Path, list: unknown, make: (path: Path, item: unknown) => T): T[] {
  if (!Array.isArray(list)) throw new Fault(path, 'It must be an array.');
  return list.map((item: unknown, index) => make([...path, index], item));
}
