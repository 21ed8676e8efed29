import { watchForExit } from '../appenders/lifecycle.ts';
import { shared } from '../runtime/shared.ts';
import { startBridges } from '../services/bridges.ts';
import { chooseInk } from '../services/ink.ts';
import { openChannel } from './directory.ts';
import { Logger } from './logger.ts';

const loggers = shared('loggers', () => new Map<string, Logger>());

/** The one logger of a name, which is made on need. */
export function loggerNamed(name: string): Logger {
  let logger = loggers.get(name);
  if (logger) return logger;
  chooseInk();
  watchForExit();
  loggers.set(name, (logger = new Logger(openChannel(name))));
  startBridges();
  return logger;
}
