import { setImmediate as nextTurn } from 'node:timers/promises';
import { isError } from '@penweave/problems/internal';
import { hashOf } from '@penweave/project/internal';
import type { WeaveResult } from '@penweave/weaver';
import type { BuildContext } from '../context/build-context.ts';
import type { Changes } from '../context/changes.ts';
import type { Services } from '../context/services.ts';
import { withDependents } from '../imports/dependents.ts';
import type { Woven } from '../output/woven.ts';
import type { Unit } from '../plan/unit.ts';
import type { WeaveRecord } from '../state/state.ts';
import { emitEarly } from './emit.ts';
import type { Aspects } from './read-aspects.ts';
import { weaveUnit } from './weave-unit.ts';

/** How long to weave before the compiler's answers, and the lock's heartbeat, get a turn. */
const SLICE_MS = 3;

/** Weaves the units whose weave may have changed. Gives those whose output must be made again. */
export async function weave(
  services: Services,
  changes: Changes,
  aspects: Aspects,
  stale: ReadonlySet<string>,
): Promise<Map<string, Woven>> {
  const { build, findings, program } = services;
  const { weaver } = aspects;
  const woven = new Map<string, Woven>();
  const mayDiffer = weaveDoubts(services, changes, aspects);
  const isOwed = ({ path }: Unit): boolean => {
    const { code, mapFiles = [] } = findings.records.get(path)!;
    return (
      changes.changed.has(path) ||
      stale.has(path) ||
      [...mapFiles, ...code].some((file) => build.hasChanged(file))
    );
  };
  const units = build.units.filter(
    (unit) =>
      (unit.role === 'compile' || unit.role === 'script') && (isOwed(unit) || mayDiffer(unit)),
  );
  if (units.some(({ role }) => role === 'compile'))
    await (build.previous ? program.update() : program.give());

  let turnAt = 0;
  for (const [index, unit] of units.entries()) {
    if (performance.now() > turnAt) {
      await nextTurn();
      turnAt = performance.now() + SLICE_MS;
    }
    const { path } = unit;
    build.request.onEvent?.({
      type: 'file',
      action: 'weave',
      path,
      index: index + 1,
      total: units.length,
    });
    const { code, changed, map, edits, original, ...result } = weaveUnit(build, weaver, unit);
    const record = findings.records.get(path)!;
    const before = record.weave;
    record.weave = recordOf(
      build,
      aspects.askedAbout.has(path),
      result,
      changed ? hashOf(code) : undefined,
    );
    findings.report('weave', [path], result.problems);
    if (!isOwed(unit) && before?.hash === record.weave.hash) continue;
    const early =
      unit.role === 'compile' ? emitEarly(services, path, { code, changed }) : undefined;
    woven.set(path, { code, changed, map, edits, original, early });
  }
  const members = [...findings.records.values()].flatMap(({ weave }) => weave?.members ?? []);
  // A file that could not be woven may hold the very join points that seem to be missing.
  const isComplete = ![...findings.records.values()].some(({ problems }) =>
    problems.weave?.some(isError),
  );
  // With only some files as arguments, advice may well be meant for the others.
  if (weaver && isComplete && !build.project.isPartial) findings.add(weaver.review(members));
  return woven;
}

/** Gives the test of whether an unchanged unit might now be woven otherwise. */
function weaveDoubts(
  services: Services,
  { changed, added, removed }: Changes,
  aspects: Aspects,
): (unit: Unit) => boolean {
  const { build, findings } = services;
  if (build.previous?.aspectsKey !== aspects.key) return () => true;
  const moved = [...added, ...removed];
  const touched = [...changed, ...removed];
  let nearMoved: Set<string> | undefined;
  let nearTouched: Set<string> | undefined;
  return ({ path, origin }) => {
    const { dependencies = [], askedTypes } = findings.records.get(path)!.weave ?? {};
    if (dependencies === 'program') return touched.length > 0;
    // Every dependency is looked at, since that keeps it among the tracked files.
    if (dependencies.filter((file) => build.hasChanged(file)).length > 0) return true;
    // Declarations do not show decorators or `async`, but the checker's answers do.
    if (askedTypes && (nearTouched ??= withDependents(services, touched)).has(path)) return true;
    if (moved.length === 0 || !aspects.weaver) return false;
    return origin !== 'source' || (nearMoved ??= withDependents(services, moved)).has(path);
  };
}

function recordOf(
  build: BuildContext,
  askedTypes: boolean,
  { matches, dependencies }: Pick<WeaveResult, 'matches' | 'dependencies'>,
  hash: string | undefined,
): WeaveRecord {
  const members = new Map(
    matches.map(({ aspect, member }) => [`${aspect} ${member}`, { aspect, member }]),
  );
  const advised = matches.filter(({ skipped, kind }) => !skipped && !kind.startsWith('declare'));
  if (dependencies !== 'program') for (const file of dependencies) build.request.files.hash(file);
  return {
    hash,
    members: [...members.values()],
    joinPoints: new Set(advised.map(({ span, joinPoint }) => `${span.start} ${joinPoint}`)).size,
    matches: build.project.config.weaver?.showWeaveInfo ? matches : undefined,
    dependencies,
    askedTypes,
  };
}
