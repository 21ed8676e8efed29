import type { LocatedProblem } from '@penweave/problems';
import type { Changes } from '../context/changes.ts';
import type { Services } from '../context/services.ts';
import { abortOnErrors } from '../output/broken.ts';
import { javaScriptFiles } from '../output/compiled.ts';
import { copiedFiles, scriptFiles } from '../output/scripts.ts';
import type { Woven } from '../output/woven.ts';
import type { Outputs } from '../output/write-output.ts';
import { compiledManifest, compilePackages } from './compile-packages.ts';
import { givesOnlyTypes } from '../plan/units.ts';
import { emit } from './emit.ts';

/**
 * Turns woven text into the files of the output, in memory.
 *
 * @param problems Those found so far, which a module may have to throw.
 */
export async function compile(
  services: Services,
  changes: Changes,
  woven: ReadonlyMap<string, Woven>,
  problems: readonly LocatedProblem[],
): Promise<Outputs> {
  const { build, findings } = services;
  const outputs: Outputs = new Map();
  const keep = (path: string, files: Outputs): void => {
    findings.records.get(path)!.code = [...files.keys()];
    for (const [file, output] of files) outputs.set(file, output);
  };
  const aborting = (path: string, code = ''): string | undefined =>
    abortOnErrors(services, problems, path, code);

  for await (const output of emit(services, woven)) {
    const { path, code } = output;
    keep(path, javaScriptFiles(services, output, woven.get(path)!, aborting(path, code)));
  }
  for await (const output of compilePackages(services, woven))
    keep(output.path, javaScriptFiles(services, output, woven.get(output.path)!, undefined));
  for (const unit of build.request.store ? build.units : []) {
    const { path, role } = unit;
    if (givesOnlyTypes(build.project, unit)) continue;
    const record = findings.records.get(path)!;
    const script = role === 'script' && !unit.sourcePackage ? woven.get(path) : undefined;
    if (script)
      keep(
        path,
        scriptFiles(services, unit, script, () => aborting(path, script.code)),
      );
    if ((role !== 'resource' && role !== 'declaration') || unit.output === undefined) continue;
    if (changes.changed.has(path) || record.code.some((file) => build.hasChanged(file)))
      keep(path, unit.sourcePackage ? compiledManifest(unit) : copiedFiles(unit));
  }
  return outputs;
}
