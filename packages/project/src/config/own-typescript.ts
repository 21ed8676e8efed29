import { dirname } from 'node:path';
import { ancestors, isWithin } from '../files/paths.ts';
import { findPackage, readManifest } from '../packages/manifests.ts';

/** The release of TypeScript that a project's own `tsc` is. */
export interface OwnTypeScript {
  /** The folder of the package. */
  dir: string;
  version: string;
  major: number;
}

/** @param from The folder of the tsconfig. */
export function findOwnTypeScript(from: string): OwnTypeScript | undefined {
  const dir = findPackage('typescript', from);
  const version = dir && readManifest(dir)?.version;
  if (!dir || typeof version !== 'string') return undefined;
  const major = Number.parseInt(version);
  // TypeScript 7 may be there only because Penweave brought it.
  const installer = dirname(dirname(dir));
  const mayList = (folder: string): boolean => folder === from || isWithin(installer, folder);
  const isOwn = major < 7 || [...ancestors(from)].filter(mayList).some(listsTypeScript);
  return isOwn ? { dir, version, major } : undefined;
}

function listsTypeScript(dir: string): boolean {
  const { dependencies, devDependencies } = readManifest(dir) ?? {};
  return 'typescript' in { ...dependencies, ...devDependencies };
}
