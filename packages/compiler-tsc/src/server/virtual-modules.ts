// TypeScript's process reads neither Yarn's table nor its zip files. So under Plug'n'Play it asks
// this one about files, and is shown a `node_modules` of links in every package.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { isFile, isFolder, isPlugAndPlay, plugAndPlayPackage } from '@penweave/project/internal';
import type * as Fs from 'typescript/fs';

/** A path that only this process can read, or the names in a folder that is made up. */
type Place = string | string[];

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** Gives nothing for a path that the disk has as it is. */
function placeOf(path: string): Place | undefined {
  for (const { index } of path.matchAll(/\/node_modules(?=\/|$)/g)) {
    const holder = path.slice(0, index);
    const owner = plugAndPlayPackage(holder);
    if (owner?.dir !== resolve(holder)) continue;
    const inner = path.slice(index).replace(/^\/node_modules\/?/, '');
    const [name = ''] = /^(?:@[^/]+\/)?[^/]*/.exec(inner)!;
    const target = owner.dependencies.get(name);
    if (target === undefined) return namesIn([...owner.dependencies.keys()], inner);
    const linked = slashed(target) + inner.slice(name.length);
    return placeOf(linked) ?? linked;
  }
  return /\.zip\/|\/__virtual__\//.test(path) ? path : undefined;
}

function namesIn(packages: string[], scope: string): string[] | undefined {
  const prefix = scope && `${scope}/`;
  const inside = packages.filter((name) => name.startsWith(prefix));
  const names = new Set(inside.map((name) => name.slice(prefix.length).split('/')[0]!));
  return names.size > 0 ? [...names] : undefined;
}

function entriesOf(place: Place): Fs.FileSystemEntries {
  if (Array.isArray(place)) return { files: [], directories: place, symlinks: undefined };
  const all = isFolder(place) ? readdirSync(place, { withFileTypes: true }) : [];
  const names = (wantsFolders: boolean): string[] =>
    all.filter((entry) => entry.isDirectory() === wantsFolders).map(({ name }) => name);
  return { files: names(false), directories: names(true), symlinks: undefined };
}

/** TypeScript's callbacks for files, where the project needs any. */
export function virtualModules(): Fs.FileSystemCallbacks | undefined {
  if (!isPlugAndPlay) return undefined;
  const { serverFS }: typeof Fs = createRequire(import.meta.url)('typescript/fs');
  const useOS: typeof Fs.serverFS.useOS = serverFS.useOS;
  const answer =
    <Answer>(give: (place: Place, path: string) => Answer) =>
    (path: string): Answer | typeof useOS => {
      const place = placeOf(path);
      return place === undefined ? useOS : give(place, path);
    };
  const holdsFile = (place: Place): place is string => !Array.isArray(place) && isFile(place);
  return {
    directoryExists: answer((place) => Array.isArray(place) || isFolder(place)),
    fileExists: answer(holdsFile),
    getAccessibleEntries: answer(entriesOf),
    readFile: answer((place) => (holdsFile(place) ? readFileSync(place, 'utf8') : undefined)),
    realpath: answer((place, path) => (Array.isArray(place) ? path : place)),
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  };
}

/** The same callbacks for a client that speaks the protocol itself. */
export function callbackAnswerer():
  | { flags: string[]; answer(method: string, path: unknown): object | undefined }
  | undefined {
  const given = Object.entries(virtualModules() ?? {});
  const callbacks = new Map(given.filter(([, callback]) => typeof callback === 'function'));
  if (callbacks.size === 0) return undefined;
  return {
    flags: [`--callbacks=${[...callbacks.keys()].join(',')}`],
    answer(method, path) {
      if (!callbacks.has(method)) return undefined;
      const value: unknown = callbacks.get(method)(path);
      if (typeof value === 'symbol') return { kind: 'useOS' };
      return value === undefined ? { kind: 'missing' } : { kind: 'value', value };
    },
  };
}
