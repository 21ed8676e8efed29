import { watch } from '@penweave/build';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createProject, PRINT, tracer, tsconfig } from './project.ts';

const member = (name, references = [], options = {}) =>
  tsconfig(
    { composite: true, rootDir: '.', outDir: `../lib/${name}`, sourceMap: false, ...options },
    { include: ['.'], references: references.map((path) => ({ path })) },
  );

const CORE = 'export function one(): number {\n  return 1;\n}\n';
const SOLUTION = {
  'tsconfig.json': { files: [], references: [{ path: 'app' }, { path: 'core' }] },
  'core/tsconfig.json': member('core'),
  'core/one.ts': CORE,
  'app/tsconfig.json': member('app', ['../core']),
  'app/main.ts': `import { one } from '../core/one.js';\n${PRINT}console.log(one() * 2);\n`,
};

test('projects are built in order, and a change goes only as far as declarations show it', async () => {
  const project = createProject(SOLUTION);
  const started = [];
  const onEvent = ({ action, path }) => action === 'check' && started.push(project.short(path));
  await project.buildWell({}, { onEvent });
  expect(started).toEqual(['core/one.ts', 'app/main.ts']);
  expect(await project.run('lib/app/main.js')).toEqual(['2']);
  expect((await project.buildWell()).rebuilt).toEqual([]);
  expect((await project.buildWell({}, { cwd: join(project.dir, 'core') })).rebuilt).toEqual([]);

  project.write({ 'core/one.ts': CORE.replace('1', '4') });
  const fromApp = await project.buildWell({}, { cwd: join(project.dir, 'app') });
  expect(fromApp.rebuilt).toEqual(['core/one.ts']);

  project.write({ 'core/one.ts': 'export const one = () => "1";' });
  expect((await project.build()).report).toContain('app/main.ts:3');
});

test('a project with errors keeps those that refer to it from being built', async () => {
  const project = createProject({ ...SOLUTION, 'core/one.ts': CORE.replace('1', '"1"') });
  const { failed, problems } = await project.build();
  expect([failed, problems.length, project.has('lib')]).toEqual([true, 1, false]);
});

test('a check sees the present types of projects that were never built', async () => {
  const project = createProject(SOLUTION);
  await project.buildWell({}, { write: false });
  project.write({ 'core/one.ts': 'export const one = () => "1";' });
  expect((await project.build({}, { write: false })).report).toContain('app/main.ts:3');
  expect(project.has('lib')).toBe(false);
});

test('a check follows the name of a package that was never built', async () => {
  const project = createProject({
    ...SOLUTION,
    'core/package.json': { name: 'core', type: 'module', exports: './out/one.js' },
    'core/tsconfig.json': member('core', [], { outDir: 'out' }),
    'core/one.ts': `${CORE}declare global { const once: 1; }`,
    'app/main.ts': "import { one } from 'core';\nexport const text: string = one();",
  });
  symlinkSync(join(project.dir, 'core'), join(project.dir, 'node_modules/core'), 'junction');
  expect((await project.build({}, { write: false })).ids).toEqual(['ts2322']);
});

test('imports lead to a referenced project wherever its output goes', async () => {
  const project = createProject({ ...SOLUTION, 'core/penweave.json': { outDir: 'woven' } });
  expect((await project.build()).failed).toBe(false);
  expect(await project.run('lib/app/main.js')).toEqual(['2']);
});

test('the settings beside a list of projects apply to each, and advice need match in only one', async () => {
  const project = createProject({
    ...SOLUTION,
    'penweave.json': { aspectLibraries: ['./aspects'] },
    'aspects/trace.aspect.js': tracer('execution(* one(..))'),
  });
  await project.buildWell();
  expect(await project.run('lib/app/main.js')).toEqual(['Trace one', '2']);
  expect((await project.build({ outDir: 'out' })).report).toContain('"outDir" has no meaning');
});

test('"references": false builds one project alone', async () => {
  const project = createProject(SOLUTION);
  await project.build({ references: false }, { cwd: join(project.dir, 'app') });
  expect(project.has('lib/core')).toBe(false);
});

test('of the tsconfigs in one folder, those with an output of their own are built', async () => {
  const names = ['esm', 'old', 'tools'].map((name) => ({ path: `./tsconfig.${name}.json` }));
  const project = createProject({
    'tsconfig.json': { files: [], references: names },
    'tsconfig.esm.json': tsconfig({ outDir: 'dist/new' }),
    'tsconfig.old.json': tsconfig({ outDir: 'dist/old', target: 'es2017' }),
    'tsconfig.tools.json': { files: ['tool.ts'] },
    'tool.ts': 'not checked',
    'src/a.ts': 'export const a = (b?: number) => b ?? 1;',
  });
  await project.buildWell();
  expect(project.read('dist/new/a.js')).toContain('??');
  expect(project.read('dist/old/a.js')).not.toContain('??');
});

test.each([
  [['../app'], /form a cycle\n {2}core\/tsconfig.json:.*app\/tsconfig.json → .*core.* → .*app/s],
  [['.'], /form a cycle/],
  [['../gone'], /The referenced project "..\/gone" does not exist\n {2}core\/tsconfig.json:/],
  [[7], /A reference needs a "path"/],
])('the references %j are refused', async (references, expected) => {
  const project = createProject({ ...SOLUTION, 'core/tsconfig.json': member('core', references) });
  expect((await project.build()).report).toMatch(expected);
});

test('a receipt vouches for the referenced projects too', async () => {
  const project = createProject(SOLUTION);
  await vi.waitFor(
    async () => {
      await project.penweave('build');
      expect(project.has('.penweave/receipt')).toBe(true);
    },
    { timeout: 60_000 },
  );
  project.write({ 'core/one.ts': CORE.replace('1', '4') });
  await project.penweave('build');
  expect(await project.run('lib/app/main.js')).toEqual(['8']);
});

test('a watch follows the referenced projects', async () => {
  const project = createProject(SOLUTION);
  const stop = new AbortController();
  const results = [];
  const cwd = join(project.dir, 'app');
  const watching = watch({ cwd, signal: stop.signal, onResult: (result) => results.push(result) });
  try {
    await vi.waitFor(() => expect(results).not.toEqual([]), { timeout: 60_000 });
    project.write({ 'core/one.ts': 'export const one = () => "1";' });
    await vi.waitFor(() => expect(results.at(-1).failed).toBe(true), { timeout: 60_000 });
  } finally {
    stop.abort();
    await watching;
  }
});
