// The project knows a file by one path. Node may reach it by another, through a link.
import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isWithin } from '@penweave/project/internal';

/** How Node treats links in this process. */
export interface Links {
  /** Whether a module may go by a path that leads through a link. */
  arePreserved: boolean;
  /** The path by which all of the program goes, if that is a link to the project's root. */
  rootAlias?: string;
}

export function readLinks(root: string): Links {
  const { NODE_OPTIONS = '', NODE_PRESERVE_SYMLINKS, NODE_PRESERVE_SYMLINKS_MAIN } = process.env;
  const flags = `${process.execArgv.join(' ')} ${NODE_OPTIONS}`.replaceAll('_', '-');
  const inModules = NODE_PRESERVE_SYMLINKS === '1' || /--preserve-symlinks(?!-)/.test(flags);
  const inMain = NODE_PRESERVE_SYMLINKS_MAIN === '1' || flags.includes('--preserve-symlinks-main');
  // Node's own config file may hold either flag.
  const arePreserved = inModules || inMain || flags.includes('config-file');
  return { arePreserved, rootAlias: inModules && inMain ? aliasOf(followed(root)) : undefined };
}

function aliasOf(root: string): string | undefined {
  for (let dir = resolve(process.argv[1] ?? '.'); dir !== dirname(dir); dir = dirname(dir))
    if (followed(dir) === root) return dir === root ? undefined : dir;
  return undefined;
}

/** A path with its links followed. One that leads to no file stays as it is. */
export function followed(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The same place below another folder. A path outside `from` stays as it is. */
export function moved(path: string, from: string | undefined, to: string | undefined): string {
  return from && to && isWithin(from, path) ? to + path.slice(from.length) : path;
}
