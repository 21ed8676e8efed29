import type { CompileInput, CompileOutput } from '../compiler/contract.ts';
import { addJavaScript } from '../output/compiled.ts';
import { formatOf } from '../output/format.ts';
import { inOriginal } from '../output/source-map.ts';
import { fail } from '../problems/build-error.ts';
import { displayPath } from '../problems/format.ts';
import type { Run } from './run.ts';

/** With nothing to write, only a compiler that does not check has more problems to find. */
const isWanted = ({ start, session }: Run): boolean => Boolean(start.store) || !session?.check;

/** Lets the compiler start on a file that has just been woven. */
export function emitEarly(run: Run, path: string): void {
  const output = isWanted(run) && run.session!.emitEarly?.(inputOf(run, path));
  if (!output) return;
  // Its failure is met in `emit`, if the build gets that far.
  output.catch(() => {});
  run.early.set(path, output);
}

/** Has the compiler turn every woven source into JavaScript, and adds that to the output. */
export async function emit(run: Run): Promise<void> {
  if (!isWanted(run)) return;
  const { units } = run.start.plan;
  const paths = [...run.woven.keys()].filter((path) => units.get(path)!.role === 'compile');
  run.announce('compile', paths);
  const left: string[] = [];
  for (const path of paths) {
    const output = await run.early.get(path);
    if (output) accept(run, path, output);
    else left.push(path);
  }
  if (left.length === 0) return;
  const emitted = await run.session!.emit(left.map((path) => inputOf(run, path)));
  const outputs = new Map(Array.from(emitted, (output) => [output.path, output]));
  for (const path of left) accept(run, path, outputs.get(path));
}

function inputOf(run: Run, path: string): CompileInput {
  const { code, changed } = run.woven.get(path)!;
  const format = formatOf(run, run.start.plan.units.get(path)!)!;
  return { path, text: code, woven: changed, format };
}

function accept(run: Run, path: string, output: CompileOutput | undefined): void {
  const { project, compiler } = run.start;
  if (typeof output?.code !== 'string' && !output?.problems?.length) {
    const name = displayPath(path, project.root);
    fail({
      id: 'compiler-failed',
      message: `The compiler "${compiler!.name}" gave nothing for "${name}"`,
    });
  }
  const woven = run.woven.get(path)!;
  const problems = (output.problems ?? []).map((problem) =>
    inOriginal(problem, path, woven, run.text(path)!),
  );
  run.report('emit', [path], problems);
  addJavaScript(run, { ...output, path });
}
