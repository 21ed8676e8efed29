import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ancestors, isFile, isFolder, isWithin, realPath } from '../files/paths.ts';
import { findPackage, isPenweavePackage, Manifests, runtimeDependencies } from './manifests.ts';

/** A package that `weaveDependencies` selects, with its real folder. */
export interface WovenPackage {
  name: string;
  dir: string;
}

export const isWildcard = (entry: string): boolean => entry.includes('*');

/** Whether an entry of `weaveDependencies` selects a name. A `*` stays within one part of it. */
export function selectsPackage(entry: string, name: string): boolean {
  if (!isWildcard(entry)) return entry === name;
  const parts = entry.split('*').map((part) => part.replaceAll(/\W/g, '\\$&'));
  // Advice on the code that runs advice would never end.
  return !isPenweavePackage(name) && new RegExp(`^${parts.join('[^/]*')}$`).test(name);
}

/** The selected packages that a project can import, and those that these can import in turn. */
export function wovenPackages(root: string, entries: readonly string[] = []): WovenPackage[] {
  if (entries.length === 0) return [];
  const manifests = new Manifests();
  const found = new Map<string, WovenPackage>();
  const add = (name: string, from: string): void => {
    const link = entries.some((entry) => selectsPackage(entry, name)) && findPackage(name, from);
    if (!link) return;
    const dir = realPath(link);
    // npm links every package of a workspace at its top, the project's own among them.
    if (entries.includes(name) || !isWithin(dir, root)) found.set(`${name} ${dir}`, { name, dir });
  };
  const declared = runtimeDependencies(manifests.nearest(root)?.manifest);
  for (const name of [...entries.filter((entry) => !isWildcard(entry)), ...declared])
    add(name, root);
  for (const entry of entries.filter(isWildcard))
    for (const name of importableNames(root, entry, manifests)) add(name, root);
  // A map's iteration takes in the entries that are added meanwhile.
  for (const { dir } of found.values())
    for (const name of runtimeDependencies(manifests.at(dir))) add(name, dir);
  return [...found.values()];
}

/** `weaveDependencies` with each wildcard replaced by the names that it selects. */
export function wovenNames(root: string, entries: readonly string[] = []): string[] {
  const selected = entries.some(isWildcard) ? wovenPackages(root, entries) : [];
  const exact = entries.filter((entry) => !isWildcard(entry));
  return [...new Set([...exact, ...selected.map(({ name }) => name)])];
}

/** A workspace lets a package import a sibling that it does not declare, but not an application. */
function importableNames(root: string, entry: string, manifests: Manifests): string[] {
  const namesIn = (dir: string): string[] => (isFolder(dir) ? readdirSync(dir).sort() : []);
  return Array.from(ancestors(root), (dir) => join(dir, 'node_modules')).flatMap((modules) =>
    namesIn(modules)
      .flatMap((name) =>
        name.startsWith('@') ? namesIn(join(modules, name)).map((own) => `${name}/${own}`) : name,
      )
      .filter((name) => {
        if (!selectsPackage(entry, name)) return false;
        const dir = join(modules, name);
        const { exports, main } = manifests.at(dir) ?? {};
        return exports || main || ['index.js', 'index.ts'].some((file) => isFile(join(dir, file)));
      }),
  );
}
