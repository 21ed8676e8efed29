import type { LogRecord } from '../records/record.ts';
import { settle } from '../records/settled.ts';
import { byteLength } from '../runtime/platform.ts';

/** Formatted records that wait to be written together. A range has `from` and lacks `to`. */
export interface Batch {
  readonly records: readonly LogRecord[];
  /** How many records, from the first, are safely written. */
  written: number;
  readonly text: string;
  /** In characters or in bytes, whichever it holds. */
  readonly length: number;
  slice(from: number, to: number): string;
  /** The same, if it is encoded already. */
  bytesOf?(from: number, to: number): Uint8Array;
  /** The same, as a count of bytes. */
  sizeOf(from: number, to: number): number;
  /** The end of a run of unwritten records, up to `to`, that fits in `bytes` or is just one. */
  endWithin(bytes: number, to: number): number;
  /** The records that a failed write has lost, for the error handler. */
  unwritten(): LogRecord[];
}

/** The texts that any formatter gives. */
export class TextBatch implements Batch {
  /** It has no bytes, by which it is told from a `ByteBatch`. */
  readonly out = undefined;
  text: string;
  readonly records: LogRecord[];
  written = 0;
  readonly #ends: number[];

  constructor(record: LogRecord, text: string) {
    this.text = text;
    this.records = [record];
    this.#ends = [text.length];
  }

  add(record: LogRecord, text: string): void {
    this.text += text;
    this.records.push(record);
    this.#ends.push(this.text.length);
  }

  get length(): number {
    return this.text.length;
  }

  unwritten(): LogRecord[] {
    return this.records.slice(this.written).map(settle);
  }

  sizeOf(from: number, to: number): number {
    return byteLength(this.slice(from, to));
  }

  slice(from: number, to: number): string {
    if (from === 0 && to === this.#ends.length) return this.text;
    return this.text.slice(from === 0 ? 0 : this.#ends[from - 1], this.#ends[to - 1]);
  }

  endWithin(bytes: number, to: number): number {
    const from = this.written;
    const start = from === 0 ? 0 : this.#ends[from - 1]!;
    for (let characters = bytes; ;) {
      let end = from + 1;
      while (end < to && this.#ends[end]! - start <= characters) end++;
      if (end === from + 1) return end;
      const text = this.slice(from, end);
      const size = byteLength(text);
      if (size <= bytes) return end;
      characters = Math.floor((text.length * bytes) / size);
    }
  }
}
