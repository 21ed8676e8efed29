import { watch } from 'node:fs';
import type { FSWatcher } from 'node:fs';
import { join } from 'node:path';

/** Watches folders itself, since several editors report no change on the disk. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: (path: string) => void;
  readonly #onFailure: (error: Error) => void;

  constructor(onChange: (path: string) => void, onFailure: (error: Error) => void) {
    this.#onChange = onChange;
    this.#onFailure = onFailure;
  }

  has(folder: string): boolean {
    return this.#watchers.has(folder);
  }

  /** Watches these folders and no others. One that does not exist is passed over. */
  watchOnly(folders: Iterable<string>): void {
    const wanted = new Set(folders);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#drop(folder);
    for (const folder of wanted) this.add(folder);
  }

  add(folder: string): void {
    if (this.#watchers.has(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        const path = join(folder, name ?? '');
        this.#onChange(path);
        // A folder that is made anew, as by a checkout, is not the one that was watched.
        if (event === 'rename') this.#drop(path);
      });
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#drop(folder)),
      );
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR' && code !== 'EACCES')
        this.#onFailure(error as Error);
    }
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
