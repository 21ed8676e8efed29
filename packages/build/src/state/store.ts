import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  hashOf,
  hashOfData,
  isFile,
  isWithin,
  route,
  STATE_FOLDER,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { State } from './state.ts';

/** Raise this whenever `State` changes. A state of another version is ignored. */
const STATE_VERSION = 1;
/** A ledger says what may be deleted, so later versions must go on reading this one. */
const LEDGER_VERSION = 1;

/**
 * The files that builds have written to one output folder, with what they wrote: a hash, `LINK`,
 * or `PENDING` while a write may be half done.
 */
export type Ledger = Map<string, string>;
export const LINK = 'link';
export const PENDING = 'pending';

/** Makes the folder that holds a project's state, and keeps it out of Git. */
export function makeStateFolder(root: string): string {
  const dir = join(root, STATE_FOLDER);
  mkdirSync(dir, { recursive: true });
  if (!isFile(join(dir, '.gitignore'))) writeFileSync(join(dir, '.gitignore'), '*\n');
  return dir;
}

/** The state and the ledger of one output folder. Use it only under the project's lock. */
export class Store {
  readonly #outDir: string;
  readonly #base: string;

  constructor({ root, outDir, inputs, isSecondary, tsconfig }: Project) {
    // A build of a few files keeps its own accounts, or it would delete the output of the others.
    // So does a second tsconfig of the folder.
    const owner = isSecondary ? [tsconfig!.path] : [];
    const id = hashOfData([outDir, ...inputs, ...owner].map((path) => route(root, path)));
    this.#outDir = outDir;
    this.#base = join(root, STATE_FOLDER, `build-${Buffer.from(id).toString('hex', 0, 6)}`);
  }

  get paths(): string[] {
    return [`${this.#base}.state`, `${this.#base}.ledger`];
  }

  readState(): State | undefined {
    const stored = read(`${this.#base}.state`, `penweave-state ${STATE_VERSION}`) as
      | State
      | undefined;
    return stored && { ...stored, files: new Map(stored.files), units: new Map(stored.units) };
  }

  writeState(state: State): void {
    const stored = { ...state, files: [...state.files], units: [...state.units] };
    write(`${this.#base}.state`, `penweave-state ${STATE_VERSION}`, stored);
  }

  /**
   * Paths are stored from the output folder, so that a copied project never deletes another's.
   * If the ledger is lost, the state still knows what was written.
   */
  readLedger(state: State | undefined): Ledger {
    const stored = read(`${this.#base}.ledger`, `penweave-ledger ${LEDGER_VERSION}`) as
      | [string, string][]
      | undefined;
    if (stored) return new Map(stored.map(([path, entry]) => [resolve(this.#outDir, path), entry]));
    const outputs = [...(state?.units ?? [])]
      .flatMap(([path, { code, types }]) => (code.includes(path) ? [] : [...code, ...types]))
      .filter((path) => isWithin(this.#outDir, path));
    return new Map(outputs.map((path) => [path, state!.files.get(path)![0]]));
  }

  writeLedger(ledger: Ledger): void {
    const stored = Array.from(ledger, ([path, entry]) => [route(this.#outDir, path), entry]);
    write(`${this.#base}.ledger`, `penweave-ledger ${LEDGER_VERSION}`, stored);
  }
}

/** A line with the format, its version and a checksum, then JSON. A damaged file reads as none. */
function read(path: string, format: string): unknown {
  if (!isFile(path)) return undefined;
  const bytes = readFileSync(path);
  const end = bytes.indexOf(10);
  const body = bytes.subarray(end + 1);
  const isSound = end > 0 && bytes.toString('utf8', 0, end) === `${format} ${hashOf(body)}`;
  return isSound ? JSON.parse(body.toString()) : undefined;
}

function write(path: string, format: string, data: unknown): void {
  const body = JSON.stringify(data);
  writeFileSync(`${path}.new`, `${format} ${hashOf(body)}\n${body}`);
  renameSync(`${path}.new`, path);
}
