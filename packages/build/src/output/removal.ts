import { readdirSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { ancestors, deepestHolder, isWithin, realPath, statOf } from '@penweave/project/internal';
import type { TrackedFiles } from '@penweave/project/internal';
import { LINK, PENDING } from '../state/store.ts';
import { isLink } from './links.ts';

/** Whether a link leads a folder of the output to some place outside it. */
export function isDetour(dir: string, folders: readonly string[]): boolean {
  if (deepestHolder(folders, dir) === undefined) return false;
  const real = realPath(dir);
  return !folders.some((folder) => isWithin(realPath(folder), real));
}

/** Whether a path still holds what the ledger says that a build wrote. Nothing else is removed. */
export function isAsWritten(
  [path, entry]: readonly [string, string],
  folders: readonly string[],
  files: TrackedFiles,
): boolean {
  const isSame =
    entry === LINK
      ? isLink(path)
      : statOf(path)?.isFile() === true && (entry === PENDING || files.hash(path) === entry);
  // Through a link, a resource's copy is the resource itself.
  return isSame && !isDetour(dirname(path), folders);
}

/** Removes a folder of the output if it is empty, and so on upwards, short of the output folder. */
export function pruneEmpty(from: string, folders: readonly string[]): void {
  const top = deepestHolder(folders, from);
  if (top === undefined || isDetour(from, folders)) return;
  for (const dir of ancestors(from)) if (dir === top || !removeIfEmpty(dir)) return;
}

/** Says whether the folder is gone. An empty one that will not go does no harm. */
export function removeIfEmpty(dir: string): boolean {
  if (isLink(dir)) return false;
  try {
    if (!statOf(dir)) return true;
    if (readdirSync(dir).length > 0) return false;
    rmdirSync(dir);
    return true;
  } catch {
    return false;
  }
}
