import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createHost, findProjectFiles, loadProject, openWeaver } from '@penweave/project/internal';
import { runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { CALCULATOR, createProject, tsconfig } from '../project.ts';

const FILES = {
  'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
  'src/shop/orders.ts': '',
  'src/shop/index.tsx': '',
  'scripts/seed.cjs': '',
  'node_modules/@a/b/package.json': {
    name: '@a/b',
    version: '1.2.3',
    exports: { types: './b.d.ts', default: './esm/b.js' },
  },
  'node_modules/@a/b/b.d.ts': '',
  'node_modules/@a/b/esm/b.js': '',
  'node_modules/@a/b/esm/package.json': { name: 'b-esm', type: 'module' },
  'node_modules/plain/package.json': { name: 'plain' },
  'node_modules/plain/index.js': '',
  'node_modules/@types/plain/package.json': { name: '@types/plain' },
  'node_modules/@types/plain/index.d.ts': '',
};

test('the host names modules from their source root or their package', () => {
  const { dir } = createProject(FILES);
  const host = createHost(loadProject({ cwd: dir }));
  const describe = (path) => ({
    ...host.identify(join(dir, path)),
    format: host.format(join(dir, path)),
  });
  expect(describe('src/shop/orders.ts')).toEqual({
    name: 'shop.orders',
    file: 'src/shop/orders.ts',
    package: { name: 'app' },
    format: 'module',
  });
  expect(describe('scripts/seed.cjs')).toMatchObject({ name: 'scripts.seed', format: 'commonjs' });
  expect(describe('node_modules/@a/b/esm/b.js')).toEqual({
    name: 'a.b.esm.b',
    file: '@a/b/esm/b.js',
    package: { name: '@a/b', version: '1.2.3' },
    format: 'module',
  });
  expect([host.packageVersion('@a/b'), host.packageVersion('pg')]).toEqual(['1.2.3', undefined]);
});

test.each([
  ['./orders.js', 'code', 'src/shop/orders.ts'],
  ['.', 'code', 'src/shop/index.tsx'],
  ['@/shop/orders', 'types', 'src/shop/orders.ts'],
  ['@a/b', 'types', 'node_modules/@a/b/b.d.ts'],
  ['@a/b', 'code', 'node_modules/@a/b/esm/b.js'],
  ['plain', 'types', 'node_modules/@types/plain/index.d.ts'],
  ['plain', 'code', 'node_modules/plain/index.js'],
  ['node:fs', 'code', undefined],
  ['./none.js', 'types', undefined],
])('the host resolves %s for %s', (specifier, purpose, expected) => {
  const { dir } = createProject(FILES);
  const found = createHost(loadProject({ cwd: dir })).resolve(
    specifier,
    join(dir, 'src/shop/cart.ts'),
    purpose,
  );
  expect(found).toBe(expected && join(dir, expected));
});

test('a weaver can be had without a build', () => {
  const project = createProject(CALCULATOR);
  const loaded = loadProject({ cwd: project.dir });
  expect(findProjectFiles(loaded).aspectFiles.map(project.short)).toEqual(['src/trace.aspect.ts']);
  const input = {
    path: join(project.dir, 'src/math.ts'),
    text: project.read('src/math.ts'),
    importSpecifier: () => 'the-aspect',
  };
  expect(openWeaver(loaded).weave(input).code).toContain('the-aspect');
});

test('a build with nothing to do loads no parser and starts no compiler', async () => {
  const project = createProject(CALCULATOR);
  await project.buildWell();
  const entry = pathToFileURL(join(workspaceRoot, 'packages/build/dist/index.js'));
  project.write({
    'probe.js': `import { build } from '${entry}';
      const { timings } = await build();
      console.log(Object.keys(timings).join(), process.report.getReport().sharedObjects.filter((name) => name.endsWith('.node')).length);`,
  });
  expect((await runNode(['probe.js'], { cwd: project.dir })).stdout).toBe('config,scan 0\n');
});
