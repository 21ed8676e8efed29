import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { writeFiles } from 'penweave-testing';
import { onTestFinished } from 'vitest';
import { executable } from './outside.ts';

export const workerd = executable('workerd');

/** Bundles a worker as Wrangler does, with no shim for Node. */
export function bundle(cwd: string, entry: string): void {
  const conditions = ['workerd', 'worker', 'browser'];
  const output = { outfile: 'worker.js', format: 'esm', platform: 'neutral' } as const;
  buildSync({ absWorkingDir: cwd, entryPoints: [entry], bundle: true, conditions, ...output });
}

/** Serves `worker.js` on loopback. All that it fetches goes to `collector`, a port of the test's. */
export async function serve(cwd: string, date: string, flags: string[], collector?: number) {
  const outside = collector
    ? `external = (address = "127.0.0.1:${collector}", http = ())`
    : 'network = (allow = [])';
  writeFiles(cwd, {
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "internet", ${outside}), (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${date}", compatibilityFlags = ${JSON.stringify(flags)}))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  });
  const child = spawn(workerd, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  const [line] = await Promise.race([
    once(createInterface(child.stdio[3]), 'line'),
    closed.then(() => Promise.reject(new Error(`workerd ended:\n${output}`))),
  ]);
  return {
    get: async (path = '/') =>
      (await fetch(`http://127.0.0.1:${JSON.parse(line).port}${path}`)).text(),
    /** Gives all that it has printed. */
    async stop() {
      child.kill('SIGKILL');
      await closed;
      return output;
    },
  };
}
