import { builtin, errorCode, fs, process, threadId } from '../../runtime/platform.ts';
import { openWithAccess } from './access.ts';
import type { ArchiveFolder, StoredArchive } from './archive-folder.ts';
import type { CleanupRule } from './cleanup.ts';

export type Report = (error: unknown, action: string) => void;

const HOUR = 3_600_000;

let compressions = 0;

/** Compresses and deletes one log's archives. Its failures are reported and stop no logging. */
export class Archivist {
  readonly #folder: ArchiveFolder;
  readonly #rules: readonly CleanupRule[];
  readonly #gzip: boolean;
  readonly #report: Report;
  #lastRun = -Infinity;
  #isQueued = false;
  #work: Promise<void> | undefined;

  constructor(folder: ArchiveFolder, rules: readonly CleanupRule[], gzip: boolean, report: Report) {
    this.#folder = folder;
    this.#rules = rules;
    this.#gzip = gzip;
    this.#report = report;
  }

  /** Resolves when the compression that was asked for so far is done. */
  get work(): Promise<void> | undefined {
    return this.#work;
  }

  /** Archives also age while no rollover happens. */
  runIfDue(now: number): void {
    if (now - this.#lastRun >= HOUR) this.run(now);
  }

  run(now: number): void {
    this.#lastRun = now;
    this.#clean();
    if (!this.#gzip || this.#isQueued) return;
    this.#isQueued = true;
    this.#work = Promise.resolve(this.#work).then(() => this.#compressAll());
  }

  #clean(): void {
    if (this.#rules.length === 0) return;
    const newer: StoredArchive[] = [];
    for (const archive of this.#list()) {
      try {
        if (this.#rules.some((rule) => rule.willCleanup(archive, newer))) removeAll(archive.files);
      } catch (error) {
        this.#report(error, `delete ${archive.path}`);
      }
      newer.push(archive);
    }
  }

  /** Also takes up what a process that exited, or was killed, left half done. */
  async #compressAll(): Promise<void> {
    this.#isQueued = false;
    for (const archive of this.#list().reverse()) {
      if (archive.path !== archive.plainPath) continue;
      await compress(archive, this.#report).catch((error: unknown) => {
        // A missing file means that a cleanup, or another process, got there first.
        if (errorCode(error) !== 'ENOENT') this.#report(error, `compress ${archive.path}`);
      });
    }
    this.#clean();
  }

  #list(): StoredArchive[] {
    try {
      return this.#folder.list();
    } catch (error) {
      this.#report(error, 'list its archives');
      return [];
    }
  }
}

/** The original goes only once the whole of its copy has its final name. */
async function compress({ plainPath, files }: StoredArchive, report: Report): Promise<void> {
  const packed = `${plainPath}.gz`;
  const part = `${packed}.${process.pid}-${threadId}-${compressions++}.part`;
  const stats = await fs.promises.stat(plainPath);
  const fd = openWithAccess(part, 'w', stats, (error) =>
    report(error, `keep the mode and owner of ${packed}`),
  );
  const output = fs.createWriteStream(part, { fd, flush: true });
  try {
    await builtin('stream/promises').pipeline(
      fs.createReadStream(plainPath),
      builtin('zlib').createGzip(),
      output,
    );
    // Cleanup goes by when the log was written, not by when it was compressed.
    fs.utimesSync(part, stats.atime, stats.mtime);
    fs.renameSync(part, packed);
  } finally {
    removeAll([part]);
  }
  removeAll(files.filter((file) => file !== packed));
}

function removeAll(files: readonly string[]): void {
  for (const file of files) fs.rmSync(file, { force: true });
}
