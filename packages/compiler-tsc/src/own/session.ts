// The project's own TypeScript, for what TypeScript 7 cannot build. It is loaded only for that.
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Problem, SourceText } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import type {
  CompileInput,
  CompileOutput,
  CompilerSession,
  CompilerSettings,
} from '@penweave/project';
import { AUGMENTATIONS_FILE, isAspectFile, isInstalled } from '@penweave/project/internal';
import type ts from 'typescript-5';
import type { Diagnostic } from 'typescript/proto';
import { isUnresolved, settingsProblem, toProblem, toProblems } from '../diagnostics.ts';
import type { LazyOracle } from '../oracle/lazy-oracle.ts';
import { loadApi } from './api.ts';
import type { Api } from './api.ts';
import { toDiagnostic } from './diagnostics.ts';
import { emitFile, wovenProgram } from './emit.ts';
import { readOwnOptions } from './options.ts';
import type { OwnSettings } from './options.ts';
import { SourceProgram } from './source-program.ts';

/** Checks, declares and emits in this process. The weaver's questions still go to TypeScript 7. */
export class OwnSession implements CompilerSession {
  readonly types: LazyOracle;
  readonly #settings: CompilerSettings;
  readonly #api: Api;
  readonly #own: OwnSettings;
  readonly #source: SourceProgram;

  constructor(settings: CompilerSettings, types: LazyOracle) {
    this.types = types;
    this.#settings = settings;
    this.#api = loadApi(settings.dialect!.typescript!.dir);
    this.#own = readOwnOptions(this.#api, settings);
    this.#source = new SourceProgram(this.#api, settings.root, this.#own);
  }

  async update(sources: readonly SourceText[]): Promise<void> {
    const texts = new Map(sources.map(({ path, text }) => [path, text]));
    this.#source.update(texts);
    this.types.update(texts);
  }

  /** Reports what tsc would: the faults of the first kind that has any. */
  async check(paths?: readonly string[]): Promise<Problem[]> {
    const settings = this.#settings;
    const { program } = this.#source;
    const ofSettings = [...this.#own.errors, ...this.#convert(program.getOptionsDiagnostics())];
    const faults = ofSettings.flatMap((found) => settingsProblem(found, settings) ?? []);
    if (faults.length > 0) return faults;

    const all = paths?.flatMap((path) => program.getSourceFile(path) ?? []);
    const files = (all ?? program.getSourceFiles()).filter((file) => this.#isChecked(file));
    const syntax = this.#convert(files.flatMap((file) => program.getSyntacticDiagnostics(file)));
    if (syntax.length > 0) return syntax.map((found) => toProblem(found, settings, 'syntax-error'));

    const global = paths ? [] : program.getGlobalDiagnostics();
    const ofFiles = await inTurns(files, (file) => program.getSemanticDiagnostics(file));
    const semantic = this.#convert([...global, ...ofFiles.flat()]);
    // The missing file may come to be without the compiler's hearing of it.
    if (semantic.some(isUnresolved)) for (const live of [this.#source, this.types]) live.forget();
    return toProblems(semantic, settings);
  }

  async suggest(paths: readonly string[]): Promise<Problem[]> {
    const found = await inTurns(paths, (path) => this.#source.suggestions(path));
    return toProblems(this.#convert(found.flat()), this.#settings);
  }

  declare(files: readonly SourceText[]): Promise<CompileOutput[]> {
    return inTurns(files, ({ path }) => {
      if (!this.#own.options.declaration) return { path };
      const { output, diagnostics } = emitFile(this.#source.program, path, 'declarations');
      const problems = toProblems(this.#convert(diagnostics), this.#settings);
      return { ...output, problems };
    });
  }

  emit(files: readonly CompileInput[]): Promise<CompileOutput[]> {
    const woven = files.filter((file) => file.woven);
    const ofWoven = woven.length > 0 ? wovenProgram(this.#api, this.#source, woven) : undefined;
    return inTurns(files, ({ path, woven: isWoven }) => {
      const program = isWoven ? ofWoven! : this.#source.program;
      const isUnparsed = (within: ts.Program): boolean =>
        within.getSyntacticDiagnostics(within.getSourceFile(path)).length > 0;
      if (isWoven && isUnparsed(program) && !isUnparsed(this.#source.program))
        return { path, problems: [this.#tooOldFor(path)] };
      return emitFile(program, path, 'javaScript').output;
    });
  }

  async inputs(): Promise<string[]> {
    const { program } = this.#source;
    // The libraries change only with the compiler, which is part of the settings.
    return program
      .getSourceFiles()
      .filter((file) => !program.isSourceFileDefaultLibrary(file))
      .map(({ fileName }) => resolve(fileName));
  }

  async close(): Promise<void> {
    this.types.close();
    this.#source.close();
  }

  #isChecked(file: ts.SourceFile): boolean {
    const { program } = this.#source;
    const { fileName, isDeclarationFile } = file;
    // The types of aspects are written in the syntax of TypeScript 5.
    if (this.#settings.dialect!.typescript!.major < 5) {
      if (isAspectFile(fileName) || fileName.endsWith(AUGMENTATIONS_FILE)) return false;
    }
    if (!isDeclarationFile || this.#source.has(fileName)) return true;
    return !(
      program.isSourceFileDefaultLibrary(file) ||
      program.isSourceFileFromExternalLibrary(file) ||
      isInstalled(this.#settings.root, resolve(fileName))
    );
  }

  #tooOldFor(path: string): Problem {
    const name = displayPath(path, this.#settings.root);
    return {
      id: 'unsupported-by-compiler',
      severity: 'error',
      message: `TypeScript ${this.#api.version} cannot read the woven code of "${name}"`,
      notes: ['Install TypeScript 5 or later.'],
    };
  }

  #convert(found: readonly ts.Diagnostic[]): Diagnostic[] {
    return found.map((each) => toDiagnostic(this.#api, each));
  }
}

/** Lets the event loop run between items, as the build's lock needs its heartbeat. */
async function inTurns<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    await nextTurn();
    results.push(work(item));
  }
  return results;
}
