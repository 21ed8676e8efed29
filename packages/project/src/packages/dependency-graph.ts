import { realPath } from '../files/paths.ts';
import { findPackage, isPenweavePackage, readManifest, runtimeDependencies } from './manifests.ts';

/** An installed package. */
export interface Installed {
  /** The name by which it is imported. */
  name: string;
  version: string;
  /** Its real folder. */
  dir: string;
  /** What it imports, by name, as Node finds it from `dir`. */
  dependencies: Map<string, Installed>;
  dependents: Installed[];
}

/**
 * The packages that these names lead to from a folder, directly or not.
 *
 * @param isOpaque Whether a package's own dependencies are of no interest.
 */
export function installedPackages(
  from: string,
  names: readonly string[],
  isOpaque: (dir: string) => boolean,
): Installed[] {
  const byFolder = new Map<string, Installed>();
  const wanted = new Map<Installed, string[]>();
  const find = (name: string, importer: string): Installed | undefined => {
    const found = findPackage(name, importer);
    if (found === undefined) return undefined;
    const dir = realPath(found);
    if (!byFolder.has(dir)) {
      const manifest = readManifest(dir);
      const version = manifest?.version ?? '0.0.0';
      const installed: Installed = { name, version, dir, dependencies: new Map(), dependents: [] };
      byFolder.set(dir, installed);
      if (!isPenweavePackage(name) && !isOpaque(dir))
        wanted.set(installed, runtimeDependencies(manifest));
    }
    return byFolder.get(dir);
  };

  for (const name of names) find(name, from);
  // A map's iteration takes in the entries that are added meanwhile.
  for (const [installed, dependencies] of wanted) {
    for (const name of dependencies) {
      const dependency = find(name, installed.dir);
      if (!dependency) continue;
      installed.dependencies.set(name, dependency);
      dependency.dependents.push(installed);
    }
  }
  return [...byFolder.values()];
}
