import { dirname } from 'node:path';
import { isCode, isDeclaration, isFile, isFolder, isWithin } from '@penweave/project/internal';
import type { CodeAssist } from '@penweave/project/internal';
import type { DocumentEvent, Documents } from '../documents/documents.ts';
import type { Analysis, Step } from './analysis.ts';
import type { Finding } from './findings.ts';
import { openProject } from './open-project.ts';
import type { Opened } from './open-project.ts';
import type { Program } from './program.ts';
import { Watcher } from './watcher.ts';

/** What a project tells the server. */
export interface ProjectListener {
  /** The problems of these files may have changed; with none named, those of any file. */
  problems(paths?: readonly string[]): void;
  /** Every file has been examined. */
  settled(): void;
  /** Something that the user should see at once. */
  warn(message: string): void;
}

/** Keys that follow one another this closely are taken in together. */
const TYPING_MS = 15;
/** Slow work, and the providers, wait until the typing has paused for this long. */
const PAUSE_MS = 200;
/** A checkout or an install changes many files in a row. */
const DISK_MS = 100;

/** Keeps the analysis of one project up to date with the editor and the disk. */
export class LiveProject {
  readonly root: string;
  readonly #documents: Documents;
  readonly #listener: ProjectListener;
  readonly #watcher: Watcher;
  #opened!: Opened;
  #steps: Iterator<Step> | undefined;
  #cancelStep = (): void => {};
  /** Whether the next step is slow, and waits for a pause. */
  #isResting = false;
  #isHeld = false;
  #changedAt = 0;
  #waiting: (() => void)[] = [];
  #recheck: NodeJS.Timeout | undefined;
  #checksFiles = false;
  #providing: NodeJS.Timeout | undefined;
  #isProviding = false;

