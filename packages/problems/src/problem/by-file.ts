import type { Problem } from '@penweave/weaver';

/** Problems by the path of their span, in order. Those with no place are under `undefined`. */
export function byFile<Kind extends Problem>(
  problems: readonly Kind[],
): Map<string | undefined, Kind[]> {
  const groups = new Map<string | undefined, Kind[]>();
  for (const problem of problems) {
    const group = groups.get(problem.span?.path);
    if (group) group.push(problem);
    else groups.set(problem.span?.path, [problem]);
  }
  return groups;
}
