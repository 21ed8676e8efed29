import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { modes } from './pass-through.ts';
import { addTo, emptyTally, type ModeTally, type Tally } from './tally.ts';
import { listTestFiles } from './test-case.ts';

const usage =
  'Usage: npm run conformance -- TEST262_CHECKOUT [--filter TEXT] [--jobs N] [--json FILE]';
const target = 0.998;
const shardSize = 400;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    filter: { type: 'string', default: '' },
    jobs: { type: 'string' },
    json: { type: 'string' },
  },
});
const checkout = resolve(positionals[0] ?? '');
if (!existsSync(join(checkout, 'test/language')) || !existsSync(join(checkout, 'harness'))) {
  refuse(`${checkout} is not a checkout of tc39/test262: it lacks test/language or harness.`);
}
const jobs = Number(values.jobs ?? availableParallelism());
if (!(jobs >= 1)) refuse(`--jobs takes a number from 1 up, not "${values.jobs}".`);

function refuse(message: string): never {
  console.error(`${message}\n${usage}`);
  process.exit(2);
}

async function runProcess(files: string[], weaves: boolean): Promise<Tally | undefined> {
  const script = fileURLToPath(new URL('shard.js', import.meta.url));
  const flags = ['--experimental-vm-modules', '--no-warnings'];
  const running = promisify(execFile)(process.execPath, [...flags, script], { maxBuffer: 2 ** 28 });
  running.child.stdin?.end(JSON.stringify({ checkout, files, weaves }));
  try {
    return JSON.parse((await running).stdout) as Tally;
  } catch (error) {
    if (!(error as ExecFileException).signal) throw error;
    return undefined;
  }
}

/** A few tests abort the engine. Halving finds them, and they fail wherever they aborted it. */
async function runShard(files: string[], total: Tally): Promise<void> {
  const result = await runProcess(files, true);
  if (result) return addTo(total, result);
  if (files.length > 1) {
    await runShard(files.slice(0, files.length >> 1), total);
    return runShard(files.slice(files.length >> 1), total);
  }
  const unwoven = await runProcess(files, false);
  addTo(total, unwoven ?? { cases: 1 });
  if (!unwoven?.passedUnwoven) return;
  for (const mode of modes) total.modes[mode].failures[files[0]!] = 'the engine aborted';
}

function describe(name: string, tally: ModeTally, total: number): string {
  const list = (entries: object): string[] =>
    Object.entries(entries)
      .map(([key, value]) => `    ${key}: ${value}`)
      .toSorted();
  const sum = (counts: Record<string, number>): number =>
    Object.values(counts).reduce((a, b) => a + b, 0);
  const share = ((100 * tally.passed) / total).toFixed(3);
  return [
    `${name}: ${tally.passed} of ${total} pass (${share}%); advice ran ${tally.adviceRuns} times`,
    `  ${sum(tally.woven)} join points woven`,
    ...list(tally.woven),
    `  ${sum(tally.skipped)} join points skipped`,
    ...list(tally.skipped),
    `  ${total - tally.passed} cases failed, ${tally.refused} of them refused by the parser`,
    ...list(tally.failures),
  ].join('\n');
}

const waiting = listTestFiles(checkout, values.filter);
if (waiting.length === 0) refuse(`No test has "${values.filter}" in its path.`);
const tally = emptyTally();
await Promise.all(
  Array.from({ length: jobs }, async () => {
    while (waiting.length > 0) await runShard(waiting.splice(0, shardSize), tally);
  }),
);
console.log(
  `unwoven: ${tally.passedUnwoven} of ${tally.cases} pass, ` +
    `${tally.syntaxErrors} of them by being syntax errors`,
);
for (const mode of modes) console.log(describe(mode, tally.modes[mode], tally.passedUnwoven));
if (values.json) writeFileSync(values.json, JSON.stringify(tally, null, 2));
const holds = modes.every((mode) => tally.modes[mode].passed / tally.passedUnwoven >= target);
process.exitCode = holds ? 0 : 1;
