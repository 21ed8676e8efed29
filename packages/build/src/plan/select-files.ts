import { basename, dirname, join, resolve } from 'node:path';
import { locateProblems } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import type { ProjectOptions } from '@penweave/project';
import { loadProject, realPath } from '@penweave/project/internal';
import { Store } from '../state/store.ts';
import { makePlan } from './make-plan.ts';
import type { Unit } from './unit.ts';
import { whySelected } from './why-selected.ts';

/** The files that a build's scan selects. Paths are absolute. */
export interface FileSelection {
  /** Files that only an import brings in from the source path are not among these. */
  files: Pick<Unit, 'path' | 'role' | 'origin' | 'output'>[];
  /** What the scan found wrong, such as a pattern that matches nothing. */
  problems: LocatedProblem[];
  /** Whether a file is selected, and the pattern or rule that decided, as sentences. */
  why(path: string): Promise<{ selected: boolean; reasons: string[] }>;
}

/**
 * Says what a build would take in, without reading a source or writing anything.
 *
 * @throws BuildError if the settings are wrong.
 */
export function selectFiles(options: ProjectOptions = {}): FileSelection {
  const project = loadProject(options, 'building');
  const ledger = Store.of(project).readLedger(undefined);
  const plan = makePlan(project, (path) => ledger.has(path));
  return {
    files: Array.from(plan.units.values(), ({ path, role, origin, output }) => ({
      path,
      role,
      origin,
      output,
    })),
    problems: locateProblems(plan.problems),
    why(given) {
      const path = resolve(options.cwd ?? '.', given);
      return whySelected(project, plan, join(realPath(dirname(path)), basename(path)));
    },
  };
}
