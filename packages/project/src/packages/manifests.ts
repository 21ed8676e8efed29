import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decodeLoosely } from '@penweave/problems/internal';
import { readJsonFile } from '../files/json-file.ts';
import { ancestors, isFile } from '../files/paths.ts';
import { plugAndPlayPackage } from './plug-and-play.ts';

/** The parts of a package.json that the build reads. */
export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  main?: string;
  exports?: unknown;
  imports?: unknown;
  tsconfig?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

const TEXT_FIELDS = ['name', 'version', 'type', 'tsconfig'];

export function readManifest(dir: string): Manifest | undefined {
  const path = join(dir, 'package.json');
  if (!isFile(path)) return undefined;
  // Node takes a manifest with bytes that are not UTF-8, and fields of any type.
  const { value } = readJsonFile(path, decodeLoosely(readFileSync(path)));
  for (const key of TEXT_FIELDS) if (typeof value[key] !== 'string') delete value[key];
  return value;
}

/** The folder in which Node would find a package from `from`, with links left as they are. */
export function findPackage(name: string, from: string): string | undefined {
  const listed = plugAndPlayPackage(from)?.dependencies.get(name);
  if (listed) return listed;
  for (const dir of ancestors(from)) {
    if (basename(dir) === 'node_modules') continue;
    const candidate = join(dir, 'node_modules', name);
    if (isFile(join(candidate, 'package.json'))) return candidate;
  }
  return undefined;
}

/** The packages that a package may import at run time. */
export function runtimeDependencies(manifest: Manifest | undefined): string[] {
  const { dependencies, optionalDependencies, peerDependencies } = manifest ?? {};
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).sort();
}

export function isPenweavePackage(name: string): boolean {
  return name === 'penweave' || name.startsWith('@penweave/');
}

/** Reads each folder's manifest at most once. */
export class Manifests {
  readonly #byFolder = new Map<string, Manifest | undefined>();

  /** Every package.json that was looked for, found or not. */
  get consulted(): string[] {
    return Array.from(this.#byFolder.keys(), (dir) => join(dir, 'package.json'));
  }

  at(dir: string): Manifest | undefined {
    if (!this.#byFolder.has(dir)) this.#byFolder.set(dir, readManifest(dir));
    return this.#byFolder.get(dir);
  }

  /** The nearest manifest at or above a folder; with `key`, the nearest that has that key. */
  nearest(from: string, key?: keyof Manifest): { dir: string; manifest: Manifest } | undefined {
    for (const dir of ancestors(from)) {
      const manifest = this.at(dir);
      if (manifest && (key === undefined || manifest[key] !== undefined)) return { dir, manifest };
    }
    return undefined;
  }
}
