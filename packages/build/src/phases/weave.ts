import { setImmediate as nextTurn } from 'node:timers/promises';
import type { WeaveResult } from '@penweave/weaver';
import { withDependents } from '../imports/dependents.ts';
import type { Unit } from '../plan/unit.ts';
import { isError } from '../problems/build-error.ts';
import { hashOf } from '../state/hash.ts';
import type { WeaveRecord } from '../state/state.ts';
import { emitEarly } from './emit.ts';
import { giveProgram, updateProgram } from './program.ts';
import type { Run } from './run.ts';
import { weaveUnit } from './weave-unit.ts';

/** How long to weave before the compiler's answers, and the lock's heartbeat, get a turn. */
const SLICE_MS = 3;

/** Weaves the units whose weave may have changed, or whose output must be made again. */
export async function weave(run: Run): Promise<void> {
  const mayDiffer = weaveDoubts(run);
  const isOwed = ({ path }: Unit): boolean =>
    run.changed.has(path) ||
    run.stale.has(path) ||
    run.records.get(path)!.code.some((file) => run.hasChanged(file));
  const units = run.units.filter(
    (unit) =>
      (unit.role === 'compile' || unit.role === 'script') && (isOwed(unit) || mayDiffer(unit)),
  );
  if (units.some(({ role }) => role === 'compile'))
    await (run.previous ? updateProgram(run) : giveProgram(run));

  let turnAt = 0;
  for (const [index, unit] of units.entries()) {
    if (performance.now() > turnAt) {
      await nextTurn();
      turnAt = performance.now() + SLICE_MS;
    }
    const { path } = unit;
    run.start.onEvent?.({
      type: 'file',
      action: 'weave',
      path,
      index: index + 1,
      total: units.length,
    });
    const { code, changed, map, edits, original, ...result } = weaveUnit(run, unit);
    const record = run.records.get(path)!;
    const before = record.weave;
    record.weave = recordOf(run, path, result, changed ? hashOf(code) : undefined);
    run.report('weave', [path], result.problems);
    if (!isOwed(unit) && before?.hash === record.weave.hash) continue;
    run.woven.set(path, { code, changed, map, edits, original });
    if (unit.role === 'compile') emitEarly(run, path);
  }
  const members = [...run.records.values()].flatMap(({ weave }) => weave?.members ?? []);
  // A file that could not be woven may hold the very join points that seem to be missing.
  const isComplete = ![...run.records.values()].some(({ problems }) =>
    problems.weave?.some(isError),
  );
  // With only some files as arguments, advice may well be meant for the others.
  if (run.weaver && isComplete && !run.start.project.isPartial)
    run.problems.push(...run.weaver.review(members));
}

/** Gives the test of whether an unchanged unit might now be woven otherwise. */
function weaveDoubts(run: Run): (unit: Unit) => boolean {
  if (run.previous?.aspectsKey !== run.aspectsKey) return () => true;
  const moved = [...run.added, ...run.removed];
  const touched = [...run.changed, ...run.removed];
  let nearMoved: Set<string> | undefined;
  let nearTouched: Set<string> | undefined;
  return ({ path, origin }) => {
    const { dependencies = [], askedTypes } = run.records.get(path)!.weave ?? {};
    if (dependencies === 'program') return touched.length > 0;
    // Every dependency is looked at, since that keeps it among the tracked files.
    if (dependencies.filter((file) => run.hasChanged(file)).length > 0) return true;
    // Declarations do not show decorators or `async`, but the checker's answers do.
    if (askedTypes && (nearTouched ??= withDependents(run, touched)).has(path)) return true;
    if (moved.length === 0 || !run.weaver) return false;
    return origin !== 'source' || (nearMoved ??= withDependents(run, moved)).has(path);
  };
}

function recordOf(
  run: Run,
  path: string,
  { matches, dependencies }: Pick<WeaveResult, 'matches' | 'dependencies'>,
  hash: string | undefined,
): WeaveRecord {
  const members = new Map(
    matches.map(({ aspect, member }) => [`${aspect} ${member}`, { aspect, member }]),
  );
  const advised = matches.filter(({ skipped, kind }) => !skipped && !kind.startsWith('declare'));
  if (dependencies !== 'program') for (const file of dependencies) run.start.files.hash(file);
  return {
    hash,
    members: [...members.values()],
    joinPoints: new Set(advised.map(({ span, joinPoint }) => `${span.start} ${joinPoint}`)).size,
    matches: run.start.project.config.weaver?.showWeaveInfo ? matches : undefined,
    dependencies,
    askedTypes: run.askedTypes.has(path),
  };
}
