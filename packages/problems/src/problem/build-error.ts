import type { Problem, Span } from '@penweave/weaver';

/** Problems that stop the work at hand. `build` and `watch` return them, and never throw this. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
  /** What is wrong, and where. */
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(
      problems.map(({ message, notes = [] }) => [`${message}.`, ...notes].join(' ')).join('\n'),
    );
    this.problems = problems;
  }
}

export function fail(problem: Omit<Problem, 'severity'>): never {
  throw new BuildError([{ ...problem, severity: 'error' }]);
}

/** The id of every fault in the config or the flags, as opposed to the code. */
export const INVALID_CONFIG = 'invalid-config';

export function configProblem(message: string, notes: string[], span?: Span): Problem {
  return { id: INVALID_CONFIG, severity: 'error', message, notes, ...(span && { span }) };
}

export function failConfig(message: string, notes: string[], span?: Span): never {
  throw new BuildError([configProblem(message, notes, span)]);
}

/** The problems that an error stands for. One that shows a fault in Penweave is thrown again. */
export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof BuildError) return error.problems;
  const { name, message, syscall, code } = Object(error) as NodeJS.ErrnoException;
  if (name === 'RegistryError' || (name === 'ScanError' && code === 'INVALID_OPTION')) {
    return [configProblem(message, [])];
  }
  if (name !== 'ScanError' && syscall === undefined) throw error;
  return [{ id: 'file-system', severity: 'error', message }];
}

/** Whether the settings are to blame, and not the code. The last two ids are the weaver's. */
export const isConfigFault = ({ id }: Problem): boolean =>
  [INVALID_CONFIG, 'invalid-setting', 'unknown-aspect'].includes(id);

export const isError = (problem: Problem): boolean => problem.severity === 'error';
