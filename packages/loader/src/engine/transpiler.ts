import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Problem } from '@penweave/build';
import { chain, inOriginal } from '@penweave/build/internal/on-demand';
import type { Format, WovenModule } from '@penweave/build/internal/on-demand';
import { checkLimits, locateProblems } from '@penweave/build/internal/project';
import type { Project } from '@penweave/build/internal/project';
import type * as TypeScript from 'typescript/sync';

/** The options of a tsconfig that change what a single file compiles to. */
const EMIT_OPTIONS = [
  'alwaysStrict',
  'emitDecoratorMetadata',
  'experimentalDecorators',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'strict',
  'strictNullChecks',
  'useDefineForClassFields',
  'verbatimModuleSyntax',
];

/**
 * Compiles TypeScript and JSX file by file, with no type check. The compiler starts on first need.
 */
export class Transpiler {
  readonly #project: Project;
  readonly #options: Partial<Record<Format, TypeScript.RawCompilerOptions>> = {};
  #api: TypeScript.API | undefined;

  constructor(project: Project) {
    this.#project = project;
  }

  compile(path: string, original: string, woven: WovenModule, format: Format): WovenModule {
    checkLimits(path, original);
    const { outputText, sourceMapText, diagnostics = [] } = this.#ask(path, woven.code, format);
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
    return {
      ...woven,
      code: outputText,
      map: map && woven.map ? chain(map, woven.map) : map,
      problems: [...woven.problems, ...locateProblems(problems, () => original)],
    };
  }

  close(): void {
    this.#api?.close();
  }

  #ask(
    fileName: string,
    text: string,
    format: Format,
  ): ReturnType<TypeScript.API['transpileModule']> {
    try {
      const api = (this.#api ??= this.#start());
      const compilerOptions = (this.#options[format] ??= this.#readOptions(api, format));
      return api.transpileModule(text, { compilerOptions, fileName, reportDiagnostics: true });
    } catch (cause) {
      // As it is, a broken pipe would pass for a fault of the file.
      throw new Error(`TypeScript's process failed (${(cause as Error).message})`, { cause });
    }
  }

  #start(): TypeScript.API {
    const { API }: typeof TypeScript = createRequire(import.meta.url)('typescript/sync');
    return new API({ cwd: this.#project.root });
  }

  #readOptions(api: TypeScript.API, format: Format): TypeScript.RawCompilerOptions {
    const { root, compilerOptions: given } = this.#project;
    const { target = 'esnext', module, jsx = 'preserve' } = given;
    const compilerOptions = {
      ...Object.fromEntries(
        EMIT_OPTIONS.filter((key) => key in given).map((key) => [key, given[key]]),
      ),
      // `commonjs` turns `import()` into `require()`, and `nodenext` keeps it.
      module: format === 'module' ? 'preserve' : module === 'commonjs' ? module : 'nodenext',
      // Node runs neither decorators nor JSX.
      target: target === 'esnext' ? 'es2023' : target,
      jsx: jsx === 'preserve' || jsx === 'react-native' ? 'react-jsx' : jsx,
      allowJs: true,
      sourceMap: true,
    };
    const config = { compilerOptions, files: ['a.ts'] };
    return api.parseJsonConfigFileContent(config, { configFileName: join(root, 'tsconfig.json') })
      .options;
  }
}
