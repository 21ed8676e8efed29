import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';

test('the cases run, and their sides do the same work', { timeout: 180_000 }, async () => {
  const out = join(createFolder(), 'bench.json');
  const run = await runNode(['tools/bench/dist/main.js', '--quick', '--out', out], {
    cwd: workspaceRoot,
  });
  const { cases, failures } = JSON.parse(readFileSync(out, 'utf8'));
  expect(failures).toEqual([]);
  expect(cases.find(({ name }) => name === 'scan/whole-tree').workDone.files).toBe(50);
  expect(run.status).toBe(0);
});
