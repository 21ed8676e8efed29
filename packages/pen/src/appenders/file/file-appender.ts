import { checkKeys, flag, invalid, text } from '../../options/check.ts';
import { builtin, isNode, path } from '../../runtime/platform.ts';
import { toTimestamp } from '../../time/timestamp.ts';
import type { Batch } from '../batch.ts';
import { BATCHING_KEYS, BatchingAppender } from '../batching-appender.ts';
import type { BatchingAppenderOptions } from '../batching-appender.ts';
import { toMode } from './access.ts';
import { ArchiveFolder } from './archive-folder.ts';
import { Archivist } from './archivist.ts';
import type { Report } from './archivist.ts';
import { Cleanup } from './cleanup.ts';
import type { CleanupOptions } from './cleanup.ts';
import { LogFile } from './log-file.ts';
import { LookAllowance } from './look-allowance.ts';
import { Roller } from './roller.ts';
import { DAY_PATTERN, Rollover } from './rollover.ts';
import type { RolloverOptions } from './rollover.ts';

/** Options of `FileAppender`. */
export interface FileAppenderOptions extends BatchingAppenderOptions {
  /** The path or `file:` URL to append to. The file and its folder are created as needed. */
  logPath: string | URL;
  /**
   * The permissions of the files that it creates, as `0o640` or `'640'`, whatever the umask. By
   * default a file has those of the one that it follows.
   */
  mode?: number | string;
  /** A `Rollover`, or the options of one. */
  rollover?: RolloverOptions;
  /** A `Cleanup`, or the options of one. */
  cleanup?: CleanupOptions;
}

/**
 * Appends to a file, which several processes may share. If the file is deleted or moved away, it
 * starts a new one.
 *
 * @example
 * new FileAppender({
 *   logPath: 'logs/app.log',
 *   formatter: new JsonFormatter(),
 *   rollover: new Rollover({ rules: [new FileSizeRolloverRule({ maxSize: '100MB' })] }),
 *   cleanup: new Cleanup({ rules: [new FileCountCleanupRule({ maximum: 10 })] }),
 * });
 */
export class FileAppender extends BatchingAppender {
  readonly #file: LogFile;
  readonly #roller: Roller | undefined;
  readonly #archivist: Archivist | undefined;
  readonly #looks = new LookAllowance();

  constructor(options: FileAppenderOptions) {
    checkKeys('FileAppender', options, [
      'logPath',
      'mode',
      'rollover',
      'cleanup',
      ...BATCHING_KEYS,
    ]);
    if (!isNode) throw new Error('FileAppender needs Node. In a browser, use a ConsoleAppender.');
    super(options, flag('FileAppender: sync', options.sync ?? false));
    const report: Report = (error, action) =>
      this.handleError(undefined, error, `${this.name} could not ${action}`);
    const mode =
      options.mode === undefined ? undefined : toMode('FileAppender: mode', options.mode);
    this.#file = new LogFile(absolutePath(options.logPath), mode, report);

    const rollover = options.rollover && new Rollover(options.rollover);
    const cleanup = options.cleanup && new Cleanup(options.cleanup);
    if (!rollover && !cleanup) return;
    const separator = rollover?.separator ?? cleanup?.separator ?? '-';
    if (cleanup?.separator !== undefined && cleanup.separator !== separator) {
      throw invalid(
        "FileAppender: the cleanup's separator",
        `the rollover's "${separator}"`,
        cleanup.separator,
      );
    }
    const timestamp = toTimestamp('Rollover', rollover?.timestamp ?? DAY_PATTERN);
    const folder = new ArchiveFolder(this.#file, separator, timestamp);
    this.#roller = rollover && new Roller(this.#file, rollover, folder, report);
    this.#archivist = new Archivist(folder, cleanup?.rules ?? [], rollover?.gzip ?? false, report);
  }

  /** @internal */
  protected get destination(): string {
    return this.#file.path;
  }

  /** @internal */
  protected write(batch: Batch): void {
    const count = batch.records.length;
    const { millis } = batch.records[count - 1]!;
    try {
      if (this.#roller) return this.#roller.write(batch);
      if (this.#looks.take(millis) || !this.#file.isOpen) this.#file.refresh();
      this.#file.append(batch, count);
    } finally {
      if (this.#roller?.takeHasRolled()) this.#archivist?.run(millis);
      else this.#archivist?.runIfDue(millis);
    }
  }

  protected override handleFlush(): unknown {
    this.#looks.renew();
    this.drain();
    return this.#archivist?.work;
  }

  protected override handleClose(): void {
    this.#file.close();
  }
}

function absolutePath(logPath: string | URL): string {
  const subject = 'FileAppender: logPath';
  const given = logPath instanceof URL ? logPath.href : text(subject, logPath);
  if (given.startsWith('file://')) return builtin('url').fileURLToPath(given);
  if (logPath instanceof URL) throw invalid(subject, 'a path or a file: URL', given);
  return path.resolve(given);
}
