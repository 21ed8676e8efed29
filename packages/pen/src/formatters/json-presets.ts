import type { LoggerContext } from '../records/record.ts';
import type { Fields } from '../values/fields.ts';
import { writeError, writeJson } from '../values/json.ts';
import { callerText, functionName } from './caller-text.ts';

/** The keys that `JsonFormatter` gives to the parts of a record. */
export interface JsonKeys {
  /** The default is `level`. */
  level: string;
  /** The default is `time`; `null` leaves the time out. */
  time: string | null;
  /** The default is `name`; `null` leaves the logger's name out. */
  logger: string | null;
  /** The default is `msg`. */
  message: string;
  /** The default is `err`. */
  error: string;
  /** The default is `caller`. */
  caller: string;
}

/** How one family of tools expects a line. */
export interface Preset {
  keys: JsonKeys;
  levels: 'number' | 'lower' | Readonly<Record<string, string>>;
  timestamp: 'millis' | 'iso';
  /** The keys of the process's id and the host's name. */
  origin: readonly [pid: string, hostname: string];
  /** What every line has, whatever its `base`. */
  fixed?: Fields;
  /** Whether a line starts with the time, the level and the message. */
  leadsWithMessage?: boolean;
  /** A key at the top of the line that repeats the error's stack. */
  stackKey?: string;
  writeError(fields: Fields): string;
  caller(context: LoggerContext): unknown;
}

export const PRESETS = {
  pino: {
    keys: {
      level: 'level',
      time: 'time',
      logger: 'name',
      message: 'msg',
      error: 'err',
      caller: 'caller',
    },
    levels: 'number',
    timestamp: 'millis',
    origin: ['pid', 'hostname'],
    writeError,
    caller: callerText,
  },
  'google-cloud': {
    keys: {
      level: 'severity',
      time: 'time',
      logger: 'logger',
      message: 'message',
      error: 'err',
      caller: 'logging.googleapis.com/sourceLocation',
    },
    levels: { TRACE: 'DEBUG', WARN: 'WARNING', FATAL: 'CRITICAL' },
    timestamp: 'iso',
    origin: ['pid', 'hostname'],
    // Error Reporting looks here first, and inside `err` not at all once there is a `message`.
    stackKey: 'stack_trace',
    writeError,
    // The line is an int64, which Google's JSON has as text.
    caller: (site) => ({
      file: site.fileName,
      line: site.lineNumber?.toString(),
      function: functionName(site) || undefined,
    }),
  },
  ecs: {
    keys: {
      level: 'log.level',
      time: '@timestamp',
      logger: 'log.logger',
      message: 'message',
      error: 'error',
      caller: 'log.origin',
    },
    levels: 'lower',
    timestamp: 'iso',
    origin: ['process.pid', 'host.hostname'],
    fixed: { 'ecs.version': '8.11.0' },
    leadsWithMessage: true,
    writeError: ({ type, message, stack, ...others }) =>
      writeJson({ type, message, ...others, stack_trace: stack }),
    caller: (site) => ({
      file: { name: site.fileName, line: site.lineNumber },
      function: functionName(site) || undefined,
    }),
  },
} satisfies Record<string, Preset>;
