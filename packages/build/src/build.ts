import { Coordinator } from './coordinator.ts';
import type { BuildOptions, BuildResult } from './result.ts';

/**
 * Builds a project and those that its tsconfig refers to, redoing only what has changed. Faults in
 * the code or the config come back as problems, and leave the last good output as it is.
 *
 * @example
 * const { failed, problems } = await build({ cwd: 'apps/shop', config: { outDir: 'woven' } });
 * for (const problem of problems) console.error(formatProblem(problem));
 */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const coordinator = new Coordinator(options);
  try {
    return (await coordinator.attempt(true)).result;
  } finally {
    await coordinator.close();
  }
}
