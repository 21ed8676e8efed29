import type { Stats } from 'node:fs';
import { byteLength, errorCode, fs, NEW_LINE, process, sleep } from '../runtime/platform.ts';
import { isPipe } from '../runtime/stats.ts';
import type { Batch } from './batch.ts';
import { endsInMidLine } from './last-line.ts';

/** The most bytes that a pipe takes in one piece, whoever else is writing to it. */
export const PIPE_BUF: number = process?.platform === 'linux' ? 4096 : 512;

const LONGEST_PAUSE_MILLIS = 20;

/** Node encodes a text up to this length on its stack, and allocates for a longer one. */
const LONGEST_SHORT_TEXT = 340;
const SCRATCH_BYTES = 131_072;

let scratch: Buffer | undefined;

/** Where to encode a long text. That also counts its bytes, which would else take a second pass. */
function roomFor(text: string): Buffer {
  // No UTF-16 unit takes more than three bytes.
  if (text.length * 3 > SCRATCH_BYTES) return Buffer.allocUnsafeSlow(byteLength(text));
  return (scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES));
}

/** An open file or pipe. Writes are synchronous, so an exit never leaves one half done. */
export class Descriptor {
  readonly fd: number;
  /** Whether there is part of a line, from a failed write or an earlier run, to be ended first. */
  isTorn: boolean;
  readonly #isPipe: boolean;

  /** @param file A path by which the same file can be read. */
  constructor(fd: number, file: string, stats: Stats) {
    this.fd = fd;
    this.isTorn = endsInMidLine(file, stats);
    this.#isPipe = isPipe(stats);
  }

  /** Writes a batch's records from `batch.written` up to `to`. */
  write(batch: Batch, to: number): void {
    if (!this.#isPipe) return this.#writePiece(batch, to);
    while (batch.written < to) this.#writePiece(batch, batch.endWithin(PIPE_BUF, to));
  }

  #writePiece(batch: Batch, to: number): void {
    // A formatter may also end its records with something other than a line break.
    const lead = this.isTorn && batch.text.endsWith('\n') ? NEW_LINE : '';
    const encoded = lead === '' ? batch.bytesOf?.(batch.written, to) : undefined;
    const text = encoded ? '' : lead + batch.slice(batch.written, to);
    const room = text.length > LONGEST_SHORT_TEXT ? roomFor(text) : undefined;
    let bytes = encoded ?? room;
    const length = encoded?.length ?? room?.write(text) ?? byteLength(text);
    let done = 0;
    let pause = 0.1;
    while (done < length) {
      try {
        if (done > 0) bytes ??= Buffer.from(text);
        done += bytes
          ? fs.writeSync(this.fd, bytes, done, length - done)
          : fs.writeSync(this.fd, text);
        pause = 0.1;
      } catch (error) {
        if (errorCode(error) !== 'EAGAIN') {
          if (done > 0) this.#credit(batch, done - lead.length);
          throw error;
        }
        // The pipe is full. Waiting for its reader keeps memory flat and loses nothing.
        sleep(pause);
        pause = Math.min(pause * 2, LONGEST_PAUSE_MILLIS);
      }
    }
    this.isTorn = false;
    batch.written = to;
  }

  /** Counts the records that a failed write did complete. */
  #credit(batch: Batch, bytes: number): void {
    while (bytes > 0) {
      bytes -= batch.sizeOf(batch.written, batch.written + 1);
      if (bytes >= 0) batch.written++;
    }
    this.isTorn = bytes < 0;
  }
}
