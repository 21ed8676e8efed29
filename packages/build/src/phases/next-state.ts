import { isError } from '@penweave/problems/internal';
import { hashOfData } from '@penweave/project/internal';
import type { Services } from '../context/services.ts';
import type { State } from '../state/state.ts';

interface Ending extends Pick<State, 'processing' | 'problems'> {
  aspectsKey?: string;
  /** False if a phase stopped the build. */
  isFinished: boolean;
}

/** What a build leaves for the next. */
export function stateOf({ build, findings, program }: Services, ending: Ending): State {
  const { settingsKey, planKey, files, ledger } = build.request;
  const { aspectsKey = '', processing, problems, isFinished } = ending;
  const { environment } = build;
  for (const path of [...environment, ...program.inputs]) files.hash(path);
  return {
    settingsKey,
    planKey,
    aspectsKey,
    isByOwnTypeScript: build.request.compiler?.isOwn,
    augmentationsKey: program.extraTypesKey,
    introduced: build.project.compilerOptions.composite ? program.augmentations : undefined,
    ledgerKey: hashOfData([...ledger]),
    isReusable: isFinished && findings.isReusable && !problems.some(isError),
    files: new Map(files.seen),
    environment,
    compilerInputs: program.inputs,
    units: findings.records,
    processing,
    problems,
  };
}
