import { dirname, resolve } from 'node:path';
import {
  candidatePaths,
  deepestHolder,
  isRelative,
  outputFolders,
  relativeSpecifier,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { outputPathOf, referenceHolding } from '../plan/output-path.ts';
import type { Plan } from '../plan/plan.ts';
import type { Unit } from '../plan/unit.ts';
import { replaceSpecifiers, stemOf } from '../text/specifiers.ts';

/** Respells the imports that lead into another root or project, to fit the output. */
export function redirectAcrossRoots(
  { project, plan }: { project: Project; plan: Plan },
  unit: Unit,
  text: string,
): string {
  const { roots, references } = project;
  if (
    (roots.length < 2 && !references) ||
    unit.origin === 'dependency' ||
    unit.output === unit.path
  )
    return text;
  const home = deepestHolder(roots, unit.path);
  const isSplit = outputFolders(project).length > 1;
  return replaceSpecifiers(text, (specifier) => {
    if (!isRelative(specifier)) return specifier;
    const written = resolve(dirname(unit.path), specifier);
    const target = isSplit ? (inAnyRoot(project, plan, specifier, unit.path) ?? written) : written;
    if (deepestHolder(roots, target) === home && !referenceHolding(project, target))
      return specifier;
    const output = outputPathOf(project, target);
    const isRight = output === undefined || output === resolve(dirname(unit.output!), specifier);
    return isRight ? specifier : relativeSpecifier(unit.output!, output);
  });
}

const stemsByPlan = new WeakMap<Plan, Set<string>>();

/** To an import the roots are one folder, even where their outputs are not. */
function inAnyRoot(
  project: Project,
  plan: Plan,
  specifier: string,
  importer: string,
): string | undefined {
  if (!stemsByPlan.has(plan)) stemsByPlan.set(plan, new Set(Array.from(plan.units.keys(), stemOf)));
  const stems = stemsByPlan.get(plan)!;
  return candidatePaths(project, specifier, importer).find((path) => stems.has(stemOf(path)));
}
