import type { LocatedProblem, Problem } from '@penweave/build';
import { formatProblem } from '@penweave/problems';
import { isConfigFault } from '@penweave/problems/internal';
import { INVALID_USAGE } from '../arguments/usage-error.ts';
import { write } from './streams.ts';

export function lines(...texts: string[]): string {
  const text = texts.join('\n');
  return text && `${text}\n`;
}

/** Writes lines to standard output. */
export function print(...texts: string[]): void {
  write('stdout', lines(...texts));
}

/** What `--json` prints. Within one `formatVersion`, keys are only ever added. */
export function printJson(data: object): void {
  print(JSON.stringify({ formatVersion: 1, ...data }, null, 2));
}

/** Whether standard error takes colours. */
export function hasColors(): boolean {
  const { FORCE_COLOR } = process.env;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stderr.isTTY && process.stderr.hasColors();
}

/** Problems as they go to standard error. */
export function showProblems(
  problems: readonly LocatedProblem[],
  style: 'frame' | 'emacs' = 'frame',
): string {
  const color = hasColors();
  const end = style === 'frame' ? '\n\n' : '\n';
  return problems.map((problem) => formatProblem(problem, { style, color }) + end).join('');
}

export function printProblems(problems: readonly LocatedProblem[]): void {
  write('stderr', showProblems(problems));
}

export function exitStatus(problems: readonly Problem[]): 0 | 1 | 2 {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.some((error) => isConfigFault(error) || error.id === INVALID_USAGE)) return 2;
  return errors.length > 0 ? 1 : 0;
}
