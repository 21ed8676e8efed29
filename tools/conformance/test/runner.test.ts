import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createFolder, runNode } from 'penweave-testing';
import { expect, test } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const header = (yaml) => `/*---\n${yaml}\n---*/\n`;
const checkout = { 'harness/assert.js': '', 'harness/sta.js': '', 'test/language/a.js': '' };

test('the runner counts what passes, what is woven and what is skipped, and fails below the target', async () => {
  const dir = createFolder({
    'harness/assert.js': 'function assert(ok) { if (!ok) throw new Error("no"); }',
    'harness/sta.js': '',
    'harness/doneprintHandle.js':
      'function $DONE(e) { print(e ? "failed" : "Test262:AsyncTestComplete"); }',
    'test/language/passes.js': `${header('description: both modes')}function f() { return eval('1'); } assert(f());`,
    'test/language/async.js': `${header('flags: [async, module]')}import { f } from './f_FIXTURE.js'; f().then($DONE);`,
    'test/language/f_FIXTURE.js': 'export async function f() {}',
    'test/language/negative.js': `${header('flags: [raw]\nnegative: { phase: parse, type: SyntaxError }')}let let;`,
    'test/language/fails-anyway.js': `${header('flags: [noStrict]')}assert(false);`,
    'test/language/reads-text.js': `${header('flags: [onlyStrict]')}function f() {} assert(f + '' === 'function f() {}');`,
  });
  const { status, stdout } = await runNode([main, dir]);
  expect(stdout).toContain('unwoven: 5 of 6 pass, 1 of them by being syntax errors');
  expect(stdout).toContain('around: 4 of 5 pass (80.000%)');
  expect(stdout).toContain('before-after: 4 of 5 pass (80.000%)');
  expect(stdout).toContain('method-execution: 4');
  expect(stdout).toContain('opaque-around: 4 of 5 pass (80.000%)');
  expect(stdout).toMatch(/2 join points skipped\n +a direct eval/);
  expect(stdout).toContain('test/language/reads-text.js (strict): Error: no');
  expect(status).toBe(1);
});

test('each folder has its tally, and the runtime runs on Node 24 in the realm of the test', async () => {
  const raw = header('flags: [raw]');
  const dir = createFolder({
    ...checkout,
    'test/annexB/host.js': `${raw}var buffer = new ArrayBuffer(8); $262.detachArrayBuffer(buffer); $262.gc();
      if (buffer.byteLength || $262.IsHTMLDDA != null || $262.IsHTMLDDA === undefined) throw 1;`,
    'test/built-ins/new.js': `${raw}RegExp.escape('a');`,
    'test/staging/realm.js': `${raw}var aspect = require(); if (aspect && !(aspect.tally instanceof Object)) throw 1;
      try { ({}).missing(); } catch (error) { if (!(error instanceof TypeError)) throw 2; }`,
    'test/staging/sampled-out.js': `${raw}throw 1;`,
  });
  const json = join(dir, 'tallies.json');
  const { status } = await runNode([main, dir, '--sample', '2', '--json', json]);
  const tallies = JSON.parse(readFileSync(json, 'utf8'));
  for (const folder of ['test/annexB', 'test/built-ins', 'test/staging']) {
    expect(tallies[folder]).toMatchObject({ cases: 1, passedUnwoven: 1 });
    expect(
      Object.values(tallies[folder].modes).map(({ passed, adviceRuns }) => [
        passed,
        adviceRuns > 0,
      ]),
    ).toEqual([
      [1, true],
      [1, true],
      [1, true],
    ]);
  }
  expect(status).toBe(0);
});

test.each([
  [{}, [], 'is not a checkout of tc39/test262'],
  [checkout, ['--filter', 'nothing'], 'No test has "nothing" in its path'],
  [checkout, ['--jobs', 'many'], '--jobs takes a number'],
  [checkout, ['--sample', '0'], '--sample takes a number'],
  [checkout, ['--node', '12'], 'has no Node 12'],
])('the runner refuses wrong usage: %#', async (files, args, message) => {
  const { status, stderr } = await runNode([main, createFolder(files), ...args]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
});
