import { dirname, resolve } from 'node:path';
import type { ProjectOptions } from '@penweave/project';
import {
  ancestors,
  findRoot,
  isFolder,
  isWithin,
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
  const holders = new Set(
    [...files, ...trees, ...projects.flatMap(({ settingsFiles }) => settingsFiles)].map((path) =>
      dirname(path),
    ),
  );
  // Of a folder that is not there, the nearest that is will see it come.
  const existing = [...holders]
    .filter((dir) => !isInstalled(dir))
    .flatMap((dir) => [...ancestors(dir)].find(isFolder) ?? [])
    .filter((dir) => projects.some(({ root }) => root === dir) || !isWithin(dir, home));
  return new Set([home, ...below, ...existing]);
}
