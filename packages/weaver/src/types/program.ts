import type { ModuleIdentity, WeaverHost } from '../host.ts';
import { isDeclarationFile, isSource } from '../source/parse.ts';
import { SourceModule } from '../source/source-module.ts';
import { typesIn } from './declarations.ts';
import { simpleName, type TypeInfo } from './type-info.ts';

/** The files that some work has read; `program` once it has looked through all of them. */
export type Dependencies = Set<string> | 'program';

/** The files around the one being woven, each read and parsed on first need. */
export class Program {
  readonly host: WeaverHost;
  readonly files: readonly string[];
  readonly #texts = new Map<string, string | undefined>();
  readonly #modules = new Map<string, SourceModule | undefined>();
  readonly #identities = new Map<string, ModuleIdentity>();
  readonly #typesByName = new Map<string, TypeInfo[]>();
  #allTypes: TypeInfo[] | undefined;
  #dependencies: Dependencies = new Set();
  readonly #asWritten: (path: string, text: string) => string;

  constructor(
    host: WeaverHost,
    files: readonly string[],
    asWritten = (_: string, text: string): string => text,
  ) {
    this.#asWritten = asWritten;
    this.host = host;
    this.files = files;
  }

  /** Runs `action`, and says which files it read. */
  tracking<Result>(action: () => Result): [Result, Dependencies] {
    this.#dependencies = new Set();
    return [action(), this.#dependencies];
  }

  dependOnAll(): void {
    this.#dependencies = 'program';
  }

  identify(path: string): ModuleIdentity {
    const identity = this.#identities.get(path) ?? this.host.identify(path);
    this.#identities.set(path, identity);
    return identity;
  }

  text(path: string): string | undefined {
    if (this.#dependencies !== 'program') this.#dependencies.add(path);
    if (!this.#texts.has(path)) this.#texts.set(path, this.host.read(path));
    return this.#texts.get(path);
  }

  module(path: string): SourceModule | undefined {
    const text = this.text(path);
    if (text === undefined || !isSource(path)) return undefined;
    if (!this.#modules.has(path)) {
      this.#modules.set(
        path,
        new SourceModule(path, this.#asWritten(path, text), this.identify(path)),
      );
    }
    return this.#modules.get(path);
  }

  /** The program's files whose text holds a word. */
  filesWith(word: string): string[] {
    this.dependOnAll();
    return this.files.filter((path) => this.text(path)?.includes(word));
  }

  typesNamed(name: string): TypeInfo[] {
    this.dependOnAll();
    const types =
      this.#typesByName.get(name) ??
      this.#typesOf(this.filesWith(name)).filter((type) => simpleName(type) === name);
    this.#typesByName.set(name, types);
    return types;
  }

  /** Whether the program has such a type. If it has, the answer rests on that type's file alone. */
  declares(candidates: () => TypeInfo[], fits: (type: TypeInfo) => boolean): boolean {
    const before = this.#dependencies;
    const path = candidates().find(fits)?.declaration?.module.path;
    if (path !== undefined && before !== 'program') this.#dependencies = before.add(path);
    return path !== undefined;
  }

  allTypes(): TypeInfo[] {
    this.dependOnAll();
    return (this.#allTypes ??= this.#typesOf(this.files));
  }

  allModules(): SourceModule[] {
    this.dependOnAll();
    return this.files.flatMap((path) => (isDeclarationFile(path) ? [] : (this.module(path) ?? [])));
  }

  #typesOf(paths: readonly string[]): TypeInfo[] {
    return paths.flatMap((path) => this.module(path) ?? []).flatMap((module) => typesIn(module));
  }
}
