import type { Problem } from '@penweave/problems';
import { INVALID_CONFIG, isError } from '@penweave/problems/internal';
import type { Project } from '@penweave/project/internal';
import type { ChosenCompiler } from './choose.ts';
import { obstaclesTo7, ownTypeScriptNote, oxcWarning, replacedWarning } from './own-typescript.ts';

/** One go at a build, with one compiler. */
export interface Trial {
  compiler: ChosenCompiler | undefined;
  /** If so, a build that this compiler refuses writes nothing, even under `proceedOnError`. */
  mayBeReplaced: boolean;
  /** Tells the user why it is this compiler. */
  remark?: Problem;
  /** Files to check before all else. An error in one of them ends the trial. */
  suspects?: string[];
}

interface Ended {
  state: { problems: readonly Problem[] };
}

interface Tried<Outcome> {
  trial: Trial;
  outcome: Outcome;
  refusals: Problem[];
}

const CANNOT_START = [INVALID_CONFIG, 'compiler-failed'];
const OF_COMPILER = /^(?:ts\d+|syntax-error|unsupported-by-compiler)$/;

/** The errors for which another compiler might not stop. */
export const refusalsIn = (problems: readonly Problem[]): Problem[] =>
  problems.filter((p) => isError(p) && (OF_COMPILER.test(p.id) || CANNOT_START.includes(p.id)));

/**
 * Builds with TypeScript 7 or with the project's own, and with the other if that one refuses. All
 * of the output is thus by one compiler, and a build that succeeds at once pays nothing.
 *
 * @param compilers The chosen one, and the project's own TypeScript if that may replace it.
 * @param previous The last good build. If it needed the project's own, this one starts with that.
 */
export async function tryCompilers<Outcome extends Ended>(
  project: Project,
  [chosen, own]: readonly ChosenCompiler[],
  previous: { isByOwnTypeScript?: boolean; problems: readonly Problem[] } | undefined,
  run: (trial: Trial) => Promise<Outcome>,
): Promise<Outcome> {
  if (!own) {
    const remark = chosen?.name === 'oxc' ? oxcWarning(project) : undefined;
    return run({ compiler: chosen, mayBeReplaced: false, remark });
  }
  const obstacles = obstaclesTo7(project);
  const isOwnFirst = obstacles.length > 0 || previous?.isByOwnTypeScript;
  const earlierNote = previous?.problems.find(({ id }) => id === 'own-typescript');
  const remarkFor = (compiler: ChosenCompiler, refusal?: Problem): Problem | undefined => {
    if (compiler !== own) return refusal && replacedWarning(project, obstacles, refusal);
    if (obstacles.length === 0 && !refusal) return earlierNote;
    return ownTypeScriptNote(project, obstacles, refusal);
  };

  const [first, second] = isOwnFirst ? [own, chosen!] : [chosen!, own];
  const attempt = async (trial: Trial): Promise<Tried<Outcome>> => {
    const outcome = await run(trial);
    return { trial, outcome, refusals: refusalsIn(outcome.state.problems) };
  };
  const one = await attempt({ compiler: first, remark: remarkFor(first), mayBeReplaced: true });
  if (one.refusals.length === 0) return one.outcome;

  // Code that TypeScript 7 has built before most likely has a true error, which needs no long look.
  const suspects =
    previous && !isOwnFirst
      ? [...new Set(one.refusals.flatMap(({ span }) => span?.path ?? []))]
      : undefined;
  const remark = remarkFor(second, one.refusals[0]);
  const other = await attempt({ compiler: second, remark, suspects, mayBeReplaced: true });
  if (other.refusals.length === 0) return other.outcome;

  const { trial, outcome } = !suspects && noiseOf(other) < noiseOf(one) ? other : one;
  return project.config.proceedOnError ? run({ ...trial, mayBeReplaced: false }) : outcome;
}

/** Both compilers find a true error. Whatever else one of them finds would only bury it. */
function noiseOf({ refusals }: Tried<unknown>): number {
  return refusals.some(({ id }) => CANNOT_START.includes(id)) ? Infinity : refusals.length;
}
