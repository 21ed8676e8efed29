import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Provider } from '@penweave/registry';
import { ancestors, isFolder, statOf } from '../files/paths.ts';
import { isPlugAndPlay } from '../packages/plug-and-play.ts';
import type { Project } from './project.ts';
import { hashOfData } from '../files/hash.ts';

/** A provider, or anything else that is loaded and takes part in a build. */
export type Tool = Pick<Provider, 'name' | 'version' | 'file'>;

/** A package as a tool. `from` is the URL of a module that can import it. */
export function toolOf(name: string, from: string): Tool {
  const require = createRequire(from);
  return { ...require(`${name}/package.json`), file: require.resolve(name) };
}

const OWN_TOOLS = ['@penweave/project', '@penweave/problems', '@penweave/weaver'];

/** A tool's file counts beside its version, since one that is being written keeps its version. */
export function settingsKey(project: Project, tools: readonly Tool[]): string {
  const own = OWN_TOOLS.map((name) => toolOf(name, import.meta.url));
  const versions = [...own, ...tools].map(({ name, version, file }) => [
    name,
    version,
    file,
    file && statOf(file)?.mtimeMs,
  ]);
  const { root, config, tsconfig, compilerOptions, outDir, roots, encodings } = project;
  return hashOfData([
    versions,
    root,
    config,
    project.aop,
    project.references,
    tsconfig,
    compilerOptions,
    outDir,
    roots,
    encodings,
  ]);
}

/** What package managers rewrite whenever they install. */
const INSTALL_MARKS = [
  '@types',
  '.package-lock.json',
  '.pnpm/lock.yaml',
  '.yarn-state.yml',
  '.yarn-integrity',
];

/** The files and folders that show whether a project's packages have changed. */
export function installMarks(root: string): string[] {
  return [...ancestors(root)].flatMap((dir) => {
    const modules = join(dir, 'node_modules');
    return [
      modules,
      ...(isPlugAndPlay ? [join(dir, '.pnp.cjs')] : []),
      ...(isFolder(modules) ? INSTALL_MARKS.map((mark) => join(modules, mark)) : []),
    ];
  });
}
