import type { Stats } from 'node:fs';
import { fs } from './platform.ts';

export function isPipe(stats: Stats): boolean {
  return stats.isFIFO() || stats.isSocket();
}

/**
 * Passes on the result of a `stat`, and undoes its harm. While the process's latest `stat` is of a
 * pipe, Node's `realpathSync` stops short of links, and `require` then looks in the wrong folder.
 */
export function harmless<T extends Stats | undefined>(stats: T): T {
  try {
    if (stats && isPipe(stats)) fs.statSync('.');
  } catch {
    // The log is not to fail for want of a working directory.
  }
  return stats;
}
