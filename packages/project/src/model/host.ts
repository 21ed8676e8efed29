import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { BuildError } from '@penweave/problems';
import type { ModuleIdentity, WeaverHost } from '@penweave/weaver';
import { decode } from '../files/decode.ts';
import { isFile } from '../files/paths.ts';
import { findPackage, Manifests } from '../packages/manifests.ts';
import { identify } from './identify.ts';
import { encodingOf } from './load.ts';
import type { Project } from './project.ts';
import { createResolver } from './resolve.ts';

/** The weaver's view of a project. It remembers what it looks up: make a new one to refresh. */
export interface ProjectHost extends WeaverHost {
  /**
   * How Node runs a file: by its extension, else by the `type` of its package. Gives `undefined`
   * where only the file's syntax can tell.
   */
  format(path: string): 'module' | 'commonjs' | undefined;
  /** The package.json files that the answers so far rest on, found or not. */
  manifestsConsulted(): string[];
}

/**
 * Makes the host through which a weaver reads, resolves and names a project's files.
 *
 * @param read Replaces reading from the disk. It may throw a `BuildError` for a file it refuses.
 */
export function createHost(project: Project, read?: WeaverHost['read']): ProjectHost {
  const manifests = new Manifests();
  const identities = new Map<string, ModuleIdentity>();
  const readText =
    read ??
    ((path) =>
      isFile(path) ? decode(readFileSync(path), path, encodingOf(project, path)) : undefined);
  return {
    read(path) {
      try {
        return readText(path);
      } catch (error) {
        // Whoever weaves that file reports it; to a reader of types it is as good as missing.
        if (error instanceof BuildError) return undefined;
        throw error;
      }
    },
    resolve: createResolver(project),
    identify(path) {
      if (!identities.has(path)) identities.set(path, identify(project, manifests, path));
      return identities.get(path)!;
    },
    packageVersion(name) {
      const dir = findPackage(name, project.root);
      return dir && (manifests.at(dir)?.version ?? '0.0.0');
    },
    format(path) {
      if (/\.[cm][jt]s$/.test(path)) return /\.m[jt]s$/.test(path) ? 'module' : 'commonjs';
      const { type } = manifests.nearest(dirname(path))?.manifest ?? {};
      return type === 'module' || type === 'commonjs' ? type : undefined;
    },
    manifestsConsulted: () => manifests.consulted,
  };
}
