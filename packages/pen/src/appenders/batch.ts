import type { LogRecord } from '../records/record.ts';
import { byteLength } from '../runtime/platform.ts';

/** Formatted records that wait to be written together. */
export class Batch {
  text: string;
  /** Kept so that a failed write can hand each lost record to the error handler. */
  readonly records: LogRecord[];
  /** How many records, from the first, are safely written. */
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

  /** The text of the records from `from` up to, but without, `to`. */
  slice(from: number, to: number): string {
    if (from === 0 && to === this.#ends.length) return this.text;
    return this.text.slice(from === 0 ? 0 : this.#ends[from - 1], this.#ends[to - 1]);
  }

  /** The end of a run of unwritten records, up to `to`, that fits in `bytes` or is just one. */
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
