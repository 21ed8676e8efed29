import type { CompileInput, CompileOutput, CompilerSettings } from '@penweave/project';
import type { RawCompilerOptions } from 'typescript/proto';
import { ConstEnums } from './const-enums.ts';
import type { ProgramSettings } from './options.ts';
import { outputsBySource, withoutMapComment } from './outputs.ts';
import { LiveProgram } from './server/live-program.ts';
import { Server } from './server/server.ts';
import { hasComputedEnum, standsAlone } from './stands-alone.ts';

/** The unwoven program, as far as emitting needs it. */
export interface Unwoven {
  server: Server;
  program: LiveProgram;
  texts: ReadonlyMap<string, string>;
  settings: ProgramSettings;
}

/** The range of TypeScript's `ModuleKind` from `Node16` to `NodeNext`. */
const followsNode = ({ module = 0 }: RawCompilerOptions): boolean => module >= 100 && module < 200;

/**
 * Emits JavaScript. A file that stands alone is transpiled, which takes no checker, holds no memory
 * and need not wait for the other files. Only the rest are emitted as part of a program.
 */
export class Emitter {
  readonly #settings: CompilerSettings;
  readonly #constEnums = new ConstEnums();
  /** Transpiling makes much garbage, and collecting it beside a checker's heap takes longer. */
  #transpiler: Server | undefined;
  #woven: LiveProgram | undefined;
  /** The texts in the woven program, each with the source that it was made from. */
  readonly #held = new Map<string, { source: string | undefined; text: string }>();

  constructor(settings: CompilerSettings) {
    this.#settings = settings;
  }

  forget(): void {
    this.#woven?.forget();
  }

  close(): void {
    this.#transpiler?.close();
  }

  /** Gives `undefined` for a file that does not stand alone. */
  async transpile(file: CompileInput, unwoven: Unwoven): Promise<CompileOutput | undefined> {
    const { path, text, format } = file;
    const given = unwoven.settings.options;
    const isNode = followsNode(given);
    const isKnownKind = path.endsWith('.tsx') ? !isNode : /\.[cm]?ts$/.test(path);
    if (!isKnownKind || given.emitDecoratorMetadata) return undefined;
    if (!standsAlone(unwoven.texts.get(path) ?? '')) return undefined;
    const compilerOptions = await this.#options(unwoven);
    if (!compilerOptions.isolatedModules) return undefined;

    // There is no package.json to tell the format, so the extension must.
    const fileName = isNode ? path.replace(/\.ts$/, format === 'module' ? '.mts' : '.cts') : path;
    this.#transpiler ??= new Server(this.#settings.root, 400);
    const { outputText, sourceMapText } = await this.#transpiler.request('transpileModule', {
      input: text,
      options: { fileName, compilerOptions },
    });
    const map = sourceMapText ? JSON.parse(sourceMapText) : undefined;
    return { path, code: withoutMapComment(outputText), map };
  }

  async inProgram(files: readonly CompileInput[], unwoven: Unwoven): Promise<CompileOutput[]> {
    const emit = async (program: LiveProgram, some: CompileInput[]): Promise<CompileOutput[]> => {
      const paths = some.map(({ path }) => path);
      return outputsBySource(paths, await program.javaScript(paths), this.#settings);
    };
    const emitWoven = async (some: CompileInput[]): Promise<CompileOutput[]> => {
      const options = await this.#options(unwoven);
      // In isolation, an import stays even if only the value of an enum member was taken from it.
      if (some.some(({ text }) => hasComputedEnum(text)))
        options.isolatedModules = unwoven.settings.options.isolatedModules;
      this.#woven ??= new LiveProgram(unwoven.server);
      const texts = this.#textsWith(some, unwoven);
      this.#woven.update(texts, { ...unwoven.settings, options }, unwoven.program);
      return emit(this.#woven, some);
    };
    const plain = files.filter((file) => !file.woven);
    const woven = files.filter((file) => file.woven);
    const parts = await Promise.all([
      plain.length === 0 ? [] : emit(unwoven.program, plain),
      woven.length === 0 ? [] : emitWoven(woven),
    ]);
    return parts.flat();
  }

  async #options({ settings: { options }, program, texts }: Unwoven): Promise<RawCompilerOptions> {
    // Looking for constants to inline means resolving every property access.
    const isolatedModules =
      options.isolatedModules ||
      options.verbatimModuleSyntax ||
      !this.#constEnums.areIn(await program.fileNames(), texts);
    const off = { declaration: false, declarationMap: false, isolatedDeclarations: false };
    return { ...options, ...off, noCheck: true, isolatedModules };
  }

  #textsWith(files: readonly CompileInput[], unwoven: Unwoven): Map<string, string> {
    for (const { path, text } of files)
      this.#held.set(path, { source: unwoven.texts.get(path), text });
    const texts = new Map(unwoven.texts);
    for (const [path, { source, text }] of this.#held) {
      if (source === texts.get(path)) texts.set(path, text);
      else this.#held.delete(path);
    }
    return texts;
  }
}
