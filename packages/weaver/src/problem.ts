/** How grave a problem is. An error fails a build. */
export type Severity = 'error' | 'warning' | 'info';

/** A stretch of a file, in UTF-16 code units of the text that the host gave. */
export interface Span {
  /** Absolute path. */
  path: string;
  /** Counts from 0. */
  start: number;
  /** Just after the last character. */
  end: number;
}

/** A diagnostic as data. Rendering it is the caller's job. */
export interface Problem {
  /** Stable and kebab-case, such as `advice-did-not-match`. */
  id: string;
  /** An error fails a build. */
  severity: Severity;
  /** One short line that quotes the value at fault. */
  message: string;
  /** Absent where the cause is in no source file. */
  span?: Span;
  /** The cause and the fix, as whole sentences. */
  notes?: string[];
}

/** @internal Problems whose severity users may set, with their defaults. */
export const lintDefaults = {
  'advice-did-not-match': 'warning',
  'unknown-type': 'warning',
  'unknown-member': 'warning',
  'unknown-annotation': 'warning',
  'cannot-weave': 'warning',
  'undecided-type': 'warning',
  'already-woven': 'warning',
  'aspect-switched-off': 'info',
} as const satisfies Record<string, Severity>;

/** The id of a problem whose severity users may set. */
export type LintId = keyof typeof lintDefaults;

/** Severities in place of the defaults. */
export type LintSettings = Partial<Record<LintId, Severity | 'ignore'>>;

/** Carries a problem out of a reader or parser, to whoever collects them. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(id: string, message: string, span: Span | undefined, ...notes: string[]) {
    super(message);
    this.problem = { id, severity: 'error', message, span, notes };
  }
}

/** Runs `action`, and adds what it throws to `problems`. */
export function collecting<Result>(problems: Problem[], action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(error.problem);
    return undefined;
  }
}

/** The problem at the severity that the user set, or none if they ignore it. */
export function lint(
  settings: LintSettings | undefined,
  problem: Omit<Problem, 'severity'> & { id: LintId },
): Problem[] {
  const severity = settings?.[problem.id] ?? lintDefaults[problem.id];
  return severity === 'ignore' ? [] : [{ ...problem, severity }];
}
