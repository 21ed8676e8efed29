import { watch as watchFolder } from 'node:fs';
import type { FSWatcher } from 'node:fs';
import { STATE_FOLDER, statOf } from '@penweave/project/internal';

/** Brings the watchers into line with the folders, and says whether any is new. */
export function rewatch(
  watchers: Map<string, FSWatcher | undefined>,
  folders: Set<string>,
  onChange: () => void,
): boolean {
  // A folder that has been deleted and made again is another folder.
  const identify = (dir: string): string =>
    `${statOf(dir)?.ino} ${statOf(dir)?.birthtimeMs} ${dir}`;
  const wanted = new Map(Array.from(folders, (dir) => [identify(dir), dir]));
  for (const [id, watcher] of watchers) {
    if (wanted.delete(id)) continue;
    watcher?.close();
    watchers.delete(id);
  }
  for (const [id, dir] of wanted) {
    try {
      const watcher = watchFolder(dir, (_, name) => name === STATE_FOLDER || onChange());
      watchers.set(id, watcher.on('error', onChange));
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['ENOENT', 'EACCES', 'EPERM'].includes(code)) throw error;
      watchers.set(id, undefined);
    }
  }
  return wanted.size > 0;
}
