import { formatMismatches } from '../output/format.ts';
import { addCopy, addScript } from '../output/scripts.ts';
import { emit } from './emit.ts';
import { report } from './report.ts';
import type { Run } from './run.ts';

/** Turns woven text into the files of the output, in memory. */
export async function compile(run: Run): Promise<'stop' | undefined> {
  const { store } = run.start;
  if (store) run.problems.push(...formatMismatches(run));
  // Whether a module is to throw depends on all of its errors.
  if (run.start.project.config.proceedOnError) await run.checking;
  if (report(run) === 'stop') return 'stop';

  await emit(run);
  if (!store) return undefined;

  for (const unit of run.units) {
    const { path, role } = unit;
    if (role === 'script' && run.woven.has(path)) addScript(run, unit);
    if (role !== 'resource' && role !== 'declaration') continue;
    const { code } = run.records.get(path)!;
    if (run.changed.has(path) || code.some((file) => run.hasChanged(file))) addCopy(run, unit);
  }
  return undefined;
}
