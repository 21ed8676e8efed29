import type { Level } from '../level.ts';
import { checkKeys, flag } from '../options/check.ts';
import type { Formatter, LogRecord } from '../records/record.ts';
import { settle } from '../records/settled.ts';
import { environment, isNode, NEW_LINE, process } from '../runtime/platform.ts';
import { stamper } from '../time/timestamp.ts';
import type { Timestamp } from '../time/timestamp.ts';
import { escapeControls } from '../values/escape.ts';
import { errorLines, print } from '../values/print.ts';
import { isError } from '../values/thrown.ts';
import { callerText } from './caller-text.ts';

/** Options of `PrettyFormatter`. */
export interface PrettyFormatterOptions {
  /** By default, on when standard output is a terminal; `NO_COLOR` and `FORCE_COLOR` are obeyed. */
  colors?: boolean;
  /** The default is `HH:mm:ss.SSS`. */
  timestamp?: Timestamp | string;
}

const DIM = '2';
const RED = '31';
const CYAN = '36';
const LEVEL_COLORS: Record<Level, string> = {
  TRACE: '90',
  DEBUG: '34',
  INFO: '32',
  WARN: '33',
  ERROR: RED,
  FATAL: '1;37;41',
  OFF: DIM,
};

/** Lines for people to read: `12:34:56.789 INFO  shop.orders placed orderId=7`. */
export class PrettyFormatter implements Formatter {
  readonly #stamp: (millis: number) => string;
  readonly #paint: (color: string, text: string) => string;

  constructor(options: PrettyFormatterOptions = {}) {
    checkKeys('PrettyFormatter', options, ['colors', 'timestamp']);
    const colors = flag('PrettyFormatter: colors', options.colors ?? terminalHasColors());
    this.#stamp = stamper('PrettyFormatter', options.timestamp ?? 'HH:mm:ss.SSS');
    this.#paint = colors ? (color, text) => `\x1b[${color}m${text}\x1b[0m` : (_, text) => text;
  }

  format(record: LogRecord): string {
    const { millis, level, loggerName, message, parameters, error, context } = settle(record);
    const paint = this.#paint;
    const words = [
      paint(DIM, this.#stamp(millis)),
      paint(LEVEL_COLORS[level], level.padEnd(5)),
      paint(CYAN, escapeControls(loggerName)),
    ];
    if (message !== '') words.push(escapeControls(message));

    const below = error ? errorLines(error) : [];
    for (const [key, value] of Object.entries(parameters)) {
      const label = `${escapeControls(key)}=`;
      if (isError(value))
        below.push(...errorLines(value).map((line, at) => (at ? line : label + line)));
      else if (value !== undefined) words.push(paint(DIM, label) + word(value));
    }
    if (context) words.push(paint(DIM, escapeControls(`at ${callerText(context)}`)));
    const trace = below.map((line) => `    ${paint(/^\s+at /.test(line) ? DIM : RED, line)}`);
    return [words.join(' '), ...trace].join(NEW_LINE) + NEW_LINE;
  }
}

/** A string needs quotes only where it could be taken for more than one value. */
function word(copy: unknown): string {
  return escapeControls(
    typeof copy === 'string' && /^[^\s'=]+$/.test(copy) ? copy : print(copy, true),
  );
}

function terminalHasColors(): boolean {
  if (!isNode || environment('NO_COLOR')) return false;
  const forced = environment('FORCE_COLOR');
  if (forced) return forced !== '0' && forced !== 'false';
  return Boolean(process.stdout.isTTY) && environment('TERM') !== 'dumb';
}
