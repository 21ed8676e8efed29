import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Shard } from './shard.ts';
import { emptyTally, type Tally } from './tally.ts';

const script = fileURLToPath(new URL('shard.js', import.meta.url));
/** Most realms are dead within milliseconds, and a large nursery spares copying them. */
const flags = ['--experimental-vm-modules', '--no-warnings', '--min-semi-space-size=64'];
/** For a file that loops where a script's own time limit does not reach, as among promises. */
const patience = 10 * 60_000;

/** The tallies of the files, up to one that aborts the engine or never ends. */
async function runProcess(node: string, shard: Shard): Promise<Tally[]> {
  const child = spawn(node, [...flags, script]);
  const watchdog = setTimeout(() => child.kill('SIGKILL'), patience);
  const tallies: Tally[] = [];
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (errors = (errors + text).slice(-4000)));
  createInterface(child.stdout).on('line', (line) => {
    tallies.push(JSON.parse(line) as Tally);
    watchdog.refresh();
  });
  child.stdin.end(JSON.stringify(shard));
  const [status] = await once(child, 'close');
  clearTimeout(watchdog);
  if (status) throw new Error(`The runner failed at ${shard.files[tallies.length]}:\n${errors}`);
  return tallies;
}

/** A tally for each file. One that aborts the engine only when woven fails in every mode. */
export async function runShard(node: string, shard: Shard): Promise<Tally[]> {
  const tallies = await runProcess(node, shard);
  const [aborted, ...rest] = shard.files.slice(tallies.length);
  if (aborted === undefined) return tallies;
  const [unwoven] = await runProcess(node, { ...shard, files: [aborted], scripts: [] });
  if (unwoven?.passedUnwoven) {
    for (const mode of Object.values(unwoven.modes)) mode.failures[aborted] = 'the engine aborted';
  }
  const later = rest.length > 0 ? await runShard(node, { ...shard, files: rest }) : [];
  return [...tallies, unwoven ?? { ...emptyTally(), cases: 1 }, ...later];
}
