import { dirname, isAbsolute, join } from 'node:path';
import { displayPath, failConfig } from '@penweave/problems/internal';
import { isAspectFile, isJavaScript } from '../files/kinds.ts';
import { isFile, isFolder, realPath, route } from '../files/paths.ts';
import { scanFolder } from '../files/scan-folder.ts';
import { findPackage, readManifest } from '../packages/manifests.ts';
import type { Project } from './project.ts';

/** An aspect file of an aspect library. */
export interface LibraryAspect {
  /** The real path. */
  path: string;
  /** The path through `node_modules/<name>`, which is the same under every package manager. */
  stablePath: string;
  /** If it is in a package: the package, and the specifier by which it exports the file. */
  package?: { name: string; dir: string; specifier?: string };
}

/** The aspect files of the project's `aspectLibraries`, in the order given. */
export function findLibraryAspects(project: Project): LibraryAspect[] {
  return (project.config.aspectLibraries ?? []).flatMap((entry) => {
    const shown = isAbsolute(entry) ? displayPath(entry, project.root) : entry;
    const refuse = (fault: string, note: string): never =>
      failConfig(
        `The aspect library "${shown}" ${fault}`,
        [note],
        project.locate('aspectLibraries', entry),
      );
    const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(entry) ?? [];
    const packageDir = isAbsolute(entry) ? undefined : findPackage(name, project.root);
    const place = packageDir ? join(packageDir, subpath) : entry;
    if (!isAbsolute(place) || !(isFile(place) || isFolder(place))) {
      refuse('cannot be found', 'It must be a file, a folder or an installed package.');
    }
    const files = isFile(place) ? [place].filter(isAspectFile) : aspectFilesIn(place);
    if (files.length === 0) {
      refuse('holds no aspects', 'Aspects are in files named like "audit.aspect.js".');
    }
    if (!packageDir) return files.map((path) => ({ path: realPath(path), stablePath: path }));

    const { exports } = readManifest(packageDir) ?? {};
    const found = files.map((path) => {
      const exported = exportedAs(exports, `./${route(packageDir, path)}`);
      const specifier = exported && name + exported.slice(1);
      const owner = { name, dir: realPath(packageDir), specifier };
      return { path: realPath(path), stablePath: path, package: owner };
    });
    // A package may hold each aspect more than once, as in an ESM and a CommonJS build.
    const open = found.filter((aspect) => aspect.package.specifier !== undefined);
    return open.length > 0 ? open : found;
  });
}

/** Compiled aspects where there are any, since a library often ships its sources beside them. */
function aspectFilesIn(dir: string): string[] {
  const { files } = scanFolder({
    dir,
    includes: ['**/*.aspect.*'],
    excludes: ['**/node_modules/'],
  });
  const all = files.filter(isAspectFile).map((file) => join(dir, file));
  return all.some(isJavaScript) ? all.filter(isJavaScript) : all;
}

/** The subpath (`.` or `./x`) under which a package's `exports` offer a file. */
function exportedAs(exports: unknown, file: string): string | undefined {
  if (exports == null) return file;
  const hasSubpaths = Object.keys(Object(exports)).some((key) => key.startsWith('.'));
  for (const [subpath, entry] of Object.entries(hasSubpaths ? Object(exports) : { '.': exports })) {
    const [before, after] = targetOf(entry)?.split('*') ?? [];
    if (before === undefined) continue;
    if (after === undefined) {
      if (before === file) return subpath;
    } else if (file.startsWith(before) && file.endsWith(after)) {
      return subpath.replace('*', () => file.slice(before.length, file.length - after.length));
    }
  }
  return undefined;
}

function targetOf(entry: unknown): string | undefined {
  if (typeof entry === 'string' || entry == null) return entry ?? undefined;
  return Object.entries(entry)
    .filter(([condition]) => /^(?:node|import|module-sync|default|\d+)$/.test(condition))
    .map(([, target]) => targetOf(target))
    .find((target) => target !== undefined);
}

/** Whether an importer at `path` reaches the library's package by its name. */
export function reachesByName(aspect: LibraryAspect, path: string): boolean {
  const found = aspect.package?.specifier && findPackage(aspect.package.name, dirname(path));
  return Boolean(found && realPath(found) === aspect.package?.dir);
}
