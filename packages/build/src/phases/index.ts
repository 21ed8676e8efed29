import { problemsOf } from '../problems/build-error.ts';
import { check } from './check.ts';
import { compile } from './compile.ts';
import { declareOwed } from './declare.ts';
import { inspect } from './inspect.ts';
import { runProcessors } from './process.ts';
import { trackGivenProgram } from './program.ts';
import { readAspects } from './read-aspects.ts';
import { readSources } from './read-sources.ts';
import { report } from './report.ts';
import { review } from './review.ts';
import { Run } from './run.ts';
import type { Outcome, Start } from './start.ts';
import { weave } from './weave.ts';
import { stateOf, write } from './write.ts';

/** A phase that gives `'stop'`, or throws a `BuildError`, ends the build with nothing written. */
type Phase = (run: Run) => void | 'stop' | Promise<void | 'stop'>;

/** The order of a build, after its config has been read and its files have been listed. */
const PHASES: [name: string, phase: Phase][] = [
  ['scan', readSources],
  ['process', runProcessors],
  ['read aspects', readAspects],
  ['read aspects', inspect],
  // The check goes on in the compiler's process while this one weaves and compiles.
  ['check', check],
  ['check', review],
  ['weave', weave],
  ['compile', compile],
  ['check', (run) => run.inBackground(declareOwed(run))],
  ['check', async (run) => void (await run.checking)],
  ['report', report],
  ['write', write],
];

export async function runPhases(start: Start): Promise<Outcome> {
  const run = new Run(start);
  let isStopped = false;
  try {
    for (const [name, phase] of PHASES) {
      start.stopwatch.begin(name);
      isStopped = (await phase(run)) === 'stop';
      if (isStopped) break;
    }
  } catch (error) {
    run.problems.push(...problemsOf(error));
    isStopped = true;
  }
  if (isStopped) {
    run.inBackground(trackGivenProgram(run));
    await run.checking.catch((error: unknown) => run.problems.push(...problemsOf(error)));
    run.isReusable = false;
    report(run);
  }
  const state = stateOf(run);
  if (!isStopped) start.store?.writeState(state);
  return { state, rebuilt: [...run.woven.keys()], written: run.written, removed: run.deleted };
}
