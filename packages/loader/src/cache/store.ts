import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '@penweave/project/internal';

/** Releases keep apart by their versions. This parts two builds that go by one version. */
const FORMAT = 5;

/**
 * Records in files, one to a file, which any number of threads and processes may share. A record
 * that is missing, damaged or another's is a miss, and one that cannot be written is lost.
 *
 * A file has three parts, with a line end between: the record's id and a hash of the rest, the
 * record as JSON, and its code. That is not escaped, as undoing it would take longer than the read.
 */
export class Store {
  readonly #folder: string | undefined;
  readonly #prefix: string;
  #isPrepared = false;

  /** @param prefix Keeps apart the records of loaders of different versions or options. */
  constructor(folder: string | undefined, prefix: string) {
    this.#folder = folder;
    this.#prefix = prefix;
  }

  read<Stored extends object>(name: string): Stored | undefined {
    if (this.#folder === undefined) return undefined;
    const id = this.#idOf(name);
    let bytes: Buffer;
    try {
      bytes = readFileSync(join(this.#folder, id));
    } catch {
      return undefined;
    }
    const start = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(start);
    if (bytes.toString('latin1', 0, start) !== seal(id, body)) return undefined;
    const end = body.indexOf('\n');
    return end < 0
      ? JSON.parse(body.toString())
      : { ...JSON.parse(body.toString('utf8', 0, end)), code: body.toString('utf8', end + 1) };
  }

  write(name: string, { code, ...record }: { key: string; code?: string }): void {
    if (this.#folder === undefined) return;
    const id = this.#idOf(name);
    const path = join(this.#folder, id);
    const draft = `${path}.${Math.random().toString(36).slice(2)}.tmp`;
    try {
      this.#prepare(this.#folder);
      const body = JSON.stringify(record) + (code === undefined ? '' : `\n${code}`);
      writeFileSync(draft, seal(id, body) + body);
      renameSync(draft, path);
    } catch {
      // A read-only or full disk makes the next start slower, and that is all.
      discard(draft);
    }
  }

  #prepare(folder: string): void {
    if (this.#isPrepared) return;
    // A folder that was there before may be the user's, and keeps its own say on version control.
    if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
    this.#isPrepared = true;
  }

  #idOf(name: string): string {
    return hashOf(`${FORMAT}\0${this.#prefix}\0${name}`);
  }
}

/** The bytes are hashed as they were read, since a copy of a large file costs as much again. */
const seal = (id: string, body: string | Buffer): string => `${id} ${hashOf(body)}\n`;

function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // Its folder cannot be reached, so it was never written.
  }
}
