import { basename, dirname } from 'node:path';
import { candidatePaths, isCode, isDeclaration, Manifests } from '@penweave/project/internal';
import type { Services } from '../context/services.ts';
import { stemOf } from '../text/specifiers.ts';

/**
 * These files, and the sources that may import one of them, directly or not. Where it cannot
 * tell, it says too many.
 */
export function withDependents(services: Services, paths: Iterable<string>): Set<string> {
  const { build, findings } = services;
  const found = new Set(paths);
  if (found.size === 0) return found;
  const { project, sources } = build;
  if (hasHiddenRoutes(services)) return new Set([...found, ...sources]);

  const self = new Manifests().nearest(project.root)?.manifest.name;
  const importers = new Map<string, string[]>();
  const stems = new Map<string, string[]>();
  for (const path of sources) {
    for (const specifier of findings.records.get(path)!.imports) {
      // A package's own `imports` and `exports` could lead to any of its files.
      if (specifier.startsWith('#') || `${specifier}/`.startsWith(`${self}/`)) found.add(path);
      const key = `${dirname(path)}\0${specifier}`;
      if (!stems.has(key)) stems.set(key, candidatePaths(project, specifier, path).map(stemOf));
      for (const stem of stems.get(key)!) {
        if (!importers.has(stem)) importers.set(stem, []);
        importers.get(stem)!.push(path);
      }
    }
  }
  for (const path of found) {
    const isGlobal =
      findings.records.get(path)?.isGlobal || build.previous?.units.get(path)?.isGlobal;
    if (isGlobal) return new Set([...found, ...sources]);
    for (const importer of importers.get(stemOf(path)) ?? []) found.add(importer);
  }
  return found;
}

/** Whether one source might reach another in a way that its specifiers do not show. */
function hasHiddenRoutes({ build, program }: Services): boolean {
  const { project, plan } = build;
  const isUnbuiltCode = (path: string): boolean =>
    (isCode(path) || isDeclaration(path)) &&
    !plan.units.has(path) &&
    path.startsWith(project.root) &&
    !path.slice(project.root.length).includes('node_modules');
  return (
    project.compilerOptions.moduleSuffixes !== undefined ||
    program.inputs.some(isUnbuiltCode) ||
    build.units.some(({ origin, path }) => origin === 'source' && basename(path) === 'package.json')
  );
}
