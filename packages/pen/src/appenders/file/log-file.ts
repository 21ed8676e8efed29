import type { Stats } from 'node:fs';
import { errorCode, fs, NEW_LINE } from '../../runtime/platform.ts';
import { harmless } from '../../runtime/stats.ts';
import type { Batch } from '../batch.ts';
import { Descriptor } from '../descriptor.ts';
import { openWithAccess } from './access.ts';
import type { Report } from './archivist.ts';
import { inFolderOf } from './in-folder-of.ts';
import { realPathOf } from './real-path.ts';

const MAY_BE_MISSING = { throwIfNoEntry: false } as const;

/**
 * The file that a path names now, whoever moves or deletes it. It is opened for appending, so that
 * the system puts each write, whole, after those of other processes.
 */
export class LogFile {
  readonly path: string;
  /** Where the links of `path` led when it was last opened. */
  realPath: string;
  /** False for a pipe, a device or a standard stream. */
  canBeArchived = true;
  size = 0;
  /**
   * When the latest record that it is known to hold was made. The file's own time is used only for
   * what others wrote first, since a record can be written just after its day has ended.
   */
  lastModified: number | undefined;
  readonly #mode: number | undefined;
  readonly #report: Report;
  #descriptor: Descriptor | undefined;
  /** Of the latest look. They outlast the file, whose successor takes its mode and owner. */
  #stats: Stats | undefined;

  constructor(file: string, mode: number | undefined, report: Report) {
    this.path = this.realPath = file;
    this.#mode = mode;
    this.#report = report;
  }

  /** Opens the file, again if the path now names another, and brings `size` up to date. */
  refresh(): void {
    let stats = this.#descriptor && harmless(fs.statSync(this.path, MAY_BE_MISSING));
    if (!stats || stats.ino !== this.#stats?.ino || stats.dev !== this.#stats.dev) {
      stats = this.#open(() => this.#openExisting() ?? this.#create());
    }
    this.#stats = stats;
    this.size = stats.size;
    if (stats.size > 0) {
      this.lastModified ??= Math.floor(stats.mtimeMs);
      if (this.#descriptor!.isTorn) this.size += NEW_LINE.length;
    } else if (stats.isFile()) {
      this.lastModified = undefined;
      this.#descriptor!.isTorn = false;
    }
  }

  get isOpen(): boolean {
    return this.#descriptor !== undefined;
  }

  /** Appends a batch's records from `batch.written` up to `to`. The file must be open. */
  append(batch: Batch, to: number): void {
    this.#descriptor!.write(batch, to);
    const { millis } = batch.records[to - 1]!;
    if (this.lastModified === undefined || millis > this.lastModified) this.lastModified = millis;
  }

  /** Renames the file itself, not a link to it, and starts its successor. */
  moveTo(archive: string): void {
    this.close();
    fs.renameSync(this.realPath, archive);
    // Also if another process has just made the file, as that one may never have seen the old.
    this.#stats = this.#open(() => this.#create());
  }

  close(): void {
    const fd = this.#descriptor?.fd;
    this.#descriptor = undefined;
    this.lastModified = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }

  #open(open: () => number): Stats {
    this.close();
    const realPath = realPathOf(this.path);
    this.realPath = realPath ?? this.path;
    const fd = open();
    const stats = harmless(fs.fstatSync(fd));
    this.#descriptor = new Descriptor(fd, this.path, stats);
    this.canBeArchived = realPath !== undefined && stats.isFile();
    return stats;
  }

  #openExisting(): number | undefined {
    try {
      return fs.openSync(this.path, fs.constants.O_WRONLY | fs.constants.O_APPEND);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return undefined;
      throw error;
    }
  }

  #create(): number {
    const last = this.#stats?.isFile() ? this.#stats : undefined;
    const access = { mode: this.#mode ?? last?.mode, uid: last?.uid, gid: last?.gid };
    // Later, since a handler that logs would come back here while the file is half open.
    const onRefused = (error: unknown): void =>
      queueMicrotask(() => this.#report(error, `keep the mode and owner of ${this.realPath}`));
    return inFolderOf(this.realPath, () => openWithAccess(this.realPath, 'a', access, onRefused));
  }
}
