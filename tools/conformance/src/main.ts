import { existsSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { nodeBinary } from 'penweave-node-versions/binary';
import { aspectScript } from './aspect-script.ts';
import { modes, type Mode } from './pass-through.ts';
import { runShard } from './run-shard.ts';
import { addTo, emptyTally, type ModeTally, type Tally } from './tally.ts';
import { listTestFiles } from './test-case.ts';

const usage = `Usage: npm run conformance -- TEST262_CHECKOUT [options]

  --filter TEXT  only the files that have this in their path
  --sample N     only every Nth of those, in each folder
  --node MAJOR   the version of Node that runs the tests (default: 24)
  --jobs N       how many processes run at once (default: one for each core)
  --json FILE    also write the tallies there`;

/** The folders to run. Of the cases that pass unwoven, this share must pass in every mode. */
const floors = {
  'test/language': 0.9992,
  'test/annexB': 0.988,
  'test/built-ins': 0.988,
  'test/staging': 0.988,
};
const shardSize = 800;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    filter: { type: 'string', default: '' },
    sample: { type: 'string', default: '1' },
    node: { type: 'string', default: '24' },
    jobs: { type: 'string' },
    json: { type: 'string' },
  },
});
const checkout = resolve(positionals[0] ?? '');
if (!existsSync(join(checkout, 'test/language')) || !existsSync(join(checkout, 'harness'))) {
  refuse(`${checkout} is not a checkout of tc39/test262: it lacks test/language or harness.`);
}
const jobs = wholeNumber('--jobs', values.jobs ?? String(availableParallelism()));
const sample = wholeNumber('--sample', values.sample);
const node = findNode(wholeNumber('--node', values.node));

function refuse(message: string): never {
  console.error(`${message}\n${usage}`);
  process.exit(2);
}

function wholeNumber(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) refuse(`${flag} takes a number from 1 up, not "${text}".`);
  return Number(text);
}

function findNode(major: number): string {
  try {
    return nodeBinary(major);
  } catch {
    return refuse(
      `tools/node-versions has no Node ${major} for this machine. Name another with --node.`,
    );
  }
}

function describe(name: string, tally: ModeTally, total: number): string {
  const list = (entries: object): string[] =>
    Object.entries(entries)
      .map(([key, value]) => `    ${key}: ${value}`)
      .toSorted();
  const sum = (counts: Record<string, number>): number =>
    Object.values(counts).reduce((a, b) => a + b, 0);
  const share = (total === 0 ? 100 : (100 * tally.passed) / total).toFixed(3);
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

const scripts = await Promise.all(
  modes.map(async (mode): Promise<[Mode, string]> => [mode, await aspectScript(mode)]),
);

async function runFiles(files: string[]): Promise<Tally> {
  const total = emptyTally();
  const waiting = [...files];
  const size = Math.min(shardSize, Math.ceil(files.length / jobs));
  const work = async (): Promise<void> => {
    while (waiting.length > 0) {
      const shard = { checkout, files: waiting.splice(0, size), scripts };
      for (const tally of await runShard(node, shard)) addTo(total, tally);
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
  return total;
}

const tallies: Record<string, Tally> = {};
for (const [folder, floor] of Object.entries(floors)) {
  const files = listTestFiles(checkout, folder, values.filter).filter((_, i) => i % sample === 0);
  if (files.length === 0) continue;
  const tally = (tallies[folder] = await runFiles(files));
  const { cases, passedUnwoven, syntaxErrors } = tally;
  console.log(`${folder}: ${files.length} files`);
  console.log(
    `unwoven: ${passedUnwoven} of ${cases} pass, ${syntaxErrors} of them by being syntax errors`,
  );
  for (const mode of modes) console.log(describe(mode, tally.modes[mode], passedUnwoven));
  console.log();
  // A long run that is interrupted keeps the folders that it has finished.
  if (values.json) writeFileSync(values.json, JSON.stringify(tallies, null, 2));
  const holds = (mode: Mode): boolean => tally.modes[mode].passed >= floor * passedUnwoven;
  if (!modes.every(holds)) process.exitCode = 1;
}
const all = Object.values(tallies);
if (all.length === 0) refuse(`No test has "${values.filter}" in its path.`);
if (all.every(({ passedUnwoven }) => passedUnwoven === 0)) process.exitCode = 1;
