import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';

const entries = [
  'advice/dist/index',
  'aspect/dist/index',
  'build/dist/index',
  'loader/dist/index',
  'pen/dist/index',
  'problems/dist/index',
  'project/dist/index',
  'weaver/dist/index',
];

test('public declarations check in a project that has no @types/node', () => {
  const tsc = join(workspaceRoot, 'node_modules/typescript/bin/tsc');
  const flags = ['--ignoreConfig', '--noEmit', '--module', 'nodenext', '--types', ''];
  const files = entries.map((entry) => `packages/${entry}.d.ts`);
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, ...files], {
    cwd: workspaceRoot,
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
