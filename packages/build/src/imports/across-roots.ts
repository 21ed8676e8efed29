import { dirname, resolve } from 'node:path';
import { deepestHolder, isRelative, relativeSpecifier } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { outputPathOf, referenceHolding } from '../plan/output-path.ts';
import type { Unit } from '../plan/unit.ts';
import { replaceSpecifiers } from '../text/specifiers.ts';

/** Roots merge in the output, so an import that leads from one into another must be respelled. */
export function redirectAcrossRoots(project: Project, unit: Unit, text: string): string {
  const { roots, references } = project;
  if (
    (roots.length < 2 && !references) ||
    unit.origin === 'dependency' ||
    unit.output === unit.path
  )
    return text;
  const home = deepestHolder(roots, unit.path);
  return replaceSpecifiers(text, (specifier) => {
    if (!isRelative(specifier)) return specifier;
    const target = resolve(dirname(unit.path), specifier);
    if (deepestHolder(roots, target) === home && !referenceHolding(project, target))
      return specifier;
    const output = outputPathOf(project, target);
    const isRight = output === undefined || output === resolve(dirname(unit.output!), specifier);
    return isRight ? specifier : relativeSpecifier(unit.output!, output);
  });
}
