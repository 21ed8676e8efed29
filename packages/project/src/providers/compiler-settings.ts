import type { Project } from '../model/project.ts';
import type { CompilerSettings } from './compiler.ts';

/** What the compiler of a name is told of a project. */
export function compilerSettings(project: Project, name: string): CompilerSettings {
  const { root, outDir, roots, config, compilerOptions: options } = project;
  return {
    root,
    tsconfig: project.tsconfig?.path,
    compilerOptions: options,
    dialect: project.tsconfig?.dialect,
    source: config.source,
    roots,
    outDir,
    sourceMaps: Boolean(options.sourceMap || options.inlineSourceMap),
    declarationMaps: Boolean(options.declaration && options.declarationMap),
    args: ['*', name].flatMap((each) => config.compilerArgs?.[each] ?? []),
  };
}
