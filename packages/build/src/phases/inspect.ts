import type { Weaver } from '@penweave/weaver';
import type { BuildContext } from '../context/build-context.ts';
import type { CompilerProgram } from '../context/compiler-program.ts';
import { formatOf } from '../output/format.ts';

/** Hands the program to whoever only wants to ask about it. */
export async function inspect(
  build: BuildContext,
  program: CompilerProgram,
  weaver: Weaver,
): Promise<void> {
  await program.update();
  const units = build.units.filter(({ role }) => role === 'compile' || role === 'script');
  build.request.inspect!({
    weaver,
    files: units.map((unit) => ({
      path: unit.path,
      format: formatOf(build, unit),
      isDependency: unit.origin === 'dependency',
    })),
    read: (path) => build.text(path),
  });
}
