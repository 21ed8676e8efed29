import type { BuildContext } from '../context/build-context.ts';
import type { Findings } from '../context/findings.ts';
import { writeOutput } from '../output/write-output.ts';
import type { Outputs, Written } from '../output/write-output.ts';
import { unitKey } from './read-sources.ts';

/** Makes the output folder hold what the build has made, and nothing that it no longer makes. */
export function write(build: BuildContext, { records }: Findings, outputs: Outputs): Written {
  const { store, ledger, files, plan } = build.request;
  if (!store) return { written: [], removed: [] };
  const inPlace = build.units.filter(({ path, output }) => path === output);
  const { written, removed } = writeOutput({
    store,
    ledger,
    files,
    outputs,
    kept: [...records.values()].flatMap(({ code, types }) => [...code, ...types]),
    links: plan.links,
    inputs: new Set(build.units.flatMap(({ path, map }) => (map ? [path, map] : path))),
  });
  for (const unit of inPlace) records.get(unit.path)!.key = unitKey(build, unit);
  build.announce('remove', removed);
  build.announce('write', written);
  return { written, removed };
}
