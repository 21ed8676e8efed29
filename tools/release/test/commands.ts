import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run, workspaceRoot } from 'penweave-testing';
import type { RunOptions } from 'penweave-testing';

/** A user's shell has none of the workspace's tools, and nothing that `npm test` says of itself. */
const userEnvironment = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(?!config_)|^npm_config_(local_prefix|loglevel)$/i.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((dir) => !dir.startsWith(workspaceRoot))
    .join(delimiter),
  NODE_ENV: undefined,
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command that must succeed, and gives its standard output. */
export async function succeed(command: string, args: string[], options: RunOptions) {
  const env = { ...userEnvironment, ...options.env };
  const { status, signal, stdout, stderr } = await run(command, args, {
    timeout: 500_000,
    ...options,
    env,
  });
  if (status === 0) return stdout;
  throw new Error(
    `${command} ${args.join(' ')} ended with ${status ?? signal}:\n${stdout}${stderr}`,
  );
}

export const node = (cwd: string, ...args: string[]) => succeed(process.execPath, args, { cwd });

/** Puts pnpm alone on the path, where it looks for itself to build a clone, and runs it. */
export function pnpm(cwd: string, ...args: string[]) {
  const bin = join(cwd, '.tools');
  mkdirSync(bin, { recursive: true });
  symlinkSync(join(workspaceRoot, 'node_modules/pnpm/bin/pnpm.cjs'), join(bin, 'pnpm'));
  return succeed('pnpm', args, { cwd, env: { PATH: `${bin}${delimiter}${userEnvironment.PATH}` } });
}
