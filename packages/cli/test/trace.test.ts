import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { latestNode, nodeVersions } from 'penweave-node-versions';
import { createFolder, linkPackages, run, runNode } from 'penweave-testing';
import { expect, onTestFinished, test } from 'vitest';
import { command, createProject, tracer } from '../../build/test/project.ts';
import { assignLanes } from '../src/commands/trace/reports/lanes.ts';

const untimed = (text) =>
  text
    .replaceAll(/ {2}[\d.]+ (?:µs|ms|s)$/gm, '')
    .trimEnd()
    .split('\n');

async function trace(cwd, args, options = {}) {
  const result = await runNode([command, 'trace', ...args], { cwd, ...options });
  return { ...result, tree: untimed(result.stderr) };
}

test('traces a dependency of a bare script, and leaves nothing behind', async () => {
  const dir = createFolder({
    'app.js': `function own() { return require('qs').parse('a[b]=1'); }\nconsole.log(own().a.b);`,
  });
  linkPackages(dir, ['qs'], import.meta.url);
  const temporary = createFolder();
  const env = { TMPDIR: temporary, TEMP: temporary, TMP: temporary };
  const { tree, stdout, status } = await trace(dir, ['execution(* qs..*(..))', 'app.js'], { env });
  expect({ stdout, status }).toEqual({ stdout: '1\n', status: 0 });
  expect(tree[0]).toBe("qs.lib.parse('a[b]=1')");
  expect(tree).toContain(
    "│ │ │ qs.lib.utils.decode('1', [Function decode], 'utf-8', 'value') → '1'",
  );
  expect(tree.at(-1)).toBe("└ qs.lib.parse → { a: { b: '1' } }");
  expect([readdirSync(dir), readdirSync(temporary)]).toEqual([['app.js', 'node_modules'], []]);

  const byName = await trace(dir, ['qs', '--depth', '1', 'node', 'app']);
  expect(byName.tree).toEqual(["qs.lib.parse('a[b]=1') → { a: { b: '1' } }"]);
  const own = await trace(dir, ['app.js']);
  expect(own.tree).toEqual(["app.own() → { a: { b: '1' } }"]);
});

test('keeps concurrent calls, errors and the output of a TypeScript program readable', async () => {
  const dir = createFolder({
    'app.mts': `class Shop {
      async order(id: string, gate?: Promise<void>) { await gate; return this.pay(id); }
      pay(id: string) { if (id === 'a') throw new RangeError('declined'); say('paid'); return 1; }
    }
    function say(text: string) { console.error(text); }
    const shop = new Shop();
    let open!: () => void;
    const first = shop.order('a', new Promise((resolve) => (open = resolve)));
    await shop.order('b');
    open();
    await first.catch(() => {});`,
  });
  expect((await trace(dir, ['app.mts'])).tree).toEqual([
    'new Shop()',
    "Shop.order('a', [Promise])",
    "Shop.order('b')",
    "│ Shop.pay('b')",
    "│ │ app.say('paid')",
    'paid',
    '│ │ └ app.say',
    '│ └ Shop.pay → 1',
    '└ Shop.order → 1',
    "Shop.order('a', [Promise]) continues",
    "│ Shop.pay('a') ✗ RangeError: declined",
    '└ Shop.order ✗ RangeError: declined',
  ]);
});

test('arguments, standard input and the exit status pass through', async () => {
  const dir = createFolder({
    'app.js': `/** @entry */ function main() {
      console.log(JSON.stringify(process.argv.slice(2)), require('node:fs').readFileSync(0, 'utf8'));
      process.exit(7);
    }
    main();`,
  });
  const args = ['@annotation(entry)', 'app.js', '--summary', '@x', '--', 'a b'];
  expect(await trace(dir, args, { input: 'typed' })).toMatchObject({
    status: 7,
    stdout: '["--summary","@x","--","a b"] typed\n',
    tree: ['app.main()', '└ app.main had not ended at exit'],
  });
});

test('a program that dies of a signal still gets its summary and timeline', async () => {
  const dir = createFolder({
    'app.js': `function step() {}
      async function serve() { step(); step(); await new Promise(() => setImmediate(() => console.log('up'))); }
      serve(); setInterval(() => {}, 1000);`,
  });
  const args = [command, 'trace', '--summary', '--out', 'out/trace.json', 'app.js'];
  const child = spawn(process.execPath, args, { cwd: dir });
  onTestFinished(() => void child.kill());
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual([null, 'SIGTERM']);
  expect(stderr).toMatch(/^ +2 +- .* app\.step +app\.js:1$/m);
  expect(stderr).toContain(
    'Still running when the program was stopped, and not in the totals: app.serve.',
  );
  const { traceEvents } = JSON.parse(readFileSync(join(dir, 'out/trace.json'), 'utf8'));
  expect(traceEvents[1]).toMatchObject({ name: 'app.serve', args: { unfinished: true } });
});

test('keeps a call with a line separator in it, where the temporary folder is unusable', async () => {
  const dir = createFolder({ 'app.js': `function step() {} step('a\\u2028b');` });
  const nowhere = join(dir, 'app.js/below-a-file');
  const env = { TMPDIR: nowhere, TEMP: nowhere };
  await run(latestNode, [command, 'trace', '--out', 'trace.json', 'app.js'], {
    cwd: dir,
    env,
  });
  const { traceEvents } = JSON.parse(readFileSync(join(dir, 'trace.json'), 'utf8'));
  expect(traceEvents[1]).toMatchObject({ name: 'app.step' });
  expect(readdirSync(dir)).toEqual(['app.js', 'trace.json']);
});

