import { renameSync } from 'node:fs';

/** What Windows says while a virus scanner, an indexer or a reader has either file open. */
const BUSY = ['EPERM', 'EBUSY', 'EACCES'];
/** About two and a half seconds in all. */
const PAUSES_MS = [5, 10, 20, 40, 80, 160, 320, 640, 1280];

/** Renames a file, over any other. On Windows it waits a while for a file that is in use. */
export function renameFile(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!BUSY.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return renameSync(from, to);
}
