import type * as Dispatch from './dispatch.ts';
import { write } from './output/streams.ts';
import { replayBuild } from './replay.ts';

/**
 * Runs the `penweave` command, and gives its exit status: 0 if all is well, 1 for problems in the
 * code, 2 for wrong usage or config.
 *
 * @example
 * process.exitCode = await main(['build', '-d', 'out']);
 */
export async function main(args: readonly string[]): Promise<number> {
  try {
    process.cwd();
  } catch {
    write('stderr', 'The working directory no longer exists. Change to one that does.\n');
    return 2;
  }
  if (args[0] === 'build' && replayBuild(args.slice(1))) return 0;
  if (process.versions.pnp)
    await (await import('@penweave/project/internal')).linkTools(import.meta.url, process.cwd());
  const modules = process.getBuiltinModule('node:module');
  // From Node 22 on, compiled code is kept for the next run.
  (modules as { enableCompileCache?(): void }).enableCompileCache?.();
  const require = modules.createRequire(import.meta.url);
  return (require('./dispatch.cjs') as typeof Dispatch).runCommand(args);
}
