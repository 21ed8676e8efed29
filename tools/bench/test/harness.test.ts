import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { summarize } from '../src/harness/statistics.ts';
import { judge } from '../src/harness/targets.ts';

const main = join(workspaceRoot, 'tools/bench/dist/main.js');

async function bench(files, ...args) {
  const dir = createFolder({ 'package.json': { type: 'module' }, ...files });
  const out = join(dir, 'out.json');
  const result = await runNode([main, '--cases', 'cases', '--out', out, ...args], { cwd: dir });
  const read = (name) => readFileSync(join(dir, name), 'utf8');
  return { ...result, read, report: () => JSON.parse(read('out.json')) };
}

const caseOf = (a, b, more = '') => `
  import { appendFileSync } from 'node:fs';
  const side = (name, workDone) => () => {
    appendFileSync('order.txt', name + ' ' + process.pid + '\\n');
    return { run() {}, workDone };
  };
  export default {
    description: 'sample',
    sides: { a: side('a', () => ${a}), b: side('b', () => ${b}) },
    targets: [{ side: 'a', against: 'b', memoryAtMost: 0.01 }],
    ${more}
  };`;

test('interleaves the sides, each time in a new process, and only prints a miss', async () => {
  const run = await bench({ 'cases/pair/index.js': caseOf(1, 1) }, '--rounds', '2');
  const turns = run
    .read('order.txt')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  expect(turns.map(([side]) => side)).toEqual(['a', 'b', 'b', 'a']);
  expect(new Set(turns.map(([, pid]) => pid)).size).toBe(4);
  expect(run.stdout).toMatch(/MISSED +a: .* times the memory of b \(at most 0.01\)/);
  expect(run.report().cases[0].sides.a.millis.samples).toHaveLength(2);
  expect(run.status).toBe(0);
});

test('fails the cases that are wrong and still runs the others', async () => {
  const files = {
    'cases/crashes.js': caseOf(1, 'missing()'),
    'cases/differs.js': caseOf(1, 2),
    'cases/silent.js': caseOf('undefined', 'undefined'),
    'cases/typo.js': caseOf(1, 1, `targets: [{ side: 'a', against: 'c', timeAtMost: 1 }]`),
    'cases/works.js': caseOf(1, 1),
  };
  const run = await bench(files, '--quick');
  const { cases, failures } = run.report();
  expect(Object.fromEntries(failures.map(({ name, message }) => [name, message]))).toEqual({
    crashes: expect.stringContaining('missing is not defined'),
    differs: expect.stringContaining('did not do the same work'),
    silent: expect.stringContaining('did not sum up'),
    typo: expect.stringContaining('A target names "c"'),
  });
  expect(cases.map(({ name }) => name)).toEqual(['works']);
  expect(run.status).toBe(1);
});

test('chooses cases by name and refuses an unknown one', async () => {
  const files = { 'cases/log.js': caseOf(1, 1, `name: 'json'`), 'cases/logic.js': 'throw 1' };
  expect((await bench(files, '--list', 'log/j*')).stdout).toBe('log/json: sample\n');
  const run = await bench(files, 'log/xml');
  expect(run.stderr).toContain('No case is named "log/xml"');
  expect(run.status).toBe(2);
});

test('a quick run takes only the sides named for it, and cases share a folder', async () => {
  const prepare = `prepare: ({ commonDir, sides }) => {
    appendFileSync(commonDir + '/seen', sides.join());
    appendFileSync('common.txt', commonDir + '\\n');
  }`;
  const files = {
    'cases/all.js': caseOf(1, 1, prepare),
    'cases/none.js': caseOf(1, 1, 'quickSides: []'),
    'cases/one.js': caseOf(1, 2, `quickSides: ['b'], ${prepare}`),
  };
  const run = await bench(files, '--quick');
  const ran = run.report().cases.map(({ name, sides }) => [name, ...Object.keys(sides)]);
  expect(ran).toEqual([
    ['all', 'a', 'b'],
    ['one', 'b'],
  ]);
  const [first, second] = run.read('common.txt').split('\n');
  expect(second).toBe(first);
  expect(existsSync(first)).toBe(false);
});

test('holds a depth against the deepest peer', () => {
  const side = (depth) => ({ depth: summarize([depth]) });
  const sides = { us: side(30), shallow: side(50), deep: side(100) };
  const target = { side: 'us', against: ['shallow', 'deep'] };
  expect(judge({ ...target, depthAtLeast: 0.25 }, sides)).toMatchObject({ ratio: 0.3, met: true });
  expect(judge({ ...target, depthAtLeast: 0.5 }, sides)).toMatchObject({ met: false });
});

test('holds a side against the best of its peers', () => {
  const side = (...samples) => ({ millis: summarize(samples) });
  const sides = { us: side(1, 2, 90), slow: side(10), fast: side(3, 5) };
  const target = { side: 'us', against: ['slow', 'fast'] };
  expect(judge({ ...target, speedAtLeast: 2.5 }, sides)).toMatchObject({
    against: 'fast',
    ratio: 2,
    met: false,
  });
  expect(judge({ ...target, timeAtMost: 1 }, sides)).toMatchObject({ ratio: 0.5, met: true });
  expect(judge({ ...target, memoryAtMost: 1 }, sides)).toMatchObject({ ratio: null, met: null });
  expect(summarize([8, 9, 10, 11, 50]).spread).toBe(0.1);
});
