import { join, resolve } from 'node:path';
import { failConfig } from '@penweave/problems/internal';
import { createMatcher } from '@penweave/scanner';
import { fileBehind } from '../files/components.ts';
import { isFile, isFolder, isWithin, realPath } from '../files/paths.ts';
import { findProjectFiles } from '../model/aspects.ts';
import { outputFolders } from '../model/output-folders.ts';
import type { ProjectFiles } from '../model/aspects.ts';
import { createHost } from '../model/host.ts';
import { loadProject } from '../model/load.ts';
import type { Project, ProjectOptions, SourceSet } from '../model/project.ts';
import { filtersOf } from '../model/select.ts';
import { wholeFolder } from '../model/source-sets.ts';
import type { CheckerProcess } from './checker-process.ts';

/** Where to find a project, and what to weave of it. */
export interface OnDemandOptions extends Omit<ProjectOptions, 'inputs'> {
  /** Aspect files to use in place of the project's aspects and of its settings for them. */
  aspectFiles?: readonly string[];
  /** Weave every package, and not only the `weaveDependencies`. */
  allDependencies?: boolean;
  /** Lead the map of compiled JavaScript on through the map that it came with. */
  followsMaps?: boolean;
  /**
   * Set it if the project's aspect files, too, always pass through `weave` before they run. Around
   * advice that goes on after `proceed()` can then be split, which is faster.
   */
  weavesAspects?: boolean;
  /** @internal The entry point's folder. In the output folder, compiled code is what runs. */
  entryFolder?: string;
  /** @internal Answers what syntax cannot. Default: that of the project's `tsc` compiler. */
  checker?: CheckerProcess;
}

/** A project as seen by a tool that does not choose its files, but meets them. */
export interface Survey extends ProjectFiles {
  project: Project;
  /** Whether a file outside `node_modules` is the project's own, and not excluded. */
  isOwn(path: string): boolean;
}

/** @throws BuildError if the settings are wrong. */
export function survey(options: OnDemandOptions): Survey {
  const { cwd = '.', configFile, config, entryFolder } = options;
  const loaded = loadProject({ cwd, configFile, config });
  const hasSources = loaded.config.sources !== undefined || loaded.sources.length > 0;
  let project: Project = {
    ...loaded,
    sources: hasSources ? loaded.sources : [looseFiles(loaded.root)],
    // Code that the user's own compiler wrote goes by the names of its sources.
    roots: [...new Set([...loaded.roots, ...outputFolders(loaded)])],
  };
  if (options.aspectFiles) {
    const own = {
      aspects: undefined,
      aspectLibraries: undefined,
      weaver: project.config.weaver?.checker === false ? { checker: false } : undefined,
      logging: undefined,
    };
    project = { ...project, aop: undefined, config: { ...project.config, ...own, ...config } };
  }
  const outputs = outputFolders(project);
  const isCompiled = entryFolder !== undefined && outputs.some((dir) => isWithin(dir, entryFolder));
  let files = findProjectFiles(project);
  if (isCompiled) {
    const compiled = outputs.filter(isFolder).map(wholeFolder);
    project = { ...project, sources: [...project.sources, ...compiled] };
    files = preferCompiled(project, compiled, files);
  }
  const aspectFiles = options.aspectFiles?.map((file) => existingAspect(resolve(cwd, file)));
  return { project, ...files, ...(aspectFiles && { aspectFiles }), isOwn: ownership(project) };
}

/** A folder with no manifest may be anything, a home folder too, so it is not searched in depth. */
function looseFiles(root: string): SourceSet {
  const isProject = ['package.json', 'penweave.json'].some((name) => isFile(join(root, name)));
  const implied = { includes: isProject ? undefined : ['*'], excludes: ['**/.*/'] };
  return { ...wholeFolder(root), implied };
}

/** Compiled aspects import compiled modules, and so share their state with the program. */
function preferCompiled(project: Project, sources: SourceSet[], found: ProjectFiles): ProjectFiles {
  const compiled = findProjectFiles({ ...project, sources });
  const host = createHost(project);
  const names = new Set(compiled.aspectFiles.map((path) => host.identify(path).name));
  const uncompiled = found.aspectFiles.filter((path) => !names.has(host.identify(path).name));
  return { ...compiled, aspectFiles: [...uncompiled, ...compiled.aspectFiles] };
}

function existingAspect(path: string): string {
  if (isFile(path)) return realPath(path);
  return failConfig(`The aspect file "${path}" does not exist`, ['Check the path.']);
}

/** With no `sources` named, a script beside `src` is as much the project's own as those in it. */
function ownership(project: Project): Survey['isOwn'] {
  const { config, root, sources, weaveDirectories } = project;
  const named = config.sources ? sources : sources.map((set) => wholeFolder(set.root));
  const folders = [
    ...weaveDirectories,
    ...outputFolders(project),
    ...(config.sources ? [] : [root]),
  ];
  const sets = [...named, ...folders.map(wholeFolder)].map((set) => ({
    dir: set.dir,
    matchers: filtersOf(project, set).map((filter) => createMatcher(filter)),
  }));
  sets.sort((a, b) => b.dir.length - a.dir.length);
  return (path) => {
    const set = sets.find(({ dir }) => isWithin(dir, path));
    return set?.matchers.every((matcher) => matcher.matches(fileBehind(path))) ?? false;
  };
}
