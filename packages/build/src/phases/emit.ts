import { displayPath, fail } from '@penweave/problems/internal';
import type { CompileInput, CompileOutput } from '@penweave/project';
import { inOriginal } from '@penweave/project/internal/source-maps';
import type { BuildContext } from '../context/build-context.ts';
import type { Services } from '../context/services.ts';
import { formatOf } from '../output/format.ts';
import type { Woven } from '../output/woven.ts';

/** With nothing to write, only a compiler that does not check has more problems to find. */
const isWanted = ({ build, program }: Services): boolean =>
  !build.project.compilerOptions.emitDeclarationOnly &&
  (Boolean(build.request.store) || !program.session?.check);

/** Lets the compiler start on a file that has just been woven. */
export function emitEarly(services: Services, path: string, woven: Woven): Woven['early'] {
  if (!isWanted(services)) return undefined;
  const output = services.program.session!.emitEarly?.(inputOf(services.build, path, woven));
  // Its failure is met in `emit`, if the build gets that far.
  output?.catch(() => {});
  return output;
}

/** Has the compiler turn every woven source into JavaScript. Gives each as soon as it is ready. */
export async function* emit(
  services: Services,
  woven: ReadonlyMap<string, Woven>,
): AsyncGenerator<CompileOutput> {
  if (!isWanted(services)) return;
  const { build, program } = services;
  const sources = [...woven].filter(([path]) => build.plan.units.get(path)!.role === 'compile');
  build.announce(
    'compile',
    sources.map(([path]) => path),
  );
  const left: [string, Woven][] = [];
  for (const [path, each] of sources) {
    const output = await each.early;
    if (output) yield accepted(services, path, each, output);
    else left.push([path, each]);
  }
  if (left.length === 0) return;
  const emitted = await program.session!.emit(left.map((entry) => inputOf(build, ...entry)));
  const outputs = new Map(Array.from(emitted, (output) => [output.path, output]));
  for (const [path, each] of left) yield accepted(services, path, each, outputs.get(path));
}

function inputOf(build: BuildContext, path: string, { code, changed }: Woven): CompileInput {
  const format = formatOf(build, build.plan.units.get(path)!)!;
  return { path, text: code, woven: changed, format };
}

function accepted(
  { build, findings }: Services,
  path: string,
  woven: Woven,
  output: CompileOutput | undefined,
): CompileOutput {
  const { project, compiler } = build.request;
  if (typeof output?.code !== 'string' && !output?.problems?.length) {
    const name = displayPath(path, project.root);
    fail({
      id: 'compiler-failed',
      message: `The compiler "${compiler!.name}" gave nothing for "${name}"`,
    });
  }
  const problems = (output.problems ?? []).map((problem) =>
    inOriginal(problem, path, woven, build.text(path)!),
  );
  findings.report('emit', [path], problems);
  return { ...output, path };
}
