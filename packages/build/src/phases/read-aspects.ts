import type { TypeOracle } from '@penweave/weaver';
import { isAspectFile, isDeclaration } from '../files/kinds.ts';
import { updateAugmentations } from '../output/augmentations.ts';
import { isError } from '../problems/build-error.ts';
import { openWeaver } from '../project/open-weaver.ts';
import { hashOfData } from '../state/hash.ts';
import { giveProgram } from './program.ts';
import type { Run } from './run.ts';

/** Opens the compiler and the weaver, and brings the types of introduced members up to date. */
export async function readAspects(run: Run): Promise<'stop' | undefined> {
  const { project, plan, files, sessions, compiler, settingsKey } = run.start;
  if (run.units.some(({ role }) => role === 'compile')) {
    run.session = await sessions.open(compiler, project, settingsKey, files);
    // A full build is sure to need it, and the compiler can read while the weaver loads.
    if (!run.previous) await giveProgram(run);
  }
  const programFiles = run.units
    .filter(
      ({ role, origin }) => (role === 'compile' || role === 'script') && origin !== 'dependency',
    )
    .map(({ path }) => path);
  const libraries = plan.libraries.map(({ path }) => path);
  const aspectFiles = [...new Set([...programFiles.filter(isAspectFile), ...libraries])];
  // The weaver would take a file that cannot be read for a missing one.
  for (const path of aspectFiles) run.text(path);

  if (
    aspectFiles.length > 0 ||
    project.config.logging ||
    project.aop ||
    run.start.inspect ||
    run.units.some(({ role }) => role === 'script')
  ) {
    const types = run.session?.types && recordingOracle(run, run.session.types);
    const declarationFiles = run.sources.filter(isDeclaration);
    const weaver = openWeaver(project, {
      host: run.host,
      aspectFiles,
      programFiles,
      declarationFiles,
      types,
    });
    run.weaver = weaver;
    run.problems.push(...weaver.problems);
    // Output that lacks an aspect could lack a guard, so not even `proceedOnError` writes it.
    if (weaver.problems.some(isError)) return 'stop';
    const read = [...aspectFiles, ...weaver.aspectDependencies].map((path) => [
      path,
      files.hash(path),
      plan.units.get(path)?.output,
    ]);
    run.aspectsKey = hashOfData([read, weaver.aspects, plan.libraries]);
  }
  updateAugmentations(run);
  return undefined;
}

/** Notes which files were woven with the checker's help, as more can change their weave. */
function recordingOracle(run: Run, oracle: TypeOracle): TypeOracle {
  return {
    covers: (path) =>
      run.start.plan.units.get(path)?.role === 'compile' && oracle.covers?.(path) !== false,
    ask(path, questions) {
      run.askedTypes.add(path);
      return oracle.ask(path, questions);
    },
    describe: oracle.describe,
  };
}
