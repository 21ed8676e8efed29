import { createRequire } from 'node:module';
import { join } from 'node:path';
import { locateProblems } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import type { Format, OnDemandWeaver, WovenModule } from '@penweave/project';
import { asSet, checkLimits } from '@penweave/project/internal';
import {
  chain,
  EditedText,
  inOriginal,
  MAP_COMMENT,
  readOwnMap,
} from '@penweave/project/internal/source-maps';
import type * as Tsc from '@penweave/compiler-tsc/internal/checker';
import type * as TypeScript from 'typescript/sync';
import { fileOptions, programOptions } from './typescript/compiler-options.ts';
import { ExportedNames } from './typescript/exported-names.ts';
import { withImportMeta } from './typescript/import-meta.ts';
import { needsOf } from './typescript/needs.ts';
import type { Needs } from './typescript/needs.ts';

type Output = ReturnType<TypeScript.API['transpileModule']>;

/** Whether an ES module has `import x = require()`, for which only `nodenext` makes a `require`. */
const makesRequire = (text: string, format: Format): boolean =>
  format === 'module' && /\bimport\s+[\w$]+\s*=\s*require\b/.test(text);

/** Compiles TypeScript and JSX, with no type check. The compiler starts on first need. */
export class Transpiler {
  readonly #weaver: OnDemandWeaver;
  readonly #names: ExportedNames;
  readonly #options = new Map<string, TypeScript.RawCompilerOptions>();
  #api: TypeScript.API | undefined;
  /** The last program, which is kept so that the next need not parse its files again. */
  #snapshot: TypeScript.Snapshot | undefined;

  constructor(weaver: OnDemandWeaver) {
    this.#weaver = weaver;
    this.#names = new ExportedNames(weaver);
  }

  compile(path: string, original: string, woven: WovenModule, format: Format): WovenModule {
    checkLimits(path, original);
    const needs = needsOf(this.#weaver, this.#names, path, original);
    const {
      outputText,
      sourceMapText,
      diagnostics = [],
    } = this.#ask(path, woven.code, format, needs);
    const step = { ...woven, changed: woven.code !== original };
    const problems = diagnostics
      .filter(({ fileName, pos }) => fileName && pos >= 0)
      .map(({ text, pos, end }): Problem => {
        const span = { path, start: pos, end };
        const message = text.replace(/\.$/, '');
        return inOriginal(
          { id: 'syntax-error', severity: 'error', message, span },
          path,
          step,
          original,
        );
      });
    const map = sourceMapText ? { ...JSON.parse(sourceMapText), sources: [path] } : undefined;
    const own = readOwnMap(path, original);
    // The weave has reported on that map, if it has needed it.
    if (!woven.map) problems.push(...asSet(this.#weaver.project, own.problems));
    const retraced =
      map && woven.edits
        ? { ...map, ...new EditedText(original, woven.code, woven.edits).retrace(map) }
        : map;
    const code = outputText.replace(MAP_COMMENT, '');
    return {
      ...woven,
      code: format === 'commonjs' ? withImportMeta(code) : code,
      map: retraced && own.map ? chain(retraced, own.map) : retraced,
      problems: [...woven.problems, ...locateProblems(problems, () => original)],
      dependencies: [...woven.dependencies, ...needs.dependencies, ...own.files],
    };
  }

  close(): void {
    this.#api?.close();
  }

  #ask(path: string, text: string, format: Format, needs: Needs): Output {
    if (!this.#api) tsc().checkTypeScript(import.meta.url);
    try {
      const api = (this.#api ??= this.#start());
      const alone = this.#alone(api, path, text, format);
      // JSX has no extension that says it is an ES module.
      const isWhole = needs.program || (path.endsWith('.tsx') && makesRequire(text, format));
      if (!isWhole || alone.diagnostics?.some(({ fileName }) => fileName)) return alone;
      return this.#inProgram(api, path, text, format, needs);
    } catch (cause) {
      // As it is, a broken pipe would pass for a fault of the file.
      throw new Error(`TypeScript's process failed (${(cause as Error).message})`, { cause });
    }
  }

  #alone(api: TypeScript.API, path: string, text: string, format: Format): Output {
    const { project } = this.#weaver;
    // `commonjs` turns `import()` into `require()`, and `nodenext` keeps it.
    const lowered = project.compilerOptions.module === 'commonjs' ? 'commonjs' : 'nodenext';
    const isNode = makesRequire(text, format);
    const module = format === 'commonjs' ? lowered : isNode ? 'nodenext' : 'preserve';
    const extension = format === 'commonjs' ? '.ts' : isNode ? '.mts' : '$&';
    return api.transpileModule(text, {
      compilerOptions: this.#parsed(api, fileOptions(project, module)),
      fileName: path.replace(/\.m?ts$/, extension),
      reportDiagnostics: true,
    });
  }

  #inProgram(
    api: TypeScript.API,
    path: string,
    text: string,
    format: Format,
    needs: Needs,
  ): Output {
    const { project, host } = this.#weaver;
    const wantsNode =
      project.compilerOptions.module?.startsWith('node') || makesRequire(text, format);
    // In a program, `nodenext` takes the format from the extension and the package.
    const isNode = wantsNode && format === (host.format(path) ?? 'commonjs');
    const compilerOptions = this.#parsed(api, {
      ...programOptions(
        project,
        isNode ? 'nodenext' : format === 'module' ? 'preserve' : 'commonjs',
      ),
      // JavaScript may import what TypeScript would only inline.
      preserveConstEnums: !needs.exportsAmbientEnum,
    });
    const globals = [...this.#names.declarationFiles, ...this.#names.ambientEnums().values()];
    const previous = this.#snapshot;
    this.#snapshot = api.createSnapshot({
      fileSystem: { kind: 'layer', files: { [path.replaceAll('\\', '/')]: text } },
      createPrograms: [{ rootFiles: [...new Set([path, ...globals])], compilerOptions }],
    });
    previous?.dispose();
    const { outputFiles } = this.#snapshot.getProjects()[0]!.program.getJavaScriptEmit([path]);
    const textOf = (isMap: boolean): string | undefined =>
      [...outputFiles].find(([name]) => name.endsWith('.map') === isMap)?.[1].text;
    const outputText = textOf(false);
    if (outputText === undefined) throw new Error('it made no JavaScript of the file');
    return { outputText, sourceMapText: textOf(true) };
  }

  #start(): TypeScript.API {
    const { API }: typeof TypeScript = createRequire(import.meta.url)('typescript/sync');
    return new API(tsc().apiOptions(this.#weaver.project.root));
  }

  #parsed(api: TypeScript.API, compilerOptions: object): TypeScript.RawCompilerOptions {
    const key = JSON.stringify(compilerOptions);
    if (!this.#options.has(key)) {
      const configFileName = join(this.#weaver.project.root, 'tsconfig.json');
      const config = { compilerOptions, files: ['a.ts'] };
      const { options } = api.parseJsonConfigFileContent(config, { configFileName });
      this.#options.set(key, { ...options, suppressOutputPathCheck: true });
    }
    return this.#options.get(key)!;
  }
}

const tsc = (): typeof Tsc =>
  createRequire(import.meta.url)('@penweave/compiler-tsc/internal/checker');
