import type { Batch } from '../batch.ts';
import type { ArchiveFolder } from './archive-folder.ts';
import type { Report } from './archivist.ts';
import { withLock } from './lock.ts';
import type { LogFile } from './log-file.ts';
import type { LogExtent } from './rollover-rules.ts';
import type { Rollover } from './rollover.ts';

const RETRY_MILLIS = 5000;

/**
 * Writes batches to a log file, archiving it between any two records as the rules say.
 *
 * Processes that share the file take its lock to archive it. They write without the lock, since a
 * write that comes just too late still lands, whole, in the archive. With gzip the archive may be
 * gone by then, so every write takes the lock.
 */
export class Roller {
  readonly #file: LogFile;
  readonly #rollover: Rollover;
  readonly #folder: ArchiveFolder;
  readonly #report: Report;
  /** After a failure to archive, the file just grows until this time. */
  #retryAt = 0;
  #hasRolled = false;

  constructor(file: LogFile, rollover: Rollover, folder: ArchiveFolder, report: Report) {
    this.#file = file;
    this.#rollover = rollover;
    this.#folder = folder;
    this.#report = report;
  }

  /** Whether an archive was made since this was last asked. */
  takeHasRolled(): boolean {
    const hasRolled = this.#hasRolled;
    this.#hasRolled = false;
    return hasRolled;
  }

  write(batch: Batch): void {
    const count = batch.records.length;
    try {
      // Only an open file is known to have a place, where its lock is.
      if (!this.#file.isOpen) this.#file.refresh();
      if (!this.#rollover.gzip || !this.#file.canBeArchived) this.#appendWhatFits(batch);
      if (batch.written < count) withLock(this.#file.realPath, () => this.#writeLocked(batch));
    } catch (error) {
      // The records matter more than the rollover. If the fault is the file's own, this throws.
      this.#file.refresh();
      if (batch.written < count) this.#file.append(batch, count);
      this.#retryAt = performance.now() + RETRY_MILLIS;
      this.#report(error, `archive ${this.#file.path}`);
    }
  }

  #writeLocked(batch: Batch): void {
    const file = this.#file;
    // Another process may have archived the file meanwhile, so the rules are asked again.
    this.#appendWhatFits(batch);
    while (batch.written < batch.records.length) {
      const held = file.lastModified!;
      const starts = this.#rollover.rules.flatMap((rule) => rule.periodStart?.(held) ?? []);
      const archive = this.#folder.nextPath(starts.length > 0 ? Math.max(...starts) : held);
      file.moveTo(archive);
      this.#hasRolled = true;
      this.#appendWhatFits(batch);
    }
  }

  #appendWhatFits(batch: Batch): void {
    this.#file.refresh();
    const end = this.#endOfWhatFits(batch);
    if (end > batch.written) this.#file.append(batch, end);
  }

  #endOfWhatFits(batch: Batch): number {
    const { records, written } = batch;
    if (!this.#file.canBeArchived) return records.length;
    if (this.#retryAt > 0 && performance.now() < this.#retryAt) return records.length;
    const extent = (from: number, to: number): LogExtent => ({
      size: batch.sizeOf(from, to),
      millis: records[to - 1]!.millis,
    });
    const isDue = (file: LogExtent, incoming: LogExtent): boolean =>
      this.#rollover.rules.some((rule) => rule.willRollover(file, incoming));

    let file: LogExtent = { size: this.#file.size, millis: this.#file.lastModified ?? -Infinity };
    if (file.size > 0 && !isDue(file, extent(written, records.length))) return records.length;
    for (let at = written; at < records.length; at++) {
      const next = extent(at, at + 1);
      if (file.size > 0 && isDue(file, next)) return at;
      file = { size: file.size + next.size, millis: Math.max(file.millis, next.millis) };
    }
    return records.length;
  }
}
