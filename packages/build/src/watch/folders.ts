import { lstatSync, readlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ProjectOptions } from '@penweave/project';
import {
  ancestors,
  findRoot,
  isFolder,
  isWithin,
  outputFolders,
  realPath,
  route,
  STATE_FOLDER,
} from '@penweave/project/internal';
import { scanSync } from '@penweave/scanner';
import type { Coordinator } from '../coordinator.ts';

/**
 * Folders are watched, not files, since a file that an editor replaces is a new file. An event
 * only starts a build, which finds out for itself what has changed.
 */
export function foldersToWatch(
  { projects, files }: Coordinator,
  options: ProjectOptions,
): Set<string> {
  const cwd = resolve(options.cwd ?? '.');
  const home = options.configFile ? dirname(resolve(cwd, options.configFile)) : findRoot(cwd);
  // An install shows in `node_modules` itself, so the packages in it need no watching.
  const isInstalled = (dir: string): boolean => /(?:^|\/)node_modules\//.test(route(home, dir));
  const trees = projects.flatMap(({ roots, sources }) => [
    ...roots,
    ...sources.map(({ dir }) => dir),
  ]);
  const libraries = projects.flatMap(({ config }) => config.aspectLibraries ?? []);
  const below = [...new Set([...trees, ...libraries])].filter(isFolder).flatMap((dir) => {
    const excludes = ['**/node_modules/', `**/${STATE_FOLDER}/`];
    const { dirs } = scanSync({ dir, excludes, onError: () => {} });
    return [dir, ...dirs.map((path) => resolve(dir, path))];
  });
  const settings = projects.flatMap(({ settingsFiles }) => settingsFiles);
  const holders = new Set([...files, ...trees, ...settings].map((path) => dirname(path)));
  // An edit to what a link leads to shows only in the folder of its target.
  const outputs = projects.flatMap(outputFolders);
  for (const path of [...files, ...settings]) {
    if (outputs.some((dir) => isWithin(dir, path)) || isInstalled(path)) continue;
    for (const target of linkTargets(path)) holders.add(dirname(target));
  }
  // Of a folder that is not there, the nearest that is will see it come.
  const existing = [...holders]
    .filter((dir) => !isInstalled(dir))
    .flatMap((dir) => [...ancestors(dir)].find(isFolder) ?? [])
    .filter((dir) => projects.some(({ root }) => root === dir) || !isWithin(dir, home));
  return new Set([home, ...below, ...existing]);
}

/** Each place that a link leads through, up to a file, or to where one is missing. */
function linkTargets(path: string): Set<string> {
  const targets = new Set<string>();
  try {
    for (let at = path; lstatSync(at, { throwIfNoEntry: false })?.isSymbolicLink();) {
      at = resolve(realPath(dirname(at)), readlinkSync(at));
      if (targets.has(at)) break;
      targets.add(at);
    }
  } catch {
    // The path has changed meanwhile, and that starts another build.
  }
  return targets;
}
