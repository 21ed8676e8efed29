import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, tsconfig } from '../../build/test/project.ts';

const FILES = { 'src/a.txt': 'a', 'src/deep/b.txt': 'b' };
const namesIn = ({ dir }) => readdirSync(dir).sort();

test('clean removes the output of every build, whatever its flags, and the state', async () => {
  const project = createProject({
    ...FILES,
    'tsconfig.json': tsconfig({ declarationDir: 'types' }),
    'src/order.ts': 'export class Order {}',
    'src/label.aspect.ts': `import { aspect, introduce } from 'penweave/aspect';
      export const Label = aspect({ labels: introduce('Order', class { label(): void {} }) });`,
  });
  const before = [namesIn(project), project.output('src')];
  await project.buildWell();
  await project.buildWell({ outDir: 'out/woven' });
  const listed = await project.penweave('clean', '--dry-run');
  expect(listed.stdout).toContain('out/woven/deep/b.txt\n');
  expect(project.has('out/woven/deep/b.txt')).toBe(true);

  expect((await project.penweave('clean')).stdout).toMatch(/^Removed \d+ files.\n$/);
  expect([namesIn(project), project.output('src')]).toEqual(before);
  expect(await project.penweave('clean')).toMatchObject({
    status: 0,
    stdout: 'There is nothing to remove.\n',
  });
});

test('files that no build wrote, or that were edited, stay', async () => {
  const project = createProject(FILES);
  await project.buildWell();
  project.write({ 'dist/mine.txt': 'mine', 'dist/a.txt': 'edited' });
  const { status, stderr } = await project.penweave('clean');
  expect([status, project.output()]).toEqual([0, { 'mine.txt': 'mine', 'a.txt': 'edited' }]);
  expect(stderr).toContain('"dist/a.txt" is not as a build wrote it');
});

test('-d cleans one folder, also one whose state has no list of folders', async () => {
  const project = createProject(FILES);
  await project.buildWell({ outDir: 'old' });
  const state = join(project.dir, '.penweave');
  rmSync(
    join(
      state,
      readdirSync(state).find((name) => name.endsWith('.folders')),
    ),
  );
  await project.buildWell();
  await project.penweave('clean', '-d', 'old');
  expect([project.has('old'), project.has('dist/a.txt')]).toEqual([false, true]);
});

test('referenced projects are cleaned too', async () => {
  const project = createProject({
    'tsconfig.json': { files: [], references: [{ path: 'core' }] },
    'core/tsconfig.json': tsconfig({ outDir: '../lib/core' }),
    'core/src/a.txt': 'a',
  });
  await project.buildWell();
  expect((await project.penweave('clean', '-verbose')).stdout).toBe(
    'lib/core/a.txt\nRemoved 1 file.\n',
  );
  expect([project.has('lib'), project.has('core/.penweave')]).toEqual([false, false]);
});
