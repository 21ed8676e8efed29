import type { CompilerSettings, Problem, ProblemsRequest } from '@penweave/build';
import { API } from 'typescript/async';
import type { RawCompilerOptions } from 'typescript/async';
import { toProblem } from '../diagnostics.ts';
import { LiveProgram } from '../live-program.ts';
import { readOptions } from '../options.ts';

/** Checks files, JavaScript too, in a program of its own with stricter options. */
export async function secondCheck(
  { project, allFiles, compiler }: ProblemsRequest,
  paths: readonly string[],
  stricter: RawCompilerOptions,
): Promise<Problem[]> {
  const { root, tsconfig, compilerOptions, config, roots, outDir } = project;
  const settings: CompilerSettings = {
    root,
    tsconfig: tsconfig?.path,
    compilerOptions,
    source: config.source,
    roots,
    outDir,
    sourceMaps: false,
    declarationMaps: false,
    // Under another compiler, the arguments for any may be ones that only it knows.
    args: (compiler?.suggest ? ['*', 'tsc'] : ['tsc']).flatMap(
      (name) => config.compilerArgs?.[name] ?? [],
    ),
  };
  const api = new API({ cwd: root });
  try {
    const base = await readOptions(api, settings);
    const options = { ...base.options, allowJs: true, checkJs: true, noCheck: false, ...stricter };
    const live = new LiveProgram(api);
    live.update(new Map(allFiles().map(({ path, text }) => [path, text])), {
      ...base,
      options,
    });
    const errors = await (await live.program()).getSemanticDiagnostics(paths);
    const suggestions = await (await live.program()).getSuggestionDiagnostics(paths);
    return [...errors, ...suggestions].map((found) => toProblem(found, settings));
  } finally {
    await api.close();
  }
}
