import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Problem, SourceText } from '@penweave/problems';
import type {
  CompileInput,
  CompileOutput,
  Compiler,
  CompilerSession,
  CompilerSettings,
} from '@penweave/project';
import type * as Checking from './checker.ts';
import { isUnresolved, settingsProblem, toProblem, toProblems } from './diagnostics.ts';
import { Emitter } from './emitter.ts';
import type { Unwoven } from './emitter.ts';
import { withoutForeign, withWayOut } from './foreign-declarations.ts';
import { isLibrary } from './library.ts';
import { LazyOracle } from './oracle/lazy-oracle.ts';
import { outputsBySource } from './outputs.ts';
import type * as Own from './own/session.ts';
import { LiveProgram } from './server/live-program.ts';
import { readOptions } from './server/read-options.ts';
import { Server } from './server/server.ts';
import { leftSloppy } from './sloppy-scripts.ts';

/** TypeScript 7, in processes of its own: checks and declares the source, and emits the weave. */
export const tsc: Compiler = {
  open: (settings) => new Session(settings),
  // These two paths are from the bundle that holds this code.
  openOwn(settings) {
    const own: typeof Own = createRequire(import.meta.url)('./own/session.js');
    return new own.OwnSession(settings, new LazyOracle(settings));
  },
  startChecker(settings) {
    const checker: typeof Checking = createRequire(import.meta.url)('./checker.js');
    return checker.startChecker(settings);
  },
};

/** Most of a checker's heap stays in use, so it is collected seldom, and less below this size. */
const SMALL_PROGRAM = 2_000_000;

class Session implements CompilerSession {
  readonly types: LazyOracle;
  readonly #settings: CompilerSettings;
  readonly #emitter: Emitter;
  #server: Server | undefined;
  #source: Unwoven | undefined;

  constructor(settings: CompilerSettings) {
    this.#settings = settings;
    this.#emitter = new Emitter(settings);
    this.types = new LazyOracle(settings);
  }

  async update(sources: readonly SourceText[]): Promise<void> {
    const size = sources.reduce((sum, { text }) => sum + text.length, 0);
    const heapGrowth = size < SMALL_PROGRAM ? 400 : 200;
    const server = (this.#server ??= new Server(this.#settings.root, heapGrowth));
    const settings = this.#source?.settings ?? (await readOptions(server, this.#settings));
    const program = this.#source?.program ?? new LiveProgram(server);
    const texts = new Map(sources.map(({ path, text }) => [path, text]));
    this.#source = { server, program, texts, settings };
    this.types.update(texts, settings);
    program.update(texts, settings);
    await server.delivered();
  }

  /** Reports what tsc would: the faults of the first kind that has any. */
  async check(paths?: readonly string[]): Promise<Problem[]> {
    const { program, settings, texts } = this.#source!;
    const find: LiveProgram['diagnostics'] = async (kind, files) =>
      withoutForeign(await program.diagnostics(kind, files), this.#settings, texts);
    const [ofProgram, syntax] = await Promise.all([find('Program'), find('Syntactic', paths)]);
    const settingsProblems = [...settings.errors, ...ofProgram].flatMap(
      (found) => settingsProblem(found, this.#settings) ?? [],
    );
    if (settingsProblems.length > 0) return settingsProblems;
    if (syntax.length > 0)
      return syntax.map((found) => toProblem(found, this.#settings, 'syntax-error'));

    const semantic = await find('Semantic', paths);
    // The missing file may come to be without the compiler's hearing of it.
    if (semantic.some(isUnresolved)) {
      for (const live of [program, this.#emitter, this.types]) live.forget();
    }
    const global = paths ? [] : await find('Global');
    const problems = toProblems([...global, ...semantic], this.#settings);
    return withWayOut(problems, this.#settings, texts);
  }

  async suggest(paths: readonly string[]): Promise<Problem[]> {
    const known = paths.filter((path) => this.#source?.texts.has(path));
    if (known.length === 0) return [];
    return toProblems(await this.#source!.program.diagnostics('Suggestion', known), this.#settings);
  }

  async declare(files: readonly SourceText[]): Promise<CompileOutput[]> {
    const paths = files.map(({ path }) => path);
    return outputsBySource(paths, await this.#source!.program.declarations(paths), this.#settings);
  }

  emitEarly(file: CompileInput): Promise<CompileOutput | undefined> {
    return this.#emitter.transpile(file, this.#source!);
  }

  async emit(files: readonly CompileInput[]): Promise<CompileOutput[]> {
    const outputs = await this.#emitter.inProgram(files, this.#source!);
    // A script never stands alone, so it always comes this way.
    if (!this.#settings.dialect?.hasSloppyScripts) return outputs;
    return outputs.map((output) => leftSloppy(output, this.#source!.texts.get(output.path)!));
  }

  async inputs(): Promise<string[]> {
    const names = await this.#source!.program.fileNames();
    // The libraries change only with the compiler, which the manifest beside any one of them shows.
    const library = names.find((name) => isLibrary(name) && !name.startsWith('bundled:'));
    return names
      .filter((name) => name === library || !isLibrary(name))
      .map((name) => resolve(name));
  }

  async close(): Promise<void> {
    this.types.close();
    this.#emitter.close();
    this.#server?.close();
  }
}
