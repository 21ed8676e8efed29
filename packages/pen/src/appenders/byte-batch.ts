import type { ByteWriter } from '../formatters/bytes/byte-writer.ts';
import { JsonFormatter } from '../formatters/json-formatter.ts';
import type { LogRecord } from '../records/record.ts';
import type { Batch } from './batch.ts';

/** The lines of one `JsonFormatter`, written straight as UTF-8. */
export class ByteBatch implements Batch {
  readonly records: LogRecord[] = [];
  written = 0;
  readonly formatter: JsonFormatter;
  readonly out: ByteWriter;
  /** Whether a line is being added. A getter among its fields may log in the meantime. */
  isBusy = false;
  /** Where each line starts, and where the last one ends. */
  readonly #starts = [0];

  constructor(formatter: JsonFormatter, out: ByteWriter) {
    this.formatter = formatter;
    this.out = out;
    out.at = 0;
  }

  get length(): number {
    return this.out.at;
  }

  get text(): string {
    return this.slice(0, this.records.length);
  }

  add(record: LogRecord): void {
    const { out, formatter } = this;
    const start = out.at;
    this.isBusy = true;
    try {
      if (!JsonFormatter.encoderOf(formatter).write(out, record)) {
        out.at = start;
        out.raw(formatter.format(record));
      }
    } catch (error) {
      out.at = start;
      throw error;
    } finally {
      this.isBusy = false;
    }
    this.records.push(record);
    this.#starts.push(out.at);
  }

  slice(from: number, to: number): string {
    return this.out.text(this.#starts[from]!, this.#starts[to]!);
  }

  bytesOf(from: number, to: number): Uint8Array {
    return this.out.bytes.subarray(this.#starts[from], this.#starts[to]);
  }

  sizeOf(from: number, to: number): number {
    return this.#starts[to]! - this.#starts[from]!;
  }

  endWithin(bytes: number, to: number): number {
    let end = this.written + 1;
    while (end < to && this.sizeOf(this.written, end + 1) <= bytes) end++;
    return end;
  }

  unwritten(): LogRecord[] {
    const encoder = JsonFormatter.encoderOf(this.formatter);
    return this.records.slice(this.written).map((record, index) => {
      const at = this.written + index;
      return encoder.recover(record, this.slice(at, at + 1));
    });
  }
}
