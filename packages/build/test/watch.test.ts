import { EventEmitter, on } from 'node:events';
import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { watch } from '@penweave/build';
import { expect, onTestFinished, test } from 'vitest';
import { CALCULATOR, createProject, tracer } from './project.ts';

/** Starts a watch, and gives the function that waits for a result that passes a test. */
function startWatch(project) {
  const emitter = new EventEmitter();
  const results = on(emitter, 'result');
  const stop = new AbortController();
  const done = watch({
    cwd: project.dir,
    signal: stop.signal,
    onResult: (result) => emitter.emit('result', result),
  });
  onTestFinished(() => (stop.abort(), done));
  return async (isWanted) => {
    for (;;) {
      const [result] = (await results.next()).value;
      if (isWanted(result)) return result;
    }
  };
}

test('survives errors, atomic saves, renames and a lost output', async () => {
  const project = createProject(CALCULATOR);
  const move = (from, to) => renameSync(join(project.dir, from), join(project.dir, to));
  const until = startWatch(project);
  await until(({ updated }) => updated);

  project.write({ 'src/math.ts': 'export function add(' });
  await until(({ failed }) => failed);
  expect(await project.run()).toEqual(['Trace add', '3']);

  for (const [operator, answer] of [
    ['*', '2'],
    ['-', '-1'],
  ]) {
    project.write({ 'src/math.ts~': CALCULATOR['src/math.ts'].replace('+', operator) });
    move('src/math.ts~', 'src/math.ts');
    const { rebuilt } = await until(({ updated }) => updated);
    expect(rebuilt.map(project.short)).toEqual(['src/math.ts']);
    expect(await project.run()).toEqual(['Trace add', answer]);
  }

  project.write({ 'src/new/deep/a.ts': 'export const a = 1;\n' });
  await until(() => project.has('dist/new/deep/a.js'));
  move('src/new', 'src/renamed');
  await until(() => project.has('dist/renamed/deep/a.js'));
  expect(project.has('dist/new')).toBe(false);
  project.write({ 'src/renamed/deep/a.ts': 'export const a = 2;\n' });
  await until(() => project.read('dist/renamed/deep/a.js').includes('2'));

  project.remove('dist/main.js');
  await until(() => project.has('dist/main.js'));
});

test('recovers from a broken config, a missing root and a missing package', async () => {
  const project = createProject({
    'tsconfig.json': CALCULATOR['tsconfig.json'],
    'penweave.json': '{ "sources": ',
  });
  const until = startWatch(project);
  const says = (text) => (result) => result.problems.some(({ message }) => message.includes(text));
  await until(says('not valid JSON'));
  project.write({ 'penweave.json': { sources: ['code/app'] } });
  await until(says('does not exist'));
  project.write({ 'code/readme.txt': '' });
  await new Promise((done) => setImmediate(done));
  project.write({ 'code/app/a.ts': "export { n } from 'late';\n" });
  await until(says("Cannot find module 'late'"));
  project.write({
    'staging/package.json': { name: 'late' },
    'staging/index.d.ts': 'export const n: 1;',
  });
  renameSync(join(project.dir, 'staging'), join(project.dir, 'node_modules/late'));
  await until(({ failed }) => !failed);
  expect(project.has('dist/a.js')).toBe(true);
});

test('sees a change to types that the compiler read in a build that an aspect stopped', async () => {
  const project = createProject({
    ...CALCULATOR,
    'types/limit.d.ts': 'export type Limit = string;\n',
    'src/limit.ts': "import type { Limit } from '../types/limit.js';\nexport const n: Limit = 1;\n",
    'src/trace.aspect.ts': tracer('execution('),
  });
  const until = startWatch(project);
  await until(({ failed }) => failed);
  project.write({
    'types/limit.d.ts': 'export type Limit = number;\n',
    'src/trace.aspect.ts': tracer(),
  });
  expect((await until(() => true)).problems).toEqual([]);
});

test('a woven file that needs the whole program follows the files that it imports', async () => {
  const project = createProject({
    ...CALCULATOR,
    'src/base.ts': 'export enum Base { A = 1 }\n',
    'src/math.ts': `import { Base } from './base.js';
enum Next { B = Base.A }
export const add = (a: number, b: number): number => a + b + Next.B;\n`,
  });
  const until = startWatch(project);
  await until(({ updated }) => updated);
  expect(await project.run()).toEqual(['Trace add', '4']);
  project.write({ 'src/base.ts': 'export enum Base { A = 2 }\n' });
  await until(({ updated }) => updated);
  expect(await project.run()).toEqual(['Trace add', '5']);
  project.write({ 'src/new.ts': 'export {};\n', 'src/base.ts': 'export enum Base { A = 3 }\n' });
  await until(() => project.has('dist/new.js'));
  expect(await project.run()).toEqual(['Trace add', '6']);
});

test('follows a source that is a link, through any number of links', async () => {
  const project = createProject({ 'src/.keep': '', 'via/.keep': '', 'shared/a.js': 'old();' });
  symlinkSync('../shared/a.js', join(project.dir, 'via/a.js'));
  symlinkSync('../via/a.js', join(project.dir, 'src/a.js'));
  const until = startWatch(project);
  await until(({ updated }) => updated);
  for (const text of ['first();', 'second();']) {
    project.write({ 'shared/a.js': text });
    await until(() => project.read('dist/a.js') === text);
  }
});
