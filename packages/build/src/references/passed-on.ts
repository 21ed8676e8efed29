import { resolve } from 'node:path';
import { failConfig } from '@penweave/problems/internal';
import type { Config, ProjectOptions } from '@penweave/project';
import { anchorConfig } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';

type Key = keyof Config;

/** How to compile and what to report. These mean the same in any project. */
const GENERAL: Key[] = [
  'compiler',
  'compilerArgs',
  'source',
  'target',
  'sourceMaps',
  'proceedOnError',
  'warnings',
  'warningRules',
  'maxProblems',
  'failOnWarning',
  'tasks',
  'docTags',
];

/** Which files a project has, and where they go. */
const LOCAL: Key[] = [
  'outDir',
  'sourcePath',
  'includes',
  'includesFile',
  'weaveDirectories',
  'weaveDependencies',
];

export function hasInput({ sources, weaveDirectories, config }: Project): boolean {
  return sources.length + weaveDirectories.length + (config.weaveDependencies?.length ?? 0) > 0;
}

/**
 * What is laid over the config of each referenced project: the general flags of the command. A
 * project with no input of its own has no other use for its settings, so it passes on all of them.
 */
export function settingsToPassOn(
  main: Project,
  { cwd = '.', config = {} }: ProjectOptions,
): Config {
  if (hasInput(main)) {
    const given = anchorConfig(config, resolve(cwd));
    const showWeaveInfo = given.weaver?.showWeaveInfo;
    return {
      ...Object.fromEntries(GENERAL.map((key) => [key, given[key]])),
      ...(showWeaveInfo && { weaver: { showWeaveInfo } }),
    };
  }
  const local = LOCAL.find((key) => {
    const value = main.config[key];
    return Array.isArray(value) ? value.length > 0 : value !== undefined;
  });
  if (local) {
    failConfig(`"${local}" has no meaning for a tsconfig that only refers to other projects`, [
      'Set it in the tsconfig or the penweave.json of each of them.',
    ]);
  }
  return { ...main.config, tsconfig: undefined, sources: undefined, references: undefined };
}
