import type { Problem } from '@penweave/weaver';
import { isError } from '../problem/build-error.ts';
import { byFile } from '../problem/by-file.ts';
import { displayPath } from '../problem/format.ts';
import type { WarningPolicy } from './settings.ts';

const RANKS = { error: 0, warning: 1, info: 2 };

/** Applies `maxProblems` and `failOnWarning` to problems that are sorted by place. */
export function applyLimits(
  problems: readonly Problem[],
  { maxProblems, failOnWarning }: WarningPolicy,
  root: string,
): Problem[] {
  const shown = [...byFile(problems)].flatMap(([path, list]): Problem[] => {
    if (path === undefined || list.length <= maxProblems) return list;
    // Errors go first, so that no limit turns a failure into a success.
    const worst = list.toSorted((a, b) => RANKS[a.severity] - RANKS[b.severity]);
    const kept = new Set(worst.slice(0, maxProblems));
    const file = displayPath(path, root);
    const note: Problem = {
      id: 'too-many-problems',
      severity: 'info',
      message: `"${file}" has ${list.length} problems, and the limit is ${maxProblems}`,
      notes: ['Raise it with -maxProblems or "maxProblems" to see the rest.'],
    };
    return [...list.filter((problem) => kept.has(problem)), note];
  });

  const warnings = problems.filter(({ severity }) => severity === 'warning').length;
  if (!failOnWarning || warnings === 0 || problems.some(isError)) return shown;
  const count = warnings === 1 ? 'is a warning' : `are ${warnings} warnings`;
  const message = `There ${count}, and failOnWarning is set`;
  return [...shown, { id: 'fail-on-warning', severity: 'error', message }];
}
