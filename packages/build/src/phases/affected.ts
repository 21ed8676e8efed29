import { hashOfData } from '@penweave/project/internal';
import type { Changes } from '../context/changes.ts';
import type { Services } from '../context/services.ts';
import { withDependents } from '../imports/dependents.ts';
import type { Outputs } from '../output/write-output.ts';
import { declareFiles } from './declare.ts';

export interface Affected {
  /** Absent where anything may be affected. */
  paths?: ReadonlySet<string>;
  /** The sources whose declarations had to be made to find that out, and those declarations. */
  declared?: { paths: string[]; outputs: Outputs };
}

/** The changed files and, for each whose declarations have changed, all that import it. */
export async function findAffected(services: Services, changes: Changes): Promise<Affected> {
  const { build, findings, program } = services;
  const { changed, added, removed } = changes;
  const { previous } = build;
  if (!previous || previous.augmentationsKey !== program.extraTypesKey) return {};
  const touched = [...changed, ...removed];
  const isComingOrGoing = added.size + removed.size > 0;
  // An alias in the output names the file that it stood for.
  if (!program.session?.update && isComingOrGoing && build.project.compilerOptions.paths)
    return { paths: new Set([...changed, ...withDependents(services, [...added, ...removed])]) };
  if (!program.session?.update || touched.length === 0) return { paths: changed };

  if (!isComingOrGoing && !program.paths.some((path) => changed.has(path)))
    return { paths: changed };
  await program.update();
  // A file that has joined or left the program may declare globals.
  if (hashOfData(program.inputs) !== hashOfData(previous.compilerInputs)) return {};

  const edited = [...changed].filter(
    (path) => build.plan.units.get(path)!.role === 'compile' && !added.has(path),
  );
  const outputs = await declareFiles(services, edited);
  const reshaped = touched.filter((path) => {
    const shape = findings.records.get(path)?.shape;
    return shape === undefined || shape !== previous.units.get(path)?.shape;
  });
  return {
    paths: new Set([...changed, ...withDependents(services, reshaped)]),
    declared: { paths: edited, outputs },
  };
}
