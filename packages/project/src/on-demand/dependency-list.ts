import { sep } from 'node:path';
import type { Problem } from '@penweave/problems';
import { didYouMean } from '@penweave/problems/internal';
import { isWithin } from '../files/paths.ts';
import type { Project } from '../model/project.ts';
import { installedPackages } from '../packages/dependency-graph.ts';
import { Manifests, runtimeDependencies } from '../packages/manifests.ts';
import { isWildcard, selectsPackage, wovenPackages } from '../packages/woven-packages.ts';

/** The packages to weave, as plain data. */
export type DependencyList = 'all' | { names: string[]; folders: string[] };

const MODULES = `${sep}node_modules${sep}`;

/** Folders count beside names, since a linked or aliased package does not lie under its name. */
export function listDependencies({ config, root }: Project): DependencyList {
  const names = config.weaveDependencies ?? [];
  return { names, folders: wovenPackages(root, names).map(({ dir }) => dir) };
}

/** Only a warning, since a package that the manifest does not lead to may still be loaded. */
export function missingDependencies({ config, root, locate }: Project): Problem[] {
  const entries = config.weaveDependencies ?? [];
  const near = wovenPackages(root, entries);
  const indirect = entries.filter((entry) => !near.some(({ name }) => selectsPackage(entry, name)));
  if (indirect.length === 0) return [];
  const declared = runtimeDependencies(new Manifests().nearest(root)?.manifest);
  const known = installedPackages(root, declared, () => false).map(({ name }) => name);
  return indirect
    .filter((name) => !known.some((each) => selectsPackage(name, each)))
    .map((name) => ({
      id: 'dependency-not-installed',
      severity: 'warning',
      message: notInstalled(name),
      span: locate('weaveDependencies', name),
      notes: didYouMean(name, known),
    }));
}

export function notInstalled(entry: string): string {
  const fault = isWildcard(entry) ? 'matches no installed package' : 'is not installed';
  return `"${entry}" in "weaveDependencies" ${fault}`;
}

/** Whether a file is in a `node_modules` other than one that holds the project itself. */
export function isInstalled(root: string, path: string): boolean {
  return path.includes(MODULES, isWithin(root, path) ? root.length : 0);
}

/** Whether a file is in a listed package. Its path alone decides. */
export function isListed(list: DependencyList, path: string): boolean {
  if (list === 'all') return true;
  if (list.folders.some((dir) => isWithin(dir, path) && !isInstalled(dir, path))) return true;
  const at = path.lastIndexOf(MODULES);
  const inner = at < 0 ? '' : path.slice(at + MODULES.length).replaceAll(sep, '/');
  const name = /^(?:@[^/]+\/)?[^/]+(?=\/)/.exec(inner)?.[0];
  return list.names.some(
    (entry) => inner.startsWith(`${entry}/`) || (name !== undefined && selectsPackage(entry, name)),
  );
}
