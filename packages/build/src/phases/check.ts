import type { Problem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import type { CompilerSession } from '@penweave/project';
import type { Changes } from '../context/changes.ts';
import type { Findings } from '../context/findings.ts';
import type { Services } from '../context/services.ts';
import type { Outputs } from '../output/write-output.ts';
import { findAffected } from './affected.ts';
import { declareOwed } from './declare.ts';
import { mayAlterAnyWarning } from './review.ts';

/** A check that is under way. */
export interface Check {
  /** The sources that a change may have affected. */
  stale: ReadonlySet<string>;
  /** Whether the compiler and every provider have had their say. */
  isDone(): boolean;
  /** Waits for that, and gives the declarations that are new. */
  finish(): Promise<Outputs>;
}

/** Checks only the files that another compiler has refused, and reports their errors. */
export async function hasErrorInSuspects({ build, findings, program }: Services): Promise<boolean> {
  const { suspects } = build.request;
  if (!suspects?.length) return false;
  await program.give();
  const errors = (await program.session?.check?.(suspects))?.filter(isError) ?? [];
  findings.add(errors);
  return errors.length > 0;
}

/** Finds the sources that a change may have affected, and starts to check them. */
export async function startCheck(services: Services, changes: Changes): Promise<Check> {
  const { build, findings, program } = services;
  const { sources } = build;
  const { paths: reached, declared: early } = await findAffected(services, changes);
  const affected = reached && !mayAlterAnyWarning(services, changes) ? reached : undefined;
  const stale = new Set(affected ? sources.filter((path) => affected.has(path)) : sources);
  build.announce('check', [...stale]);

  const inProgram = program.paths.filter((path) => stale.has(path));
  const typeCheck = async (): Promise<void> => {
    const [problems] = await Promise.all([
      program.session?.check?.(affected && inProgram),
      program.update(),
    ]);
    if (problems) findings.report('check', inProgram, problems);
  };
  // The check takes longest and cannot be split, so declaring starts only when it, or the
  // compiling, leaves a core free.
  let owed: Promise<Outputs> | undefined;
  const declare = (): Promise<Outputs> => (owed ??= declareOwed(services, stale, early?.paths));

  if (inProgram.length > 0) await program.give();
  const checked = inProgram.length > 0 ? typeCheck() : undefined;
  const asked = askProviders(services, [...stale], sources, checked);
  const declared = checked?.then(declare).then(() => dropEchoes(findings, inProgram));
  let isDone = false;
  findings.expect(Promise.all([checked, asked, declared]).then(() => (isDone = true)));
  return {
    stale,
    isDone: () => isDone,
    async finish() {
      findings.expect(declare());
      await findings.complete();
      return new Map([...(early?.outputs ?? []), ...(await declare())]);
    },
  };
}

/** What cannot be declared in a program that does not parse is no news. */
function dropEchoes(findings: Findings, paths: readonly string[]): void {
  const isUnparsed = (path: string): boolean =>
    findings.records.get(path)!.problems.check?.some(({ id }) => id === 'syntax-error') === true;
  if (paths.some(isUnparsed)) findings.report('declare', paths, []);
}

async function askProviders(
  { build, findings, program: { session } }: Services,
  paths: readonly string[],
  sources: readonly string[],
  checked: Promise<void> | undefined,
): Promise<void> {
  const { providers, project } = build.request;
  if (paths.length === 0 || providers.length === 0) return;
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
    files: build.sourceTexts(paths),
    allFiles: () => build.sourceTexts(sources),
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
      findings.report(`provider ${provider.name}`, paths, problems);
    }),
  );
}
