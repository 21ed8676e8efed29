import type { Problem } from '@penweave/weaver';
import { isError } from '../problem/build-error.ts';
import type { LocatedProblem } from '../problem/locate.ts';
import { kindOf } from './kinds.ts';
import type { WarningPolicy, WarningSettings } from './settings.ts';
import type { Suppression } from './suppressions.ts';

/** What is known of the sources that problems were looked for in. */
export interface Examined {
  files: ReadonlyMap<string, { suppressions?: Suppression[] }>;
  /** Those that a tool wrote. */
  generated: ReadonlySet<string>;
  /** Whether every finder has had its say. */
  isChecked: boolean;
  /** Whether the compiler gives the warnings that an editor would. */
  hasSuggestions: boolean;
}

/** Gives problems the severities that the user set, and drops those that are suppressed. */
export function applySettings(
  found: readonly Problem[],
  warnings: WarningPolicy,
  examined: Examined,
): LocatedProblem[] {
  const used = new Set<Suppression>();
  const settle = (problem: Problem): LocatedProblem[] => {
    const { id, span } = problem;
    if (!isOptional(warnings, problem)) return [problem];
    const isAboutSource = (kindOf(id)?.finder ?? 'project') !== 'project';
    const severity = warnings.severities[id] ?? warnings.others;
    // Nobody can mend a generated file.
    if (severity === 'ignore' || (isAboutSource && examined.generated.has(span?.path ?? '')))
      return [];

    const suppression = suppressionOf(examined, problem);
    if (suppression) used.add(suppression);
    if (suppression && (severity !== 'error' || warnings.options.suppressErrors)) return [];
    if (suppression) return [{ ...problem, severity, notes: [...(problem.notes ?? []), UNHEEDED] }];
    const isUnasked =
      kindOf(id)?.finder === 'TypeScript' &&
      !warnings.chosen.includes(id) &&
      !warnings.failOnWarning;
    return [{ ...problem, severity, ...(isUnasked && { byDefault: true }) }];
  };
  const settled = found.flatMap(settle);
  // After an error, the warning that a token stands for may not have been looked for.
  const isComplete =
    examined.isChecked && !found.some((p) => isError(p) && !isOptional(warnings, p));
  return isComplete
    ? [...settled, ...needlessTokens(warnings, examined, used).flatMap(settle)]
    : settled;
}

const UNHEEDED = '@suppressWarnings covers errors only with -err:+suppress.';

function isOptional({ severities }: WarningSettings, { id, severity }: Problem): boolean {
  return severity === 'warning' || Object.hasOwn(severities, id);
}

/** The innermost that covers a problem. */
function suppressionOf(examined: Examined, { id, span }: Problem): Suppression | undefined {
  if (!span) return undefined;
  return examined.files
    .get(span.path)
    ?.suppressions?.findLast(
      ({ scope: [start, end], ids, at }) =>
        start <= span.start &&
        span.start < end &&
        (ids === 'all' ? at[0] !== span.start : ids.includes(id)),
    );
}

function needlessTokens(
  warnings: WarningSettings,
  examined: Examined,
  used: ReadonlySet<Suppression>,
): Problem[] {
  return [...examined.files].flatMap(([path, { suppressions = [] }]) =>
    suppressions
      .filter((suppression) => !used.has(suppression))
      // A token may be there for a warning that only another build switches on.
      .filter(
        ({ ids }) => ids !== 'all' && ids.every((id) => isLookedFor(warnings, examined, id, path)),
      )
      .map(({ token, at: [start, end] }) => ({
        id: 'needless-warning-token',
        severity: 'warning' as const,
        message: `"${token}" suppresses nothing here`,
        span: { path, start, end },
        notes: ['Remove it.'],
      })),
  );
}

function isLookedFor(
  warnings: WarningSettings,
  examined: Examined,
  id: string,
  path: string,
): boolean {
  const { severities, chosen, others } = warnings;
  if ((severities[id] ?? others) === 'ignore') return false;
  if (kindOf(id)?.finder !== 'TypeScript' || chosen.includes(id)) return true;
  return examined.hasSuggestions && /\.[cm]?tsx?$/.test(path);
}
