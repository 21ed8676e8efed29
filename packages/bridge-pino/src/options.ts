/** Turns the value of the field that it is named after into what is logged. */
export type Serializers = Record<string, (value: never) => unknown>;

/** The options of pino's `child` that the bridge honours. */
export interface PinoChildOptions {
  /** Its own level, which holds unless the pen logger is off. */
  level?: string;
  /** Added to the parent's. */
  serializers?: Serializers;
  /** Put before each message, after the parent's prefix. */
  msgPrefix?: string;
}

/** Options of `createPinoLogger`. */
export interface PinoLoggerOptions {
  /** The name of the pen logger. The default is `pino`. */
  name?: string;
  /** Sets that logger's level. By default its template does. */
  level?: string;
  /** Fields for every record. */
  base?: object | null;
  /** By the name of a field, what turns its value into the one that is logged. */
  serializers?: Serializers;
  /** Put before each message. */
  msgPrefix?: string;
}

const KNOWN = ['name', 'level', 'base', 'serializers', 'msgPrefix'];

const ADVICE: Record<string, string> = {
  redact: "Call pen's redact(), which covers every logger.",
  transport: 'Give a template the appenders to write to.',
  formatters: 'Give the appender a formatter.',
  timestamp: "Set the timestamp of the appender's formatter.",
  mixin: 'Use Parameters.run, or an enhancer.',
};

/** An option of pino's that did nothing here could leak secrets, as `redact` would. */
export function checkSupported(options: object): void {
  const key = Object.keys(options).find((name) => !KNOWN.includes(name));
  if (key === undefined) return;
  const advice = ADVICE[key] ?? `Its options are ${KNOWN.join(', ')}.`;
  throw new TypeError(`The pino bridge has no option "${key}". ${advice}`);
}
