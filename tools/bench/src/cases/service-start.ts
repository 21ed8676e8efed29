import { execFileSync, spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Case, Side } from '../case.ts';

const EXAMPLE = fileURLToPath(new URL('../../../../examples/service', import.meta.url));
const UNDER_LOADER = ['--import', 'penweave/register', 'src/main.ts'];

interface Service {
  child: ChildProcess;
  address: string;
}

async function start(cwd: string, args: string[], logs: string): Promise<Service> {
  const env = { ...process.env, PORT: '0', LOG_DIR: logs, NO_COLOR: '1' };
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    once(child, 'exit'),
  ]);
  const address = /http:\S+/.exec(String(line))?.[0];
  if (address) return { child, address };
  child.kill();
  throw new Error(`The service did not start: ${line}`);
}

async function stop({ child }: Service): Promise<void> {
  child.kill();
  await once(child, 'exit');
}

function startedWith(args: string[]): Side<string> {
  return ({ fixture, dir }) => {
    const logs = mkdtempSync(join(dir, 'logs-'));
    let running: Service | undefined;
    return {
      reset: () => running && stop(running),
      run: async () => (running = await start(fixture, args, logs)),
      // The same answer, and the same trace of it: both sides are really woven.
      async workDone(service: Service) {
        const answer = await (await fetch(`${service.address}/products?price[max]=700`)).json();
        await stop(service);
        const log = readFileSync(join(logs, 'service.log'), 'utf8');
        return { answer, traced: log.match(/→ [\w.]+/g) };
      },
    };
  };
}

export default {
  description: 'the example service, from the start of Node until it listens',
  async prepare({ dir }) {
    const project = join(dir, 'service');
    for (const name of ['src', 'package.json', 'penweave.json', 'tsconfig.json'])
      cpSync(join(EXAMPLE, name), join(project, name), { recursive: true });
    symlinkSync(join(EXAMPLE, 'node_modules'), join(project, 'node_modules'), 'junction');
    const command = join(EXAMPLE, 'node_modules/penweave/bin/penweave.js');
    execFileSync(process.execPath, [command, 'build'], { cwd: project });
    // This fills the loader's cache.
    await stop(await start(project, UNDER_LOADER, join(dir, 'logs')));
    return project;
  },
  sides: {
    'loader, warm cache': startedWith(UNDER_LOADER),
    'built ahead': startedWith(['dist/main.js']),
  },
  // One start can differ from the next by more than the loader costs.
  rounds: 9,
  targets: [{ side: 'loader, warm cache', against: 'built ahead', timeAtMost: 1.3 }],
} satisfies Case<string>;
