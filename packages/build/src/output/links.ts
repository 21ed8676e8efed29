import { lstatSync, readlinkSync, symlinkSync, unlinkSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { isFolder } from '@penweave/project/internal';

export function isLink(path: string): boolean {
  return (
    isFolder(dirname(path)) && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true
  );
}

export function isLinkTo(path: string, target: string): boolean {
  return isLink(path) && resolve(dirname(path), readlinkSync(path)) === target;
}

export function areLinksInPlace(links: ReadonlyMap<string, string>): boolean {
  return [...links].every(([path, target]) => isLinkTo(path, target));
}

/** Relative, so that the project can move. On Windows it is a junction, which is absolute. */
export function makeLink(path: string, target: string): void {
  if (isLink(path)) unlinkSync(path);
  symlinkSync(relative(dirname(path), target), path, 'junction');
}
