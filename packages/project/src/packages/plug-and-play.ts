// Under Yarn's Plug'n'Play there is no `node_modules`. Packages lie in zip files, which Yarn has
// taught `fs` to read, and a table says where each package finds its dependencies.
import { existsSync } from 'node:fs';
import { Module } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

interface Locator {
  name: string | null;
  reference: string | null;
}

/** The part of Yarn's `pnpapi` that is used here. */
interface Table {
  findPackageLocator(path: string): Locator | null;
  getLocator(name: string, reference: string | [string, string]): Locator;
  getPackageInformation(locator: Locator): {
    packageLocation: string;
    packageDependencies: Map<string, string | [string, string] | null>;
  };
  resolveToUnqualified(request: 'pnpapi', issuer: null): string;
}

/** A package in Yarn's table. */
export interface PlugAndPlayPackage {
  dir: string;
  /** The folder of each package that it may import. */
  dependencies: ReadonlyMap<string, string>;
}

export const isPlugAndPlay: boolean = process.versions.pnp !== undefined;

const tableAt = (dir: string): Table | null | undefined =>
  (Module as { findPnpApi?(path: string): Table | null }).findPnpApi?.(join(dir, '/'));

const known = new WeakMap<object, PlugAndPlayPackage>();

/** The package that holds a folder, if Plug'n'Play is in charge of it. */
export function plugAndPlayPackage(dir: string): PlugAndPlayPackage | undefined {
  const table = isPlugAndPlay ? tableAt(dir) : undefined;
  const locator = table?.findPackageLocator(join(dir, '/'));
  if (!table || !locator) return undefined;
  const entry = table.getPackageInformation(locator);
  if (!known.has(entry)) {
    const dependencies = new Map<string, string>();
    for (const [name, reference] of entry.packageDependencies) {
      // A peer that nothing provides has none.
      if (reference === null) continue;
      const { packageLocation } = table.getPackageInformation(table.getLocator(name, reference));
      dependencies.set(name, resolve(packageLocation));
    }
    known.set(entry, { dir: resolve(entry.packageLocation), dependencies });
  }
  return known.get(entry);
}

/** The flags that give a project's Plug'n'Play to a thread or process that inherits no others. */
export function plugAndPlayFlags(dir: string): string[] {
  const table = isPlugAndPlay && (tableAt(fileURLToPath(import.meta.url)) ?? tableAt(dir));
  const runtime = table && table.resolveToUnqualified('pnpapi', null);
  if (!runtime) return [];
  const hooks = join(dirname(runtime), '.pnp.loader.mjs');
  const forImports = ['--experimental-loader', pathToFileURL(hooks).href, '--no-warnings'];
  return ['--require', runtime, ...(existsSync(hooks) ? forImports : [])];
}
