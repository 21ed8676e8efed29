import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { BuildError } from '@penweave/problems';
import {
  deepestHolder,
  hashOf,
  hashOfData,
  isFile,
  isFolder,
  outputFolders,
  realPath,
  renameFile,
  route,
  STATE_FOLDER,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { State } from './state.ts';
import { writeFailure } from './write-failure.ts';

/** Raise this whenever `State` changes. A state of another version is ignored. */
const STATE_VERSION = 1;
/** A ledger says what may be deleted, so later versions must go on reading this one. */
const LEDGER_VERSION = 1;
/** The folders that a ledger is of, from the project root. */
const FOLDERS_FORMAT = 'penweave-folders 1';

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
  /** All that its builds may write to. The first is the output folder. */
  readonly folders: readonly string[];
  readonly #root: string;
  readonly #outDir: string;
  readonly #base: string;

  private constructor(root: string, name: string, folders: readonly string[]) {
    this.folders = folders;
    this.#root = root;
    this.#outDir = folders[0]!;
    this.#base = join(root, STATE_FOLDER, name);
  }

  static of(project: Project, folders: readonly string[] = foldersOf(project)): Store {
    const { root, inputs, isSecondary, tsconfig } = project;
    // A build of a few files keeps its own accounts, or it would delete the output of the others.
    // So does a second tsconfig of the folder.
    const owner = isSecondary ? [tsconfig!.path] : [];
    const id = hashOfData([folders[0]!, ...inputs, ...owner].map((path) => route(root, path)));
    return new Store(root, `build-${Buffer.from(id).toString('hex', 0, 6)}`, folders);
  }

  /** The stores of all the builds in a project's root, whatever their flags were. */
  static allOf(project: Project): Store[] {
    const { root, config } = project;
    const dir = join(root, STATE_FOLDER);
    const recorded = (isFolder(dir) ? readdirSync(dir) : []).flatMap((file) => {
      const folders = file.endsWith('.folders') && read(join(dir, file), FOLDERS_FORMAT);
      if (!Array.isArray(folders)) return [];
      const absolute = folders.map((folder: string) => resolve(root, folder));
      return new Store(root, basename(file, '.folders'), absolute);
    });
    // Earlier releases kept no list of folders, so their stores are found by the settings.
    const generated = realPath(config.processors?.generatedDir ?? join(dir, 'generated'));
    const all = [Store.of(project), Store.of(project, [generated]), ...recorded];
    return [...new Map(all.map((store) => [store.#base, store])).values()];
  }

  remove(): void {
    for (const path of [...this.paths, `${this.#base}.folders`]) rmSync(path, { force: true });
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
      .filter((path) => deepestHolder(this.folders, path) !== undefined);
    return new Map(outputs.map((path) => [path, state!.files.get(path)![0]]));
  }

  writeLedger(ledger: Ledger): void {
    const folders = this.folders.map((folder) => route(this.#root, folder));
    if (String(read(`${this.#base}.folders`, FOLDERS_FORMAT)) !== String(folders))
      write(`${this.#base}.folders`, FOLDERS_FORMAT, folders);
    const stored = Array.from(ledger, ([path, entry]) => [route(this.#outDir, path), entry]);
    write(`${this.#base}.ledger`, `penweave-ledger ${LEDGER_VERSION}`, stored);
  }
}

function foldersOf(project: Project): string[] {
  return [...outputFolders(project), ...[project.compilerOptions.declarationDir ?? []].flat()];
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
  replaceFile(path, `${path}.new`, `${format} ${hashOf(body)}\n${body}`);
}

/** Gives a file its text in one step, by way of another. */
export function replaceFile(path: string, temporary: string, text: string): void {
  try {
    rmSync(temporary, { force: true, recursive: true });
    writeFileSync(temporary, text);
    renameFile(temporary, path);
  } catch (error) {
    if (isFile(temporary)) rmSync(temporary);
    throw new BuildError([writeFailure(error, path)]);
  }
}
