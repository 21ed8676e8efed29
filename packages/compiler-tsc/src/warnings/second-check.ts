import type { Problem } from '@penweave/problems';
import type { CompilerSettings, ProblemsRequest } from '@penweave/project';
import type { RawCompilerOptions } from 'typescript/proto';
import { toProblem } from '../diagnostics.ts';
import { LiveProgram } from '../server/live-program.ts';
import { readOptions } from '../server/read-options.ts';
import { Server } from '../server/server.ts';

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
  const server = new Server(root);
  try {
    const base = await readOptions(server, settings);
    const options = { ...base.options, allowJs: true, checkJs: true, noCheck: false, ...stricter };
    const live = new LiveProgram(server);
    live.update(new Map(allFiles().map(({ path, text }) => [path, text])), {
      ...base,
      options,
    });
    const errors = await live.diagnostics('Semantic', paths);
    const suggestions = await live.diagnostics('Suggestion', paths);
    return [...errors, ...suggestions].map((found) => toProblem(found, settings));
  } finally {
    server.close();
  }
}
