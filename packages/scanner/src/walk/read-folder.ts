import { readdir, readdirSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { ScanError } from '../scan-error.ts';
import type { Folder, Item, Walk } from './walk.ts';

const WITH_TYPES = { withFileTypes: true } as const;

export function isFolder(item: Item): item is Folder {
  return typeof item !== 'string' && !(item instanceof ScanError);
}

export function readFolderSync(walk: Walk, folder: Folder): Item[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder.absolute, WITH_TYPES);
  } catch (error) {
    return walk.failed(folder, error);
  }
  return walk.list(folder, entries);
}

/** A failure is one of the items. */
export function readFolder(walk: Walk, folder: Folder, done: (items: Item[]) => void): void {
  readdir(folder.absolute, WITH_TYPES, (error, entries) => {
    done(error ? walk.failed(folder, error) : walk.list(folder, entries));
  });
}
