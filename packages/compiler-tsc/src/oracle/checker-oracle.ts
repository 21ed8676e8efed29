import type {
  CompilerSettings,
  TypeAnswer,
  TypeFacts,
  TypeOracle,
  TypeQuestion,
} from '@penweave/project';
import { API } from 'typescript/sync';
import type { Project, Snapshot } from 'typescript/sync';
import { mergeOptions, ownConfig } from '../options.ts';
import type { ProgramSettings } from '../options.ts';
import { Overlay } from '../overlay.ts';
import { apiOptions } from '../server/api-options.ts';
import { Answerer } from './answerer.ts';

/** Answers from a running checker. Each step of all of a file's answers is one request to it. */
export class CheckerOracle implements TypeOracle {
  readonly #api: API;
  readonly #overlay = new Overlay();
  #snapshot: Snapshot | undefined;
  #answerer: Answerer | undefined;

  constructor(root: string) {
    this.#api = new API(apiOptions(root));
  }

  readOptions(settings: CompilerSettings): ProgramSettings {
    const { json, configFileName } = ownConfig(settings);
    return mergeOptions(
      settings,
      settings.tsconfig ? this.#api.parseConfigFile(settings.tsconfig) : undefined,
      this.#api.parseJsonConfigFileContent(json, { configFileName }),
      this.#api.parseCommandLine(settings.args),
    );
  }

  update(texts: ReadonlyMap<string, string>, settings: ProgramSettings): void {
    const change = this.#overlay.changeTo(texts, settings);
    if (!change) return;
    const old = this.#snapshot;
    this.#snapshot = change.isFresh
      ? this.#api.createSnapshot(change.params)
      : old!.update(change.params);
    old?.dispose();
    this.#answerer = new Answerer(this.#snapshot.getProjects()[0]!.checker);
  }

  ask(path: string, questions: readonly TypeQuestion[]): (TypeAnswer | undefined)[] {
    const file = this.#snapshot!.getProjects()[0]!.program.getSourceFile(path);
    if (!file) return questions.map(() => undefined);
    return this.#api.batch(...questions.map((question) => this.#answerer!.answer(file, question)));
  }

  describe(path: string, start: number, end: number): TypeFacts | undefined {
    const file = this.#snapshot!.getProjects()[0]!.program.getSourceFile(path);
    return file && this.#api.batch(this.#answerer!.describe(file, start, end))[0];
  }

  /** The program of the last update, with its checker. */
  get project(): Project {
    return this.#snapshot!.getProjects()[0]!;
  }

  /** As TypeScript names them. */
  fileNames(): readonly string[] {
    return this.#snapshot!.getProjects()[0]!.program.getSourceFileNames();
  }

  forget(): void {
    this.#overlay.forget();
  }

  close(): void {
    this.#api.close();
  }
}
