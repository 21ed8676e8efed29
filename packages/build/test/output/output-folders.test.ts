import { expect, test } from 'vitest';
import { createProject, PRINT, tracer, tsconfig } from '../project.ts';

const sources = ['src', { dir: 'test', outDir: 'build/test' }];

test('a source root may have its own output folder, and imports and advice still work', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'penweave.json': { sources, weaveDependencies: ['dep'] },
    'node_modules/dep/package.json': { name: 'dep', type: 'module' },
    'node_modules/dep/index.js': 'export function three() { return 3; }',
    'node_modules/dep/index.d.ts': 'export function three(): number;',
    'src/one.ts': 'export function one() { return 1; }',
    'src/two.ts': 'export function two() { return 2; }',
    'src/trace.aspect.ts': tracer(),
    'test/data.txt': 'data',
    'test/main.ts': `import { one } from '../src/one.js';\nimport { two } from './two.js';
      import { three } from 'dep/index.js';
      ${PRINT}export function main() { console.log(one() + two() + three()); }\nmain();`,
  });
  await project.buildWell();
  expect(await project.run('build/test/main.js')).toEqual([
    ...['main', 'one', 'two', 'three'].map((name) => `Trace ${name}`),
    '6',
  ]);
  expect(['main.d.ts', 'data.txt'].map((name) => project.has(`build/test/${name}`))).toEqual([
    true,
    true,
  ]);
  expect(project.has('dist/main.js')).toBe(false);
  expect((await project.buildWell()).updated).toBe(false);

  await project.buildWell({ sources: ['src', 'test'] });
  expect(project.output('build')).toEqual({});
  expect(await project.run()).toHaveLength(5);
});

test('such a folder may not overlap a source root', async () => {
  const project = createProject({ 'src/a.js': '', 'test/b.js': '' });
  const { report } = await project.build({ sources: ['src', { dir: 'test', outDir: 'src/out' }] });
  expect(report).toContain('The output folder "src/out" overlaps the source root "src"');
});

test.each([
  [{}, ['src/.env', 'src/keys/server.pem']],
  [{ resources: { includes: ['**'] } }, ['src/.env', 'src/keys/server.pem']],
  [{ resources: { includes: ['**', '*.pem'] } }, ['src/.env']],
  [{ includes: ['**', 'src/.env'] }, ['src/keys/server.pem']],
  [{ excludes: ['**/.env', 'keys/'] }, []],
])('under %j, the copying of %j is warned of', async (config, expected) => {
  const files = ['.env', '.env.example', 'keys/server.pem', 'environment.json'];
  const project = createProject(Object.fromEntries(files.map((name) => [`src/${name}`, ''])));
  const { problems } = await project.build(config);
  expect(problems.map(({ id, message }) => [id, message.split('"')[1]])).toEqual(
    expected.map((name) => ['private-file-copied', name]),
  );
});
