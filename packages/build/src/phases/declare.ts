import type { CompileOutput } from '../compiler/contract.ts';
import { addDeclarations } from '../output/compiled.ts';
import { hashOf } from '../state/hash.ts';
import { sourceTexts, updateProgram } from './program.ts';
import type { Run } from './run.ts';

const started = new WeakMap<Run, Promise<void>>();

/**
 * Makes the declarations that are stale or missing from the output, once in a run. The check takes
 * longest and cannot be split, so this starts only when it, or the compiling, leaves a core free.
 */
export function declareOwed(run: Run): Promise<void> {
  if (!started.has(run)) started.set(run, declareNow(run));
  return started.get(run)!;
}

async function declareNow(run: Run): Promise<void> {
  if (!run.start.project.compilerOptions.declaration) return;
  const isOwed = (path: string): boolean =>
    run.stale.has(path) || run.records.get(path)!.types.some((file) => run.hasChanged(file));
  const paths = run.units
    .filter(({ role, path }) => role === 'compile' && !run.declared.has(path) && isOwed(path))
    .map(({ path }) => path);
  if (paths.length === 0) return;
  await updateProgram(run);
  await declareFiles(run, paths);
}

/** Makes the declarations of these sources, and notes the shape of each. */
export async function declareFiles(run: Run, paths: readonly string[]): Promise<void> {
  if (paths.length === 0 || !run.session?.declare) return;
  const outputs = await run.session.declare(sourceTexts(run, paths));
  for (const output of outputs) run.records.get(output.path)!.shape = shapeOf(run, output);
  // Without declarations in the output, they served only to tell whether the shape has changed.
  if (!run.start.project.compilerOptions.declaration) return;
  run.report(
    'declare',
    paths,
    outputs.flatMap(({ problems = [] }) => problems),
  );
  for (const output of outputs) addDeclarations(run, output);
}

function shapeOf(run: Run, { path, code, problems }: CompileOutput): string | undefined {
  const { stripInternal } = run.start.project.compilerOptions;
  const isPartial = stripInternal && run.text(path)?.includes('@internal');
  return code === undefined || problems?.length || isPartial ? undefined : hashOf(code);
}
