import type { LocatedProblem } from '@penweave/problems';
import { problemsOf } from '@penweave/problems/internal';
import { refusalsIn } from '../compiler/trials.ts';
import { BuildContext } from '../context/build-context.ts';
import { CompilerProgram } from '../context/compiler-program.ts';
import { Findings } from '../context/findings.ts';
import type { BuildRequest } from '../context/request.ts';
import type { Services } from '../context/services.ts';
import { updateAugmentations } from '../output/augmentations.ts';
import { formatMismatches } from '../output/format.ts';
import type { Written } from '../output/write-output.ts';
import type { BuildResult } from '../result.ts';
import type { Processing, State } from '../state/state.ts';
import { audit } from './audit.ts';
import { hasErrorInSuspects, startCheck } from './check.ts';
import type { Check } from './check.ts';
import { compile } from './compile.ts';
import { inspect } from './inspect.ts';
import { stateOf } from './next-state.ts';
import { runProcessors } from './process.ts';
import { readAspects } from './read-aspects.ts';
import { readSources } from './read-sources.ts';
import { gatherProblems, mustStop } from './report.ts';
import { review } from './review.ts';
import { weave } from './weave.ts';
import { write } from './write.ts';

export interface Outcome extends Pick<BuildResult, 'rebuilt' | 'written' | 'removed'> {
  state: State;
}

/** What the phases had made when the last of them ended, or one stopped the build. */
interface Products extends Omit<Outcome, 'state'> {
  processing?: Processing;
  aspectsKey?: string;
  check?: Check;
  /** Set only by a build that went to its end. */
  problems?: LocatedProblem[];
}

/** Runs a build whose config has been read, and whose files have been listed. */
export async function runPhases(request: BuildRequest): Promise<Outcome> {
  const build = new BuildContext(request);
  const services = { build, findings: new Findings(), program: new CompilerProgram(build) };
  const { findings, program } = services;
  const made: Products = { rebuilt: [], written: [], removed: [] };
  const note = (error: unknown): void => findings.add(problemsOf(error));

  await inOrder(services, made).catch(note);
  const isFinished = made.problems !== undefined;
  if (!isFinished) {
    findings.expect(program.trackIfGiven());
    await findings.complete().catch(note);
  }
  const problems = made.problems ?? gatherProblems(services, made.processing, made.check);
  const state = stateOf(services, { ...made, problems, isFinished });
  try {
    if (isFinished) request.store?.writeState(state);
  } catch (error) {
    // The output is written by now, and the state of the build before is as sound as it was.
    const unsaved = problemsOf(error).map((each) => ({ ...each, severity: 'warning' as const }));
    Object.assign(state, { problems: [...problems, ...unsaved], isReusable: false });
  }
  return { state, rebuilt: made.rebuilt, written: made.written, removed: made.removed };
}

/** A return, or a `BuildError`, ends the build with nothing written to the output folder. */
async function inOrder(services: Services, made: Products): Promise<void> {
  const { build, findings, program } = services;
  const { stopwatch } = build.request;
  const wrote = ({ written, removed }: Written): void => {
    made.written = [...made.written, ...written];
    made.removed = [...made.removed, ...removed];
  };

  stopwatch.begin('scan');
  let changes = readSources(build, findings);
  if (!changes) return;

  stopwatch.begin('process');
  const { processing, isLast, ...generated } = await runProcessors(build, findings, changes);
  made.processing = processing;
  wrote(generated);
  if (processing && !isLast) changes = readSources(build, findings, changes);
  if (!changes || isLast) return;

  stopwatch.begin('read aspects');
  await program.open();
  if (program.session && build.request.remark) findings.add([build.request.remark]);
  const aspects = readAspects(services);
  if (!aspects) return;
  made.aspectsKey = aspects.key;
  const introduced = updateAugmentations(build, program, aspects.weaver);
  if (build.request.inspect) return inspect(build, program, aspects.weaver!);

  // The check goes on in the compiler's process while this one weaves and compiles.
  stopwatch.begin('check');
  if (await hasErrorInSuspects(services)) return;
  const check = (made.check = await startCheck(services, changes));
  review(services, check.stale, processing);

  stopwatch.begin('weave');
  const woven = await weave(services, changes, aspects, check.stale);
  made.rebuilt = [...woven.keys()];

  stopwatch.begin('compile');
  if (build.request.store) findings.add(formatMismatches(build));
  // Whether a module is to throw depends on all of its errors.
  if (build.project.config.proceedOnError) await findings.complete();
  const soFar = gatherProblems(services, processing, check);
  if (mustStop(build.project, soFar)) return;
  const code = await compile(services, changes, woven, soFar);

  stopwatch.begin('check');
  const [declarations, doubts] = await Promise.all([check.finish(), audit(services, woven, code)]);

  stopwatch.begin('report');
  let problems = gatherProblems(services, processing, check);
  // Beside errors, doubts about an output that will not be written are only noise.
  if (doubts.length > 0 && !mustStop(build.project, problems)) {
    findings.add(doubts);
    problems = gatherProblems(services, processing, check);
  }
  if (mustStop(build.project, problems)) return;
  if (build.request.mayBeReplaced && refusalsIn(problems).length > 0) return;

  stopwatch.begin('write');
  wrote(write(build, findings, new Map([...introduced, ...declarations, ...code])));
  made.problems = problems;
}
