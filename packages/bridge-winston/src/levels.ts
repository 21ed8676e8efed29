import { Level } from '@penweave/pen';

/** winston's npm, syslog and cli levels, and the usual additions. The others are INFO. */
const USUAL: Readonly<Record<string, Level>> = {
  emerg: 'FATAL',
  alert: 'FATAL',
  crit: 'FATAL',
  fatal: 'FATAL',
  error: 'ERROR',
  warn: 'WARN',
  warning: 'WARN',
  verbose: 'DEBUG',
  debug: 'DEBUG',
  silly: 'TRACE',
  trace: 'TRACE',
};

/** Gives the function that finds pen's level for one of winston's. */
export function levelFinder(custom: Readonly<Record<string, string>>): (name: string) => Level {
  const levels = new Map(Object.entries(USUAL));
  for (const [name, given] of Object.entries(custom)) {
    const level = Object.values(Level).find((known) => known === String(given).toUpperCase());
    if (level === undefined) {
      const choices = Object.values(Level).join(', ');
      throw new TypeError(
        `PenTransport: penLevels.${name} must be one of ${choices}, not "${given}".`,
      );
    }
    levels.set(name, level);
  }
  return (name) => levels.get(name) ?? 'INFO';
}
