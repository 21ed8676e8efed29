import { dirname, resolve } from 'node:path';
import { ancestors } from '@penweave/project/internal';
import type ts from 'typescript-5';
import type { Api } from './api.ts';
import type { OwnSettings } from './options.ts';

/** The unwoven program. A file is parsed again only when its text has changed. */
export class SourceProgram {
  /** The disk, with the given texts laid over it. */
  readonly files: Required<
    Pick<ts.ModuleResolutionHost, 'fileExists' | 'readFile' | 'directoryExists'>
  >;
  readonly #api: Api;
  readonly #host: ts.LanguageServiceHost;
  readonly #parsed: ts.DocumentRegistry;
  #texts: ReadonlyMap<string, string> = new Map();
  #folders = new Set<string>();
  #service: ts.LanguageService | undefined;
  #program: ts.Program | undefined;
  #isResolved = false;

  constructor(api: Api, root: string, { options, projectReferences }: OwnSettings) {
    const { sys } = (this.#api = api);
    this.#parsed = api.createDocumentRegistry(sys.useCaseSensitiveFileNames, root);
    this.files = {
      fileExists: (name) => this.has(name) || sys.fileExists(name),
      readFile: (name) => this.#texts.get(resolve(name)) ?? sys.readFile(name),
      directoryExists: (name) => this.#folders.has(resolve(name)) || sys.directoryExists(name),
    };
    this.#host = {
      ...this.files,
      realpath: sys.realpath,
      getDirectories: sys.getDirectories,
      readDirectory: sys.readDirectory,
      useCaseSensitiveFileNames: () => sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => root,
      getNewLine: () => sys.newLine,
      getDefaultLibFileName: api.getDefaultLibFilePath,
      getCompilationSettings: () => options,
      getProjectReferences: () => projectReferences,
      getScriptFileNames: () => [...this.#texts.keys()],
      // A change to any other file ends the session.
      getScriptVersion: (name) => this.#texts.get(resolve(name)) ?? 'on disk',
      getScriptSnapshot: (name) => {
        const text = this.files.readFile(name);
        return text === undefined ? undefined : api.ScriptSnapshot.fromString(text);
      },
    };
  }

  /** Whether it was given the text of a file. */
  has(name: string): boolean {
    return this.#texts.has(resolve(name));
  }

  update(texts: ReadonlyMap<string, string>): void {
    // A file that comes or goes can change what any import resolves to.
    const old = this.#texts;
    if (old.size !== texts.size || [...texts.keys()].some((path) => !old.has(path))) this.forget();
    this.#texts = texts;
    const homes = new Set(Array.from(texts.keys(), (path) => dirname(path)));
    this.#folders = new Set([...homes].flatMap((dir) => [...ancestors(dir)]));
    this.#program = undefined;
  }

  /** Has every import resolved anew after the next update. */
  forget(): void {
    this.#isResolved = false;
  }

  get program(): ts.Program {
    if (this.#program) return this.#program;
    const stale = this.#isResolved ? undefined : this.#service;
    if (!this.#isResolved)
      this.#service = this.#api.createLanguageService(this.#host, this.#parsed);
    this.#isResolved = true;
    this.#program = this.#service!.getProgram()!;
    // Only now, or the parsed files would be dropped before the new service had taken them.
    stale?.dispose();
    return this.#program;
  }

  suggestions(path: string): ts.Diagnostic[] {
    return this.program.getSourceFile(path) ? this.#service!.getSuggestionDiagnostics(path) : [];
  }

  close(): void {
    this.#service?.dispose();
    this.#service = this.#program = undefined;
  }
}
