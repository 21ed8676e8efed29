import { dirname, join, relative, resolve } from 'node:path';
import { deepestHolder, isRelative, relativeSpecifier } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { Unit } from '../plan/unit.ts';
import { replaceSpecifiers } from '../text/specifiers.ts';

/** Roots merge in the output, so an import that leads from one into another must be respelled. */
export function redirectAcrossRoots(project: Project, unit: Unit, text: string): string {
  const { roots, outDir } = project;
  if (roots.length < 2 || unit.origin === 'dependency' || unit.output === unit.path) return text;
  const home = deepestHolder(roots, unit.path);
  return replaceSpecifiers(text, (specifier) => {
    if (!isRelative(specifier)) return specifier;
    const target = resolve(dirname(unit.path), specifier);
    const root = deepestHolder(roots, target);
    if (root === undefined || root === home) return specifier;
    return relativeSpecifier(unit.output!, join(outDir, relative(root, target)));
  });
}
