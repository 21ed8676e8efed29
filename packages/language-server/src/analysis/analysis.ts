import { join } from 'node:path';
import type { Problem } from '@penweave/problems';
import { isWithin } from '@penweave/project/internal';
import type { CheckerProcess } from '@penweave/project/internal';
import type { Documents } from '../documents/documents.ts';
import { settle } from './findings.ts';
import type { Finding } from './findings.ts';
import { Program } from './program.ts';
import { providedProblems } from './provided-problems.ts';
import { Renames } from './renames.ts';
import { Results } from './results.ts';
import type { Woven } from './results.ts';
import type { Scan } from './scan.ts';

/** The files whose problems a step may have changed, or a wish to wait for a pause in the typing. */
export type Step = readonly string[] | 'pause';

/** Work that took longer the last time waits for a pause, so as not to hold up the next key. */
const QUICK_MS = 30;

/** What is known of a project while its settings and its list of files stay as they are. */
export class Analysis {
  readonly program: Program;
  readonly results: Results;
  readonly renames: Renames;
  readonly #documents: Documents;
  readonly #touched = new Set<string>();
  /** The files whose problems may have changed since the last step. */
  readonly #news = new Set<string>();
  readonly #provided = new Map<string, Finding[]>();
  /** Open files that the providers have not seen as they are. */
  readonly #unprovided = new Set<string>();
  /** The problems of the aspects and the settings. */
  #general: Finding[] = [];
  #openMs = 0;
  #reviewMs = 0;
  #fileMs = 0;

  /** @throws BuildError if an access rule is wrong. */
  constructor(scan: Scan, documents: Documents, checker: CheckerProcess | undefined) {
    this.program = new Program(scan, documents, checker);
    this.results = new Results(this.program);
    this.renames = new Renames(this.program);
    this.#documents = documents;
    for (const path of documents.paths) this.touch(path);
  }

  /** Takes note that a file may have changed, or has been opened or closed, if it matters. */
  touch(path: string): boolean {
    const matters = this.program.scan.files.has(path) || this.program.texts.has(path);
    if (matters) this.#touched.add(path);
    return matters;
  }

  /** Takes in the changes so far. Whatever answers a request calls this first. */
  catchUp(): this {
    const { program } = this;
    const hasAspects = program.scan.aspectFiles.length > 0;
    const changed = [...this.#touched].flatMap((path) => {
      const before = program.knownOutline(path);
      this.#news.add(path);
      return program.refresh(path) ? { path, before } : [];
    });
    for (const { path, before } of changed) {
      this.results.invalidate(path);
      if (before && this.#documents.at(path)) this.renames.record(path, before);
    }
    for (const path of this.#touched) {
      const isOpen = this.#documents.at(path) !== undefined;
      const kind = program.scan.files.get(path);
      if (isOpen && kind === 'source') this.#unprovided.add(path);
      // A rename shows only against what the file declared before.
      if (isOpen && kind && hasAspects) program.outline(path);
      if (isOpen) continue;
      this.renames.forget(path);
      this.#provided.delete(path);
      this.#unprovided.delete(path);
    }
    this.#touched.clear();
    return this;
  }

  /** What applies in a file now, without waiting for the others. */
  wovenAt(path: string): Woven | undefined {
    if (this.results.stale.has(path)) {
      this.results.examine(path);
      this.#news.add(path);
    }
    return this.results.wovenAt(path);
  }

  findingsIn(path: string): Finding[] {
    return [
      ...this.#general.filter(({ problem }) => problem.span.path === path),
      ...this.results.findingsIn(path),
      ...(this.#provided.get(path) ?? []),
    ];
  }

  /** Brings all up to date, in steps between which requests get a turn. Begin anew on a change. */
  *work(): Generator<Step> {
    const { program, results } = this;
    const { stale } = results;
    if (this.#openMs > QUICK_MS) yield 'pause';
    const begun = performance.now();
    this.catchUp();
    for (const path of this.#documents.paths.filter((each) => stale.has(each))) {
      this.wovenAt(path);
      this.#openMs = performance.now() - begun;
      yield this.#takeNews();
    }
    yield this.#takeNews();
    if (this.#reviewMs > QUICK_MS && !program.error) yield 'pause';
    // After an edit of other code, the matches in the files that wait are nearly always as before.
    if (results.isOfTheseAspects || program.error || stale.size === 0) this.#review();
    yield this.#takeNews();

    if (stale.size > 0) {
      const isSlow = stale.size * this.#fileMs > QUICK_MS;
      if (isSlow) yield 'pause';
      // A mistyped name need not wait for the matches.
      if (isSlow && !results.isOfTheseAspects && !program.error)
        this.#report(program.inspector.deadNames());
      yield this.#takeNews();
      const [start, count] = [performance.now(), stale.size];
      for (const path of stale) {
        this.wovenAt(path);
        yield this.#takeNews();
      }
      if (!program.error) this.#fileMs = (performance.now() - start) / count;
      this.#review();
      yield this.#takeNews();
    }
    results.isOfTheseAspects = true;
    if (program.scan.aspectFiles.length === 0) return;
    for (const path of program.ownFiles.filter((each) => !program.knownOutline(each))) {
      program.outline(path);
      yield [];
    }
  }

  /** Asks the providers about an open file that has changed, and gives its path. */
  async askProviders(): Promise<string | undefined> {
    const [path] = this.#unprovided;
    if (path === undefined) return undefined;
    this.#unprovided.delete(path);
    const findings = await providedProblems(this.program, path);
    if (findings && this.#documents.at(path)) this.#provided.set(path, findings);
    return path;
  }

  #review(): void {
    const { program, results } = this;
    const hasAspects = program.scan.aspectFiles.length > 0;
    const start = performance.now();
    this.#report(hasAspects ? program.weaver.review(results.matches()) : []);
    if (!program.error) this.#reviewMs = performance.now() - start;
  }

  #report(reviewed: readonly Problem[]): void {
    const { program } = this;
    const { project, problems, solution } = program.scan;
    // An aspect that a solution gives to all of its projects need match in only one.
    const judged = reviewed.filter(
      ({ span }) => !solution || isWithin(project.root, span?.path ?? ''),
    );
    // A named pointcut that nothing uses yet is not read by the weaver.
    const unused = program.patterns.flatMap((pattern) => (pattern.name ? pattern.problems : []));
    const all = [...problems, ...program.weaver.problems, ...unused, ...judged];
    const before = this.#general;
    this.#general = settle(program, all, project.configFile ?? join(project.root, 'package.json'));
    for (const { problem } of [...before, ...this.#general]) this.#news.add(problem.span.path);
    for (const path of this.renames.paths) this.#news.add(path);
  }

  #takeNews(): string[] {
    const paths = [...this.#news];
    this.#news.clear();
    return paths;
  }
}
