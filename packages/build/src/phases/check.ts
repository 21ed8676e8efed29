import type { Problem } from '@penweave/weaver';
import type { CompilerSession } from '../compiler/contract.ts';
import { findAffected } from './affected.ts';
import { declareOwed } from './declare.ts';
import { giveProgram, programPaths, sourceTexts, updateProgram } from './program.ts';
import { mayAlterAnyWarning } from './review.ts';
import type { Run } from './run.ts';

/** Finds the sources that a change may have affected, and starts to check them. */
export async function check(run: Run): Promise<void> {
  const { sources } = run;
  const reached = await findAffected(run);
  const affected = reached && !mayAlterAnyWarning(run) ? reached : undefined;
  const stale = affected ? sources.filter((path) => affected.has(path)) : sources;
  run.stale = new Set(stale);
  run.announce('check', stale);

  const inProgram = programPaths(run).filter((path) => run.stale.has(path));
  const typeCheck = async (): Promise<void> => {
    const [problems] = await Promise.all([
      run.session?.check?.(affected && inProgram),
      updateProgram(run),
    ]);
    if (problems) run.report('check', inProgram, problems);
  };
  if (inProgram.length > 0) await giveProgram(run);
  const checked = inProgram.length > 0 ? typeCheck() : undefined;
  const asked = askProviders(run, stale, sources, checked);
  const declared = checked?.then(() => declareOwed(run)).then(() => dropEchoes(run, inProgram));
  run.inBackground(Promise.all([checked, asked, declared]).then(() => (run.isChecked = true)));
}

/** What cannot be declared in a program that does not parse is no news. */
function dropEchoes(run: Run, paths: readonly string[]): void {
  const isUnparsed = (path: string): boolean =>
    run.records.get(path)!.problems.check?.some(({ id }) => id === 'syntax-error') === true;
  if (paths.some(isUnparsed)) run.report('declare', paths, []);
}

async function askProviders(
  run: Run,
  paths: readonly string[],
  sources: readonly string[],
  checked: Promise<void> | undefined,
): Promise<void> {
  const { providers, project } = run.start;
  if (paths.length === 0 || providers.length === 0) return;
  const { session } = run;
  // Suggestions cost next to nothing once the check is done.
  const suggest: CompilerSession['suggest'] =
    session?.suggest &&
    ((files) =>
      checked!.then(
        () => session.suggest!(files),
        () => [],
      ));
  const request = {
    project,
    files: sourceTexts(run, paths),
    allFiles: () => sourceTexts(run, sources),
    compiler: checked && session && { ...session, suggest },
  };
  await Promise.all(
    providers.map(async (provider) => {
      let problems: Problem[];
      try {
        problems = [...(await provider.load().find(request))];
      } catch (error) {
        const reason = Object(error).message ?? error;
        const message = `The problems provider "${provider.name}" failed: ${reason}`;
        problems = [{ id: 'provider-failed', severity: 'error', message }];
      }
      run.report(`provider ${provider.name}`, paths, problems);
    }),
  );
}
