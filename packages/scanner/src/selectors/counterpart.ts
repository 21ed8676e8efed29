import { statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { resolve } from 'node:path';
import { TEXT, checkKeys } from '../expectations.ts';
import type { Expectation } from '../expectations.ts';
import { errorCode, unreadable } from '../scan-error.ts';
import { COUNT } from './attributes.ts';
import type { Entry } from './entry.ts';

export interface Counterpart {
  /** The folder that holds the counterparts, relative to the working directory. */
  targetDir: string;
  /**
   * From an entry's path to its counterpart's: `{ from: '*.ts', to: '*.js' }`, or a function. An
   * entry that it does not map fails the selector. Default: the same path.
   */
  map?: { from: string; to: string } | ((path: string) => string | undefined);
}

export interface Dependency extends Counterpart {
  /** By how many milliseconds an entry may be newer and still count as up to date. Default: 0. */
  granularity?: number;
}

const hasOneStar = (text: unknown): boolean =>
  typeof text === 'string' && /^[^*]*\*[^*]*$/.test(text);
const MAP: Expectation = [
  "a function, or an object such as { from: '*.ts', to: '*.js' } with one * on each side",
  (map) =>
    typeof map === 'function' || (hasOneStar(Object(map).from) && hasOneStar(Object(map).to)),
];

export function presentTest(options: Counterpart, place: string): (entry: Entry) => boolean {
  checkKeys(place, options, { targetDir: TEXT, map: MAP }, 'targetDir');
  return withCounterpart(options, (_, target) => target !== undefined);
}

export function dependTest(options: Dependency, place: string): (entry: Entry) => boolean {
  checkKeys(place, options, { targetDir: TEXT, map: MAP, granularity: COUNT }, 'targetDir');
  const { granularity = 0 } = options;
  return withCounterpart(
    options,
    (entry, target) => !target || entry.stat().mtimeMs > target.mtimeMs + granularity,
  );
}

function withCounterpart(
  { targetDir, map = (path) => path }: Counterpart,
  test: (entry: Entry, target: Stats | undefined) => boolean,
): (entry: Entry) => boolean {
  const toTarget = typeof map === 'function' ? map : starMapper(map.from, map.to);
  return (entry) => {
    const path = toTarget(entry.path);
    return path !== undefined && test(entry, statIfPresent(resolve(targetDir, path)));
  };
}

function starMapper(from: string, to: string): (path: string) => string | undefined {
  const [head, tail] = from.replaceAll('\\', '/').split('*') as [string, string];
  const parts = to.replaceAll('\\', '/').split('*');
  return (path) => {
    const rest = path.slice(head.length);
    if (!path.startsWith(head) || !rest.endsWith(tail)) return undefined;
    return parts.join(rest.slice(0, rest.length - tail.length));
  };
}

function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw unreadable('file', path, error);
  }
}
