import { createRequire } from 'node:module';
import type { Problem, Severity } from '@penweave/weaver';
import { displayPath } from '../problem/format.ts';
import type { LocatedProblem } from '../problem/locate.ts';

/** A problem as logs have it. Lines and columns count from 1, and the end is exclusive. */
export interface Entry {
  id: string;
  severity: Severity;
  message: string;
  notes: string[];
  file?: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

export function entryOf(problem: LocatedProblem, cwd: string): Entry {
  const { id, severity, message, notes = [], span, location } = problem;
  const { line, column, endLine, endColumn } = location ?? {};
  const file = span && displayPath(span.path, cwd);
  return { id, severity, message, notes, file, line, column, endLine, endColumn };
}

export function tally(problems: readonly Problem[]): Record<`${Severity}s`, number> {
  const count = (wanted: Severity): number =>
    problems.filter(({ severity }) => severity === wanted).length;
  return { errors: count('error'), warnings: count('warning'), infos: count('info') };
}

export function toolVersion(): string {
  return createRequire(import.meta.url)('@penweave/problems/package.json').version;
}
