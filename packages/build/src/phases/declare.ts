import type { SourceText } from '@penweave/problems';
import type { CompileOutput } from '@penweave/project';
import { hashOf } from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Services } from '../context/services.ts';
import { declarationFiles } from '../output/compiled.ts';
import type { Outputs } from '../output/write-output.ts';
import { expectedDeclarations } from '../plan/output-path.ts';
import { declarationOutput } from '../plan/units.ts';

/** Makes the declarations that are stale or missing from the output, less those that are `done`. */
export async function declareOwed(
  services: Services,
  stale: ReadonlySet<string>,
  done: readonly string[] = [],
): Promise<Outputs> {
  const { build, findings, program } = services;
  if (!build.project.compilerOptions.declaration) return new Map();
  const isOwed = (path: string): boolean =>
    stale.has(path) || findings.records.get(path)!.types.some((file) => build.hasChanged(file));
  const skipped = new Set(done);
  const paths = build.units
    .filter(({ role, path }) => role === 'compile' && !skipped.has(path) && isOwed(path))
    .map(({ path }) => path);
  if (paths.length > 0) await program.update();
  return declareFiles(services, paths);
}

/** Makes the declarations of these sources, and notes the shape of each. */
export async function declareFiles(
  { build, findings, program }: Services,
  paths: readonly string[],
): Promise<Outputs> {
  if (paths.length === 0 || !program.session?.declare) return new Map();
  const declared = await program.session.declare(build.sourceTexts(paths));
  for (const each of declared) {
    const record = findings.records.get(each.path)!;
    record.shape = shapeOf(build, each);
    record.declarations = toHandOn(build, each);
  }
  // Without declarations in the output, they served only to tell whether the shape has changed.
  if (!build.project.compilerOptions.declaration) return new Map();
  findings.report(
    'declare',
    paths,
    declared.flatMap(({ problems = [] }) => problems),
  );
  const outputs: Outputs = new Map();
  for (const { path, code, map } of build.request.store ? declared : []) {
    if (code === undefined) continue;
    const files = declarationFiles(build, { path, code, map }, program.augmentations !== undefined);
    findings.records.get(path)!.types = [...files.keys()];
    for (const [file, output] of files) outputs.set(file, output);
  }
  return outputs;
}

/** A project that refers to this one reads these where `tsc` would have written them. */
function toHandOn(build: BuildContext, { path, code }: CompileOutput): SourceText | undefined {
  const { project, plan, store } = build.request;
  if (!project.compilerOptions.composite || code === undefined) return undefined;
  const expected = expectedDeclarations(project, path);
  const isThere = store && expected === declarationOutput(project, plan.units.get(path)!);
  return isThere ? undefined : { path: expected, text: code };
}

function shapeOf(build: BuildContext, { path, code, problems }: CompileOutput): string | undefined {
  const { stripInternal } = build.project.compilerOptions;
  const isPartial = stripInternal && build.text(path)?.includes('@internal');
  return code === undefined || problems?.length || isPartial ? undefined : hashOf(code);
}
