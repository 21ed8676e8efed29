import { statSync } from 'node:fs';
import { sep } from 'node:path';
import { hashOfData, isFile, STATE_FOLDER, TrackedFiles } from '@penweave/project/internal';
import type { FileVersion } from '@penweave/project/internal';
import type { Versions } from './records.ts';

/** Tells whether the files behind a record are as they were. It looks at each file once. */
export class FileVersions {
  readonly #recorded = new Map<string, FileVersion>();
  readonly #files = new TrackedFiles(this.#recorded);
  readonly #since = Date.now();
  #programHash: string | undefined;

  /**
   * For a record that was made from these files, which were read at some time after this object was
   * made. One that has changed since then may not be what the record shows, so it counts as
   * changed.
   */
  of(paths: readonly string[]): Versions {
    for (const path of paths) {
      if (this.#files.seen.has(path)) continue;
      this.#files.hash(path);
      if (this.#hasJustChanged(path)) this.#files.distrust(path);
    }
    return paths.map((path) => [path, this.#files.seen.get(path)!]);
  }

  areCurrent(versions: Versions): boolean {
    return versions.every(([path, version]) => {
      this.#recorded.set(path, version);
      return this.#files.hash(path) === version[0];
    });
  }

  programHash(paths: readonly string[]): string {
    return (this.#programHash ??= hashOfData(paths.map((path) => this.#files.hash(path))));
  }

  #hasJustChanged(path: string): boolean {
    // The engine writes dumps there itself.
    if (path.includes(`${sep}${STATE_FOLDER}${sep}`) || !isFile(path)) return false;
    const { ctimeMs } = statSync(path);
    return ctimeMs >= this.#since && ctimeMs <= Date.now() + 1;
  }
}
