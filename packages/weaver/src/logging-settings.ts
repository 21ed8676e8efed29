export const levels = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;

/** What to do to calls on pen's loggers. Both are off by default. */
export interface LoggingSettings {
  /** Write the file, line, class and method into each call. */
  callSites?: boolean;
  /** Remove the calls at lower levels, with their arguments. */
  stripBelow?: (typeof levels)[number];
}

const loggingMethod = new RegExp(String.raw`\.\s*(?:log|${levels.join('|')})\b`);

export function isOn(settings: LoggingSettings | undefined): boolean {
  return !!settings?.callSites || (settings?.stripBelow ?? 'trace') !== 'trace';
}

/** False where the text shows, with no need to parse it, that it holds no logging call. */
export function mayLog(settings: LoggingSettings | undefined, text: string): boolean {
  return isOn(settings) && loggingMethod.test(text);
}
