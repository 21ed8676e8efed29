import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BuildError } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import { ancestors, renameFile } from '@penweave/project/internal';
import { writeFailure } from '../state/write-failure.ts';
import { makeLink } from './links.ts';

export const temporaryName = (path: string): string =>
  join(dirname(path), `.${basename(path)}.penweave-tmp`);

/** Changes to files that are made whole, or taken back. Each failure names its file. */
export class Transaction {
  readonly #undo: [path: string, step: () => void][] = [];
  /** The files whose new content waits under a temporary name. */
  readonly #staged: string[] = [];

  /** Runs the work, and takes back what it has done if it throws. */
  static run<T>(work: (transaction: Transaction) => T, afterRollback: () => void): T {
    const transaction = new Transaction();
    try {
      return work(transaction);
    } catch (error) {
      const stuck = transaction.#rollBack();
      if (stuck.length === 0) attempt(afterRollback);
      if (stuck.length === 0 || !(error instanceof BuildError)) throw error;
      const message = 'The output is part old and part new';
      const names = stuck.map((path) => displayPath(path)).join(', ');
      const notes = [`These could not be put back: ${names}.`, 'The next good build mends that.'];
      throw new BuildError([
        ...error.problems,
        { id: 'output-mixed', severity: 'error', message, notes },
      ]);
    }
  }

  makeFolder(dir: string): void {
    const first = naming(dir, 'made', () => fs.mkdirSync(dir, { recursive: true }));
    if (first === undefined) return;
    const made = [...ancestors(dir)].filter((path) => path.length >= first.length).reverse();
    for (const path of made) this.#undo.push([path, () => fs.rmdirSync(path)]);
  }

  /** Writes a file where there is none. */
  create(path: string, content: string | Buffer, mode: number): void {
    this.#undo.push([path, () => discard(path)]);
    naming(path, 'written', () => fs.writeFileSync(path, content, { mode }));
  }

  /** Has the content ready for `replaceStaged`, so that a full disk is met before that. */
  stage(path: string, content: string | Buffer, mode: number): void {
    this.#staged.push(path);
    naming(path, 'written', () => writeTemporary(path, content, mode));
  }

  /** Each file is replaced in one step, so that no reader, and no hard link, sees half a change. */
  replaceStaged(): void {
    for (const path of this.#staged) {
      this.#change(path, 'written', () => renameFile(temporaryName(path), path));
    }
  }

  remove(path: string): void {
    this.#change(path, 'removed', () => fs.unlinkSync(path));
  }

  link(path: string, target: string): void {
    this.#change(path, 'written', () => makeLink(path, target));
  }

  #change(path: string, verb: string, step: () => void): void {
    naming(path, verb, () => {
      const restore = restorer(path);
      step();
      this.#undo.push([path, restore]);
    });
  }

  /** Gives the paths that could not be put back. */
  #rollBack(): string[] {
    for (const path of this.#staged) attempt(() => discard(temporaryName(path)));
    return this.#undo
      .toReversed()
      .filter(([, step]) => !attempt(step))
      .map(([path]) => path);
  }
}

/** Gives the step that makes a path hold again what it holds now. */
function restorer(path: string): () => void {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats || !(stats.isFile() || stats.isSymbolicLink())) return () => discard(path);
  const old = stats.isFile() ? fs.readFileSync(path) : fs.readlinkSync(path);
  return () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    if (typeof old === 'string') {
      discard(path);
      fs.symlinkSync(old, path, 'junction');
      return;
    }
    try {
      writeTemporary(path, old, stats.mode);
      renameFile(temporaryName(path), path);
    } finally {
      discard(temporaryName(path));
    }
  };
}

/** Whatever has the name already may be a link, and is not written through. */
function writeTemporary(path: string, content: string | Buffer, mode: number): void {
  const write = (): void => fs.writeFileSync(temporaryName(path), content, { mode, flag: 'wx' });
  try {
    write();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    discard(temporaryName(path));
    write();
  }
}

function discard(path: string): void {
  try {
    fs.unlinkSync(path);
  } catch (error) {
    if (fs.existsSync(path)) throw error;
  }
}

function naming<T>(path: string, verb: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new BuildError([writeFailure(error, path, verb)]);
  }
}

/** A rollback goes on past a step that fails. */
function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
