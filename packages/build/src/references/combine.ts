import type { LocatedProblem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import type { BuildResult } from '../result.ts';
import type { State } from '../state/state.ts';

/** What the build of one project came to. */
export interface Summary extends Pick<BuildResult, 'rebuilt' | 'written' | 'removed'> {
  state: Pick<State, 'problems' | 'units' | 'files' | 'introduced'>;
}

/** The result of a build, of however many projects. */
export function combine(
  summaries: readonly Summary[],
  timings: BuildResult['timings'],
): BuildResult {
  const states = summaries.map(({ state }) => state);
  const all = (key: 'rebuilt' | 'written' | 'removed'): string[] =>
    summaries.flatMap((summary) => summary[key]);
  const weaves = states.flatMap(({ units }) => [...units.values()].flatMap((u) => u.weave ?? []));
  const problems = states.length === 1 ? states[0]!.problems : problemsOfAll(states);
  const [written, removed] = [all('written'), all('removed')];
  return {
    failed: problems.some(isError),
    updated: written.length + removed.length > 0,
    isFailureHarmless: summaries.every(
      ({ state, written, removed }) =>
        written.length + removed.length === 0 || !state.problems.some(isError),
    ),
    problems,
    matches: weaves.flatMap(({ matches = [] }) => matches),
    joinPoints: weaves.reduce((sum, { joinPoints }) => sum + joinPoints, 0),
    rebuilt: all('rebuilt'),
    written,
    removed,
    timings,
  };
}

const FOUND_NOTHING = /^(?:advice-did-not-match|unknown-(?:type|member|annotation))$/;

/** Says each thing once. An aspect that projects share need only match in one of them. */
function problemsOfAll(states: readonly Summary['state'][]): LocatedProblem[] {
  const isMetElsewhere = ({ id, span, severity }: LocatedProblem): boolean =>
    span !== undefined &&
    severity !== 'error' &&
    FOUND_NOTHING.test(id) &&
    states.every(({ units }) => !units.has(span.path)) &&
    states.some(
      ({ files, problems }) =>
        files.has(span.path) &&
        !problems.some(
          (other) =>
            isError(other) || (other.span?.path === span.path && other.span.start === span.start),
        ),
    );
  const problems = states.flatMap((state) => state.problems).filter((p) => !isMetElsewhere(p));
  return [...new Map(problems.map((p) => [JSON.stringify([p.id, p.message, p.span]), p])).values()];
}
