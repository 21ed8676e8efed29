import { BuildError } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import { hashOfData } from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Changes } from '../context/changes.ts';
import type { Findings } from '../context/findings.ts';
import { importFollower } from '../imports/follow.ts';
import type { Unit } from '../plan/unit.ts';
import type { UnitRecord } from '../state/state.ts';
import { findMentions, mayBeGlobal } from '../text/specifiers.ts';

/**
 * Gives each unit a record, finds which have changed, and adds the files that sources import from
 * the source path. It may run again after more units have been added to the plan.
 *
 * @returns Nothing if a source cannot be read, or the plan is at fault.
 */
export function readSources(
  build: BuildContext,
  findings: Findings,
  earlier?: Changes,
): Changes | undefined {
  const { plan, previous } = build;
  const follow = importFollower(build, findings);
  const changed = new Set(earlier?.changed);
  let isUnreadable = false;
  // A map's iteration takes in the units that following adds.
  for (const unit of plan.units.values()) {
    if (findings.records.has(unit.path)) continue;
    try {
      const record = recordOf(build, unit);
      findings.records.set(unit.path, record);
      if (record.key !== previous?.units.get(unit.path)?.key) changed.add(unit.path);
      if (unit.origin === 'source') follow(unit);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      findings.add(error.problems);
      isUnreadable = true;
    }
  }
  if (isUnreadable || plan.problems.some(isError)) return undefined;
  return {
    changed,
    added: new Set([...changed].filter((path) => !previous?.units.has(path))),
    removed: new Set([...(previous?.units.keys() ?? [])].filter((path) => !plan.units.has(path))),
  };
}

export function unitKey(build: BuildContext, unit: Unit): string {
  const { files } = build.request;
  return hashOfData([unit, files.hash(unit.path), unit.map && files.hash(unit.map)]);
}

function recordOf(build: BuildContext, unit: Unit): UnitRecord {
  const { path, origin, role } = unit;
  const isCode = origin === 'source' && role !== 'resource';
  const old = build.previous?.units.get(path);
  // Reading comes first where it is sure to be needed, so that hashing need not read as well.
  if (isCode && !old) build.text(path);
  const key = unitKey(build, unit);
  if (old?.key === key) return { ...old, problems: { ...old.problems } };
  const text = isCode ? (build.text(path) ?? '') : '';
  return {
    key,
    imports: [...new Set(findMentions(text).map(({ specifier }) => specifier))],
    isGlobal: role === 'declaration' || (role === 'compile' && mayBeGlobal(text)),
    problems: {},
    code: [],
    types: [],
  };
}
