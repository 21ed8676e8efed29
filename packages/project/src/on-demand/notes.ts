// What a weave on demand says, beside what the weaver does.
import type { Problem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import type { Match } from '@penweave/weaver';
import type { Project } from '../model/project.ts';

export function noAspects(root: string): Problem {
  return {
    id: 'no-aspects',
    severity: 'warning',
    message: `There are no aspects in ${root}`,
    notes: [
      'Aspects are files named like "audit.aspect.ts", in the sources or in "aspectLibraries".',
    ],
  };
}

/** A user cannot mend a dependency, so its errors become one warning. */
export function excused(path: string, problems: readonly Problem[]): Problem[] {
  const { span = { path, start: 0, end: 0 }, notes = [], ...first } = problems.find(isError)!;
  const note = 'The file cannot be woven, and is used as it is.';
  return [{ ...first, severity: 'warning', span, notes: [note, ...notes] }];
}

export function weaveInfo({ aspect, member, kind, joinPoint, span, skipped }: Match): Problem {
  const outcome = skipped ? `is not applied (${skipped}) to` : 'applies to';
  const message = `${kind} ${aspect}.${member} ${outcome} ${joinPoint}`;
  return { id: 'weave-info', severity: 'info', message, span };
}

/** Problems at the severities that the project gives them. */
export function asSet({ warnings }: Project, problems: readonly Problem[] = []): Problem[] {
  return problems.flatMap((problem) => {
    const severity = warnings.severities[problem.id] ?? problem.severity;
    return severity === 'ignore' ? [] : { ...problem, severity };
  });
}
