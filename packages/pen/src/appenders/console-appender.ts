import { checkKeys, flag, oneOf } from '../options/check.ts';
import type { LogRecord } from '../records/record.ts';
import { isNode, isWindows } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import { checkWritten, makeBlocking } from '../runtime/standard-streams.ts';
import type { Batch } from './batch.ts';
import { BATCHING_KEYS, BatchingAppender } from './batching-appender.ts';
import type { BatchingAppenderOptions } from './batching-appender.ts';
import { Descriptor } from './descriptor.ts';
import { printToConsole } from './platform-console.ts';

/** Options of `ConsoleAppender`. */
export interface ConsoleAppenderOptions extends BatchingAppenderOptions {
  /** The default is `stdout`. */
  target?: 'stdout' | 'stderr';
}

const turns = shared('console', () => ({ last: undefined as ConsoleAppender | undefined }));

/**
 * Writes to standard output, or in a browser to `console`. A terminal gets each record at once;
 * anything else gets one write for each turn of the event loop.
 */
export class ConsoleAppender extends BatchingAppender {
  readonly #target: 'stdout' | 'stderr';
  readonly #descriptor: Descriptor;

  constructor(options: ConsoleAppenderOptions = {}) {
    checkKeys('ConsoleAppender', options, ['target', ...BATCHING_KEYS]);
    const target = oneOf('ConsoleAppender: target', options.target ?? 'stdout', [
      'stdout',
      'stderr',
    ]);
    const sync = flag('ConsoleAppender: sync', options.sync ?? false);
    super(options, sync || !isNode || process[target].isTTY);
    this.#target = target;
    this.#descriptor = new Descriptor(target === 'stdout' ? 1 : 2);
    if (isNode) makeBlocking(process[target]);
  }

  /** @internal */
  protected get destination(): string {
    return this.#target;
  }

  protected override handleOutput(record: LogRecord): void {
    if (turns.last !== this) {
      // Console appenders share a stream, on which records must stay in order.
      turns.last?.drain();
      turns.last = this;
    }
    super.handleOutput(record);
  }

  /** @internal */
  protected write(batch: Batch): void {
    if (!isNode) return printToConsole(batch.records[0]!.level, batch.text);
    const stream = process[this.#target];
    // Process managers and test runners capture output by replacing `write`, and the Windows
    // console needs the stream to turn UTF-8 and colours into its own calls.
    const isCaptured = stream.write !== Object.getPrototypeOf(stream).write;
    if (isCaptured || (isWindows && stream.isTTY)) {
      stream.write(batch.text);
      return checkWritten(stream);
    }
    // What the program queued before the stream was made blocking may have stopped in mid-line.
    if (stream.writableLength > 0) this.#descriptor.isTorn = true;
    this.#descriptor.write(batch, batch.records.length);
  }
}
