import { checkKeys, flag, oneOf } from '../options/check.ts';
import type { LogRecord } from '../records/record.ts';
import { fs, isNode, isWindows, process, threadId } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import { checkWritten, makeBlocking } from '../runtime/standard-streams.ts';
import { harmless } from '../runtime/stats.ts';
import { leadsToDescriptor } from '../runtime/worker-streams.ts';
import type { Batch } from './batch.ts';
import { BATCHING_KEYS, BatchingAppender } from './batching-appender.ts';
import type { BatchingAppenderOptions } from './batching-appender.ts';
import { Descriptor, PIPE_BUF } from './descriptor.ts';
import { printToConsole } from './platform-console.ts';

/** Options of `ConsoleAppender`. */
export interface ConsoleAppenderOptions extends BatchingAppenderOptions {
  /** The default is `stdout`. */
  target?: 'stdout' | 'stderr';
}

const turns = shared('console', () => ({ last: undefined as ConsoleAppender | undefined }));

/**
 * Writes to standard output, or in a browser to `console`. Each record is written before its call
 * returns, unless it is part of a burst that goes to a pipe or a file.
 */
export class ConsoleAppender extends BatchingAppender {
  readonly #target: 'stdout' | 'stderr';
  #descriptor: Descriptor | undefined;

  constructor(options: ConsoleAppenderOptions = {}) {
    checkKeys('ConsoleAppender', options, ['target', ...BATCHING_KEYS]);
    const target = oneOf('ConsoleAppender: target', options.target ?? 'stdout', [
      'stdout',
      'stderr',
    ]);
    const sync = flag('ConsoleAppender: sync', options.sync ?? false);
    super(options, sync || !isNode || process[target].isTTY);
    this.#target = target;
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
    // The Windows console needs the stream to turn UTF-8 and colours into its own calls.
    if (!leadsToDescriptor(this.#target) || (isWindows && stream.isTTY)) {
      return writeToStream(stream, batch);
    }
    this.#descriptor ??= standardDescriptor(this.#target === 'stdout' ? 1 : 2);
    // What the program queued before the stream was made blocking may have stopped in mid-line.
    if (threadId === 0 && stream.writableLength > 0) this.#descriptor.isTorn = true;
    this.#descriptor.write(batch, batch.records.length);
  }
}

function standardDescriptor(fd: number): Descriptor {
  return new Descriptor(fd, `/dev/fd/${fd}`, harmless(fs.fstatSync(fd)));
}

/** In pieces, as whoever has taken the stream over may pass each on to a shared pipe. */
function writeToStream(stream: NodeJS.WriteStream, batch: Batch): void {
  const count = batch.records.length;
  while (batch.written < count) {
    const end = batch.endWithin(PIPE_BUF, count);
    // Node undoes this for the whole pipe when a process starts, and would then join the pieces.
    makeBlocking(stream);
    stream.write(batch.slice(batch.written, end));
    checkWritten(stream);
    batch.written = end;
  }
}
