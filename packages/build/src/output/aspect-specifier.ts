import { reachesByName, relativeSpecifier } from '@penweave/project/internal';
import type { Plan } from '../plan/plan.ts';

/** How a file of the output imports a source, an aspect or any other file. */
export function aspectSpecifier(plan: Plan, importer: string, path: string): string {
  const { units, libraries } = plan;
  const library = libraries.find((aspect) => aspect.path === path);
  const unit = units.get(path);
  if (unit?.output && !(library && unit.origin === 'dependency'))
    return relativeSpecifier(importer, unit.output);
  if (library && reachesByName(library, importer)) return library.package!.specifier!;
  return relativeSpecifier(importer, library?.stablePath ?? path);
}
