import { withDependents } from '../imports/dependents.ts';
import { hashOf, hashOfData } from '../state/hash.ts';
import { declareFiles } from './declare.ts';
import { programPaths, updateProgram } from './program.ts';
import type { Run } from './run.ts';

/**
 * The changed files and, for each whose declarations have changed, all that import it. Gives
 * `undefined` where anything may be affected.
 */
export async function findAffected(run: Run): Promise<Set<string> | undefined> {
  const { previous, session } = run;
  if (!previous || previous.augmentationsKey !== hashOf(run.augmentations?.text ?? ''))
    return undefined;
  run.compilerInputs = previous.compilerInputs;
  const touched = [...run.changed, ...run.removed];
  if (!session?.update || touched.length === 0) return run.changed;

  const isComingOrGoing = run.added.size + run.removed.size > 0;
  if (!isComingOrGoing && !programPaths(run).some((path) => run.changed.has(path)))
    return run.changed;
  await updateProgram(run);
  // A file that has joined or left the program may declare globals.
  if (hashOfData(run.compilerInputs) !== hashOfData(previous.compilerInputs)) return undefined;

  const edited = [...run.changed].filter(
    (path) => run.start.plan.units.get(path)!.role === 'compile' && !run.added.has(path),
  );
  await declareFiles(run, edited);
  for (const path of edited) run.declared.add(path);
  const reshaped = touched.filter((path) => {
    const shape = run.records.get(path)?.shape;
    return shape === undefined || shape !== previous.units.get(path)?.shape;
  });
  return new Set([...run.changed, ...withDependents(run, reshaped)]);
}
