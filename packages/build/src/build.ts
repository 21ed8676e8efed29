import { Builder } from './builder.ts';
import type { BuildOptions, BuildResult } from './result.ts';

/**
 * Builds a project, redoing only what has changed. Faults in the code or the config come back as
 * problems, and leave the last good output as it is.
 *
 * @example
 * const { failed, problems } = await build({ cwd: 'apps/shop', config: { outDir: 'woven' } });
 * for (const problem of problems) console.error(formatProblem(problem));
 */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const builder = new Builder(options);
  try {
    return (await builder.attempt(true)).result;
  } finally {
    await builder.close();
  }
}
