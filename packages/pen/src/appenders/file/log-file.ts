import type { Stats } from 'node:fs';
import { fs } from '../../runtime/platform.ts';
import type { Batch } from '../batch.ts';
import { Descriptor } from '../descriptor.ts';
import { inFolderOf } from './in-folder-of.ts';

const MAY_BE_MISSING = { throwIfNoEntry: false } as const;

/**
 * The file that a path names now, whoever moves or deletes it. It is opened for appending, so that
 * the system puts each write, whole, after those of other processes.
 */
export class LogFile {
  readonly path: string;
  size = 0;
  /**
   * When the latest record that it is known to hold was made. The file's own time is used only for
   * what others wrote first, since a record can be written just after its day has ended.
   */
  lastModified: number | undefined;
  #open: { descriptor: Descriptor; stats: Stats } | undefined;

  constructor(file: string) {
    this.path = file;
  }

  /** Opens the file, again if the path now names another, and brings `size` up to date. */
  refresh(): void {
    let stats = this.#open && fs.statSync(this.path, MAY_BE_MISSING);
    if (!stats || stats.ino !== this.#open?.stats.ino || stats.dev !== this.#open.stats.dev) {
      stats = this.#reopen();
    }
    this.size = stats.size;
    if (stats.size > 0) {
      this.lastModified ??= Math.floor(stats.mtimeMs);
    } else if (stats.isFile()) {
      this.lastModified = undefined;
      this.#open!.descriptor.isTorn = false;
    }
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  /** Appends a batch's records from `batch.written` up to `to`. The file must be open. */
  append(batch: Batch, to: number): void {
    this.size += this.#open!.descriptor.write(batch, to);
    const { millis } = batch.records[to - 1]!;
    if (this.lastModified === undefined || millis > this.lastModified) this.lastModified = millis;
  }

  close(): void {
    const fd = this.#open?.descriptor.fd;
    this.#open = undefined;
    this.lastModified = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }

  #reopen(): Stats {
    this.close();
    const fd = inFolderOf(this.path, () => fs.openSync(this.path, 'a'));
    this.#open = { descriptor: new Descriptor(fd), stats: fs.fstatSync(fd) };
    return this.#open.stats;
  }
}