  constructor(root: string, documents: Documents, listener: ProjectListener) {
    this.root = root;
    this.#documents = documents;
    this.#listener = listener;
    this.#watcher = new Watcher(
      (path) => this.#guard(() => this.changedOnDisk(path)),
      ({ code, message }: NodeJS.ErrnoException) =>
        listener.warn(`Penweave will miss changes made outside the editor (${code ?? message}).`),
    );
    this.#open();
  }

  /** Up to date with the editor's text. */
  get analysis(): Analysis | undefined {
    return this.#opened.analysis?.catchUp();
  }

  /** For an answer that cannot wait for the latest edits to be taken in. */
  get lastProgram(): Program | undefined {
    return this.#opened.analysis?.program;
  }

  get codeAssist(): CodeAssist | undefined {
    return this.#opened.codeAssist;
  }

  has(path: string): boolean {
    const program = this.#opened.analysis?.program;
    if (!program) return false;
    return program.scan.files.has(path) || program.weaver.aspectDependencies.includes(path);
  }

  findingsIn(path: string): Finding[] {
    const { faults, analysis } = this.#opened;
    const own = faults.filter(({ problem }) => problem.span.path === path);
    return [...own, ...(analysis?.findingsIn(path) ?? [])];
  }

  /** Resolves once every file has been examined. */
  settled(): Promise<void> {
    if (!this.#steps) return Promise.resolve();
    if (this.#isResting) this.#stepAfter(0);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** While a completion is on its way, the typist waits for it, and that is no pause. */
  holdBack(isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.#changedAt = performance.now();
    if (this.#isResting) this.#rest();
  }

  changedInEditor(path: string, event: DocumentEvent): void {
    const { files, followsImports } = this.#opened.analysis?.program.scan ?? {};
    // A file that is not saved yet belongs to the project while it is open. A saved one may import
    // another into it.
    const comesOrGoes = (event === 'close') === files?.has(path) && !isFile(path);
    const mayImport = event === 'save' && followsImports;
    if (isWithin(this.root, path) && (mayImport || comesOrGoes)) this.#recheckSoon(true);
    this.#touch(path);
  }

  changedOnDisk(path: string): void {
    const { scan } = this.#opened.analysis?.program ?? {};
    const isListed = scan?.files.has(path) ?? false;
    const isSource = isCode(path) || isDeclaration(path);
    const mayAlterFiles = isSource
      ? isListed !== isFile(path)
      : this.#watcher.has(path) || isFolder(path) || path.endsWith('.xml');
    if (mayAlterFiles || !isSource) this.#recheckSoon(mayAlterFiles && isWithin(this.root, path));
    if (!this.#documents.at(path)) this.#touch(path);
  }

  close(): void {
    this.#cancelStep();
    clearTimeout(this.#recheck);
    clearTimeout(this.#providing);
    this.#watcher.watchOnly([]);
    this.#opened.checker?.close();
    this.#opened = { faults: [], folders: [], holds: () => true };
    this.#finish();
  }

  #touch(path: string): void {
    const { analysis } = this.#opened;
    if (analysis?.touch(path)) this.#begin(TYPING_MS);
  }

  #open(): void {
    this.#opened?.checker?.close();
    this.#opened = openProject(this.root, this.#documents);
    this.#watcher.watchOnly(this.#opened.folders);
    this.#begin(0);
    const [fault] = this.#opened.faults;
    if (fault)
      this.#listener.warn(`Penweave: ${fault.problem.message} (${fault.problem.span.path}).`);
  }

  #recheckSoon(checksFiles: boolean): void {
    this.#checksFiles ||= checksFiles;
    this.#recheck ??= setTimeout(() => this.#guard(() => this.#recheckNow()), DISK_MS);
  }

  #recheckNow(): void {
    const checksFiles = this.#checksFiles;
    [this.#recheck, this.#checksFiles] = [undefined, false];
    const watched = new Set(this.#opened.folders.filter((folder) => this.#watcher.has(folder)));
    if (!this.#opened.holds(checksFiles)) this.#open();
    const fresh = this.#opened.folders.filter((folder) => !watched.has(folder));
    for (const folder of fresh) this.#watcher.add(folder);
    // A file may have arrived in a new folder between the scan and the start of the watch.
    if (fresh.some((folder) => this.#watcher.has(folder))) this.#recheckSoon(true);
  }

  #begin(delay: number): void {
    const { analysis, faults } = this.#opened;
    const faulty = faults.map(({ problem }) => problem.span.path);
    this.#steps = (function* (): Generator<Step> {
      yield faulty;
      if (analysis) yield* analysis.work();
    })();
    [this.#changedAt, this.#isResting] = [performance.now(), false];
    this.#stepAfter(delay);
    clearTimeout(this.#providing);
    this.#providing = setTimeout(() => void this.#askProviders(), 2 * PAUSE_MS);
  }

  #stepAfter(delay: number): void {
    this.#cancelStep();
    const run = (): void => this.#guard(() => this.#step(), true);
    if (delay > 0) {
      const timer = setTimeout(run, delay);
      this.#cancelStep = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(run);
      this.#cancelStep = () => clearImmediate(immediate);
    }
  }

  #step(): void {
    this.#isResting = false;
    const { done, value } = this.#steps!.next();
    if (done) return this.#finish();
    if (value !== 'pause' && value.length > 0) this.#listener.problems(value);
    if (value === 'pause') this.#rest();
    else this.#stepAfter(0);
  }

  #rest(): void {
    this.#isResting = true;
    if (this.#waiting.length > 0) this.#stepAfter(0);
    else if (this.#isHeld) this.#cancelStep();
    else this.#stepAfter(this.#changedAt + PAUSE_MS - performance.now());
  }

  #finish(): void {
    [this.#steps, this.#isResting] = [undefined, false];
    // Linked packages and aspect libraries lie outside the source folders.
    for (const path of this.#opened.analysis?.program.texts.paths ?? [])
      if (!/[\\/]node_modules[\\/]/.test(path)) this.#watcher.add(dirname(path));
    for (const resolve of this.#waiting.splice(0)) resolve();
    this.#listener.problems();
    this.#listener.settled();
  }

  async #askProviders(): Promise<void> {
    if (this.#isProviding) return;
    this.#isProviding = true;
    try {
      for (let path; (path = await this.analysis?.askProviders());) this.#listener.problems([path]);
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#isProviding = false;
    }
  }

  /** A fault in one project must not end the server, nor leave a request waiting. */
  #guard(work: () => void, endsSteps = false): void {
    try {
      work();
    } catch (error) {
      this.#fail(error);
      if (!endsSteps) return;
      this.#steps = undefined;
      for (const resolve of this.#waiting.splice(0)) resolve();
    }
  }

  #fail(error: unknown): void {
    console.error(error);
    this.#listener.warn(`Penweave failed in ${this.root}: ${Object(error).message}`);
  }
}
