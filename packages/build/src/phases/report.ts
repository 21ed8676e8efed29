import { locateProblems } from '@penweave/problems';
import type { LocatedProblem, Problem } from '@penweave/problems';
import { applyLimits, applySettings, INVALID_CONFIG, isError } from '@penweave/problems/internal';
import type { Project } from '@penweave/project/internal';
import type { Services } from '../context/services.ts';
import type { Processing } from '../state/state.ts';
import type { Check } from './check.ts';

/** Every problem of the program so far, as the user will see it. */
export function gatherProblems(
  { build, findings, program }: Services,
  processing: Processing | undefined,
  check: Check | undefined,
): LocatedProblem[] {
  const { project, plan } = build;
  const { augmentations, session } = program;
  const all = [
    ...plan.problems,
    ...findings.general,
    ...Array.from(findings.records.keys(), (path) => findings.problemsIn(path)).flat(),
  ];
  const distinct = new Map(
    all.map((problem) => [JSON.stringify([problem.id, problem.message, problem.span]), problem]),
  );
  const policy = { ...project.warnings, failOnWarning: project.config.failOnWarning };
  const settled = applySettings([...distinct.values()], policy, {
    files: findings.records,
    generated: new Set(processing?.files.map(([path]) => path)),
    isChecked: check?.isDone() ?? false,
    hasSuggestions: session?.suggest !== undefined,
  });
  return locateProblems(applyLimits(settled.sort(byPlace), policy, project.root), (path) =>
    path === augmentations?.path ? augmentations.text : build.textForDisplay(path),
  );
}

export function mustStop({ config }: Project, problems: readonly Problem[]): boolean {
  const errors = problems.filter(isError);
  const mayProceed = config.proceedOnError && !errors.some(({ id }) => id === INVALID_CONFIG);
  return errors.length > 0 && !mayProceed;
}

function byPlace({ span: a }: Problem, { span: b }: Problem): number {
  const [first = '', second = ''] = [a?.path, b?.path];
  if (first !== second) return first < second ? -1 : 1;
  return (a?.start ?? 0) - (b?.start ?? 0);
}
