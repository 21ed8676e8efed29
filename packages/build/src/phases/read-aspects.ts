import { isError } from '@penweave/problems/internal';
import { hashOfData, isAspectFile, isDeclaration, openWeaver } from '@penweave/project/internal';
import type { TypeOracle, Weaver } from '@penweave/weaver';
import type { Services } from '../context/services.ts';
import type { Plan } from '../plan/plan.ts';

export interface Aspects {
  /** Absent if there is no aspect, and nothing to unweave. */
  weaver?: Weaver;
  /** Changes whenever any file may be woven otherwise. */
  key: string;
  /** The files about which the weaver has asked the checker so far. */
  askedAbout: ReadonlySet<string>;
}

/** Opens the weaver. Gives nothing if an aspect is wrong. */
export function readAspects({ build, findings, program }: Services): Aspects | undefined {
  const { project, plan, files, inspect } = build.request;
  const programFiles = build.units
    .filter(
      ({ role, origin }) => (role === 'compile' || role === 'script') && origin !== 'dependency',
    )
    .map(({ path }) => path);
  const libraries = plan.libraries.map(({ path }) => path);
  const aspectFiles = [...new Set([...programFiles.filter(isAspectFile), ...libraries])];
  // The weaver would take a file that cannot be read for a missing one.
  for (const path of aspectFiles) build.text(path);

  const askedAbout = new Set<string>();
  const hasScripts = build.units.some(({ role }) => role === 'script');
  if (
    aspectFiles.length === 0 &&
    !project.config.logging &&
    !project.aop &&
    !inspect &&
    !hasScripts
  )
    return { key: '', askedAbout };

  const oracle = program.session?.types;
  const types = oracle && recordingOracle(plan, oracle, askedAbout);
  const declarationFiles = build.sources.filter(isDeclaration);
  const { host } = build;
  const weavesAspect = (path: string): boolean =>
    programFiles.includes(path) && !!plan.units.get(path)?.output;
  const weaver = openWeaver(project, {
    host,
    aspectFiles,
    programFiles,
    declarationFiles,
    types,
    weavesAspect,
  });
  findings.add(weaver.problems);
  // Output that lacks an aspect could lack a guard, so not even `proceedOnError` writes it.
  if (weaver.problems.some(isError)) return undefined;
  const read = [...aspectFiles, ...weaver.aspectDependencies].map((path) => [
    path,
    files.hash(path),
    plan.units.get(path)?.output,
  ]);
  return { weaver, key: hashOfData([read, weaver.aspects, plan.libraries]), askedAbout };
}

/** Notes which files were woven with the checker's help, as more can change their weave. */
function recordingOracle(plan: Plan, oracle: TypeOracle, asked: Set<string>): TypeOracle {
  return {
    covers: (path) => plan.units.get(path)?.role === 'compile' && oracle.covers?.(path) !== false,
    ask(path, questions) {
      asked.add(path);
      return oracle.ask(path, questions);
    },
    describe: oracle.describe,
  };
}
