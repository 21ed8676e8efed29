import { statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { readReceipt } from '@penweave/build/internal/receipt';
import { expect, test, vi } from 'vitest';
import { createProject } from '../project.ts';

const FILES = {
  'tsconfig.json': { extends: './base.json' },
  'base.json': { include: ['src'] },
  'src/a.js': "import './late.js';\n",
  'src/empty/.gitignore': '',
  'node_modules/dep/package.json': { name: 'dep' },
  'node_modules/dep/lib/index.js': '',
};

function withReceipt() {
  const project = createProject(FILES, { manifest: { dependencies: { rules: '*' } } });
  symlinkSync('../later.txt', join(project.dir, 'src/link.txt'));
  return buildUntilReceipt(project);
}

/** Files written a moment ago cannot have one. */
async function buildUntilReceipt(project) {
  const receipt = { key: 'k', note: ({ failed }) => ({ failed }) };
  await vi.waitFor(
    async () => {
      const config = { weaveDependencies: ['dep'], warnings: { 'missing-import': 'ignore' } };
      await project.buildWell(config, { receipt });
      expect(readReceipt(project.dir, 'k')).toEqual({ failed: false });
    },
    { timeout: 20_000 },
  );
  return project;
}

test('a receipt holds under its key while only unrelated files change', async () => {
  const project = await withReceipt();
  project.write({ 'notes.md': '', 'dist/mine.txt': '' });
  expect(readReceipt(project.dir, 'k')).toBeDefined();
  expect(readReceipt(project.dir, 'other')).toBeUndefined();
});

test.each([
  'src/empty/new.js',
  'later.txt',
  'base.json',
  'penweave.json',
  'package.json',
  'src/package.json',
  'dist/a.js',
  'node_modules/dep/lib/index.js',
  'node_modules/dep/lib/new.js',
  'node_modules/rules/package.json',
  '.penweave/receipt',
])('writing %s voids it', async (path) => {
  const project = await withReceipt();
  project.write({ [path]: '{}' });
  expect(readReceipt(project.dir, 'k')).toBeUndefined();
});

test('an edit that keeps the size and the time of a file voids it', async () => {
  const project = await withReceipt();
  const path = join(project.dir, 'src/a.js');
  const { atime, mtime } = statSync(path);
  project.write({ 'src/a.js': FILES['src/a.js'].replace('late', 'soon') });
  utimesSync(path, atime, mtime);
  expect(readReceipt(project.dir, 'k')).toBeUndefined();
});

test('once a file has been touched and not changed, a receipt holds again', async () => {
  const project = await withReceipt();
  project.write({ 'src/a.js': FILES['src/a.js'] });
  expect(readReceipt(project.dir, 'k')).toBeUndefined();
  await buildUntilReceipt(project);
});