test('the summary counts recursion and concurrent children once, and self time apart', async () => {
  const dir = createFolder({
    // The tracer takes the clock when it loads, which is after this.
    'clock.cjs': 'globalThis.now = 0; performance.now = () => now;',
    'app.mjs': `function down(n) { now += 10; if (n > 0) down(n - 1); }
      async function wait(gate) { await gate; }
      function fail() { now += 1; throw new Error('no'); }
      async function main() {
        now += 5;
        down(2);
        const gate = new Promise((open) => setImmediate(() => open((now += 100))));
        await Promise.all([wait(gate), wait(gate)]);
        try { fail(); } catch {}
      }
      await main();`,
  });
  const { stderr } = await trace(dir, ['--node=--require=./clock.cjs', '--summary', 'app.mjs']);
  expect(stderr.trim().split('\n')).toEqual([
    'calls  errors    total     self  function  place',
    '    2       -   200 ms   200 ms  app.wait  app.mjs:2',
    '    3       -  30.0 ms  30.0 ms  app.down  app.mjs:1',
    '    1       -   136 ms  5.00 ms  app.main  app.mjs:4',
    '    1       1  1.00 ms  1.00 ms  app.fail  app.mjs:3',
  ]);
});

test('workers and forks are labelled, and have their own tracks in the timeline', async () => {
  const dir = createFolder({
    'app.js': `const { isMainThread, Worker } = require('node:worker_threads');
      function work(who) { return who; }
      if (!isMainThread) work('worker');
      else if (process.send) work('fork');
      else { work('main'); new Worker(__filename).on('exit', () => require('node:child_process').fork(__filename)); }`,
  });
  const { stderr } = await trace(dir, ['--out', 'trace.json', '--tree', 'work', 'app.js']);
  expect(stderr).toMatch(/^\[worker \d+\] └ app.work → 'worker'/m);
  expect(stderr).toMatch(/^\[pid \d+\] └ app.work → 'fork'/m);
  expect(stderr).toContain('Wrote 3 calls to trace.json.');
  const { traceEvents } = JSON.parse(readFileSync(join(dir, 'trace.json'), 'utf8'));
  const calls = traceEvents.filter(({ ph }) => ph === 'X').toSorted((a, b) => a.ts - b.ts);
  expect(calls.map(({ args }) => args.returned)).toEqual(["'main'", "'worker'", "'fork'"]);
  expect(calls[0]).toMatchObject({
    name: 'app.work',
    dur: expect.any(Number),
    args: { place: 'app.js:2' },
  });
  expect([
    new Set(calls.map(({ pid }) => pid)).size,
    new Set(calls.map(({ tid }) => tid)).size,
  ]).toEqual([2, 3]);
});

test('on each lane of the timeline, a call lies only under its own ancestors', () => {
  const steps = fc.array(fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 20 }), fc.nat(3)));
  const property = fc.property(steps, (drawn) => {
    let start = 0;
    const calls = drawn.map(([gap, length, back], id) => {
      start += gap;
      return { id, parent: back === 0 ? -1 : id - back, start, end: start + length };
    });
    const placed = [...assignLanes(calls)];
    const descends = (id, from) => id === from || (id >= 0 && descends(calls[id].parent, from));
    for (const [later, lane] of placed) {
      for (const [earlier, other] of placed.slice(0, later.id)) {
        if (other !== lane || earlier.end <= later.start) continue;
        expect(later.end <= earlier.end && descends(later.id, earlier.id)).toBe(true);
      }
    }
  });
  fc.assert(property, { seed: 6 });
});

test.each(Object.entries(nodeVersions))(
  'on Node %s, stacks are deep and show only the program',
  async (_, node) => {
    const cwd = createFolder({
      'app.js': `function down(n) { return n === 0 ? 0 : down(n - 1); }
      class Pit { static enter() { return fall(); } }
      const fall = () => new Error('here').stack;
      down(2500);
      try { down(-1); } catch {}
      console.log(Pit.enter());`,
    });
    const { stdout, stderr } = await run(node, [command, 'trace', '--depth', '1', 'app.js'], {
      cwd,
    });
    expect(untimed(stderr)).toEqual([
      'app.down(2500) → 0',
      'app.down(-1) ✗ RangeError: Maximum call stack size exceeded',
      expect.stringContaining("Pit.enter() → 'Error: here"),
    ]);
    const lines = stdout.split('\n').slice(1, 4);
    expect(lines.map((line) => /app\.js:(\d+)/.exec(line)?.[1])).toEqual(['3', '2', '6']);
  },
);

test('a program that was woven before keeps its advice', async () => {
  const project = createProject({
    'src/main.js': 'function pay() {}\npay();\n',
    'src/a.aspect.js': tracer(),
  });
  await project.buildWell();
  expect(await trace(project.dir, ['pay', 'dist/main.js'])).toMatchObject({
    stdout: 'Trace pay\n',
    tree: ['main.pay()', '└ main.pay'],
  });
});

test('says why nothing was traced', async () => {
  const dir = createFolder({ 'app.js': 'class Cart { add() {} }\nnew Cart().add();' });
  const { stderr, status } = await trace(dir, ['execution(* Crat.*(..))', 'app.js']);
  expect(status).toBe(0);
  expect(stderr).toContain('no call was traced');
  expect(stderr).toContain('Did you mean "Cart" (app.js)?');
});

test.each([
  [['execution(* a(..)', 'app.js'], '1 │ execution(* a(..)\n'],
  [['execution(* a(..))'], '"trace" needs a file to run'],
  [['qs', 'ap.js'], 'Did you mean "app.js"?'],
  [['--out', 'app.js', 'app.js'], '--out would overwrite "app.js"'],
  [['--out', 'app.js/trace.json', 'app.js'], '"app.js/trace.json" cannot be written'],
])('refuses %j before the program runs', async (args, message) => {
  const result = await trace(createFolder({ 'app.js': 'console.log("ran")' }), args);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
