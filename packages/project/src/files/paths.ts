import { realpathSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { noteProbe } from './observations.ts';

/** An empty, `.` or `..` segment. */
const DETOUR = /[\\/]\.{0,2}(?:[\\/]|$)/;

/** The '/'-separated route from a folder to a path. */
export function route(from: string, to: string): string {
  // A build asks for thousands of routes, nearly all of which lead straight down.
  const isBelow = to[from.length] === sep && to.startsWith(from) && !DETOUR.test(to);
  return (isBelow ? to.slice(from.length + 1) : relative(from, to)).replaceAll(sep, '/');
}

/** Whether `path` is `dir` or lies below it. Both are absolute and normalised. */
export function isWithin(dir: string, path: string): boolean {
  if (sep === '/') return path === dir || path.startsWith(dir === '/' ? dir : `${dir}/`);
  const way = relative(dir, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The deepest of the folders that holds `path`. */
export function deepestHolder(dirs: readonly string[], path: string): string | undefined {
  let deepest: string | undefined;
  for (const dir of dirs) {
    if (dir.length > (deepest?.length ?? -1) && isWithin(dir, path)) deepest = dir;
  }
  return deepest;
}

/** The deepest folder that holds all of these. */
export function commonFolder(dirs: readonly string[]): string {
  const above = [...ancestors(dirs[0]!)];
  return above.find((candidate) => dirs.every((dir) => isWithin(candidate, dir))) ?? above.at(-1)!;
}

/** How a module at `importer` names `target`. */
export function relativeSpecifier(importer: string, target: string): string {
  const way = route(dirname(importer), target);
  return way === '..' || way.startsWith('../') ? way : `./${way}`;
}

/** A folder, then each folder above it. */
export function* ancestors(dir: string): Generator<string> {
  for (let current = dir, last = ''; current !== last; current = dirname(current)) {
    yield (last = current);
  }
}

/** The last is for a name with a NUL in it. */
const NO_SUCH_PATH = ['ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

export function statOf(path: string): Stats | undefined {
  let stats: Stats | undefined;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!NO_SUCH_PATH.includes(code ?? '')) throw error;
  }
  noteProbe(path, stats);
  return stats;
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() === true;
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

/** Resolves links in the part of a path that exists. */
export function realPath(path: string): string {
  if (statOf(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
