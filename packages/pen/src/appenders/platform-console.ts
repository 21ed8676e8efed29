import type { Level } from '../level.ts';
import { isNode, process } from '../runtime/platform.ts';
import { callConsole, makeBlocking } from '../runtime/standard-streams.ts';

const METHODS = {
  TRACE: 'debug',
  DEBUG: 'debug',
  INFO: 'info',
  WARN: 'warn',
  ERROR: 'error',
  FATAL: 'error',
  OFF: 'error',
} as const;

let isBlocking = false;

/** Prints formatted text by the method of `console` that suits the level. */
export function printToConsole(level: Level, text: string): void {
  if (isNode && !isBlocking) {
    isBlocking = true;
    [process.stdout, process.stderr].forEach(makeBlocking);
  }
  callConsole(METHODS[level], text.replace(/\r?\n$/, ''));
}
