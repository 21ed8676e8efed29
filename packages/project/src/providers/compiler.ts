import type { Problem, SourceText } from '@penweave/problems';
import type { SourceMap, TypeOracle } from '@penweave/weaver';
import type { Dialect } from '../config/older-tsconfig.ts';
import type { CompilerOptions } from '../config/tsconfig.ts';

/** A file to turn into JavaScript. */
export interface CompileInput extends SourceText {
  /** Whether `text` differs from the source. Woven text is valid, but does not type-check. */
  woven: boolean;
  /** The kind of module that its JavaScript must be. */
  format: 'module' | 'commonjs';
}

/** The JavaScript or the declarations of one file. The build decides where they go. */
export interface CompileOutput {
  /** The path of the input. */
  path: string;
  /** With no `sourceMappingURL` comment. Absent if the problems left nothing to emit. */
  code?: string;
  /** From `code` to the text that was given. */
  map?: Pick<SourceMap, 'mappings' | 'names'>;
  /** What the compiler found as it emitted this file. */
  problems?: Problem[];
}

/** What a compiler is told once, as a session starts. */
export interface CompilerSettings {
  /** The project root. */
  root: string;
  /** The project's tsconfig, if it has one. */
  tsconfig?: string;
  /** The tsconfig's options, or Penweave's defaults, as the config changes them. */
  compilerOptions: CompilerOptions;
  /** @internal How the tsconfig reads to the project's own TypeScript. */
  dialect?: Dialect;
  /** The edition of ECMAScript whose library the sources may use, if the config names one. */
  source?: string;
  /** The folders that merge in the output, so that `./a.js` may be in any of them. */
  roots: string[];
  /** Where the build puts the output. The compiler writes nothing there itself. */
  outDir: string;
  /** Whether JavaScript should come with a `map`. */
  sourceMaps: boolean;
  /** Whether declarations should come with a `map`. */
  declarationMaps: boolean;
  /** The `compilerArgs` meant for this compiler. */
  args: string[];
}

/**
 * A compiler at work on one project, for one build or for as long as a watch lasts. Only `emit`
 * is required. A fault in the settings is a problem with the id `invalid-config`.
 */
export interface CompilerSession {
  /**
   * Gives the whole unwoven program, before any other call and again when it may have changed.
   * Leave it out if files compile one by one: then a change to one rebuilds no other.
   */
  update?(sources: readonly SourceText[]): Promise<void>;
  /** Type-checks these unwoven files; with none given, the whole program and the settings. */
  check?(paths?: readonly string[]): Promise<Problem[]>;
  /** What an editor would mark in these unwoven files, such as unused and deprecated names. */
  suggest?(paths: readonly string[]): Promise<Problem[]>;
  /** Emits the declarations of unwoven files. */
  declare?(files: readonly SourceText[]): Promise<CompileOutput[]>;
  /** Emits the JavaScript of these files, once all of them are woven. */
  emit(files: readonly CompileInput[]): Promise<CompileOutput[]>;
  /**
   * Is offered each file as soon as it is woven, so that compiling goes on beside weaving. A file
   * for which it gives `undefined` is left to `emit`.
   */
  emitEarly?(file: CompileInput): Promise<CompileOutput | undefined>;
  /** The files that the program has read. A change to one that is no source ends the session. */
  inputs?(): Promise<string[]>;
  /** Answers the weaver's questions about the program of the last `update`. */
  types?: TypeOracle;
  /** Lets go of processes and memory. No call follows it. */
  close?(): Promise<void>;
}

/**
 * The default export of a `compiler` provider, or of the module that `"compiler"` names.
 *
 * @example
 * export default {
 *   open: () => ({
 *     emit: async (files) => files.map(({ path, text }) => ({ path, code: stripTypes(text) })),
 *   }),
 * } satisfies Compiler;
 */
export interface Compiler {
  /** Should be quick: a build with little to do may open a session and never use it. */
  open(settings: CompilerSettings): CompilerSession;
  /** @internal Opens a session in which the project's own TypeScript does the work. */
  openOwn?(settings: CompilerSettings): CompilerSession;
  /** @internal Starts its checker alone, for weaving on demand. */
  startChecker?(settings: CompilerSettings): Checker;
}

/** A type checker that does nothing else, and answers at once. */
export interface Checker extends Required<Pick<TypeOracle, 'ask' | 'describe'>> {
  /** Gives the program's own files by path. It reads what they import for itself. */
  update(texts: ReadonlyMap<string, string>): void;
  /** The files that it has read for itself. */
  inputs(): string[];
  close(): void;
}
