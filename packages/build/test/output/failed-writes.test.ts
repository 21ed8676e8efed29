import { readdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { command, createProject, tracer } from '../project.ts';

/** Fails some calls of a function of `fs` on a path, and can make Node say that it is on Windows. */
const FAULTY = `import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
const { name, path, code, times = Infinity, isWindows, sparesFirst } = JSON.parse(process.env.FAULT);
const real = fs[name];
let left = times;
let calls = 0;
fs[name] = (...args) => {
  if (!new RegExp(path).test(args[0]) || (sparesFirst && calls++ === 0) || left-- <= 0) return real(...args);
  throw Object.assign(new Error(code), { code, syscall: name });
};
syncBuiltinESMExports();
if (isWindows) {
  const { platform } = process;
  const get = () => (/renameFile/.test(new Error().stack) ? 'win32' : platform);
  Object.defineProperty(process, 'platform', { get });
}
`;

async function changedProject() {
  const old = { 'src/a.txt': 'old', 'src/gone/b.txt': 'old', 'src/z.txt': 'old' };
  const project = createProject({ ...old, 'faulty.js': FAULTY });
  await project.buildWell();
  const good = project.output();
  project.remove('src/gone');
  project.write({ 'src/a.txt': 'new', 'src/new/deep/c.txt': 'new', 'src/z.txt': 'new' });
  const faulty = pathToFileURL(join(project.dir, 'faulty.js')).href;
  const buildWith = (fault) =>
    runNode(['--import', faulty, command, 'build'], {
      cwd: project.dir,
      env: { FAULT: JSON.stringify(fault) },
    });
  return { project, good, buildWith };
}

const NEW = { 'a.txt': 'new', 'new/deep/c.txt': 'new', 'z.txt': 'new' };

test.each([
  ['writeFileSync', 'z\\.txt', 'ENOSPC', '"dist/z.txt" cannot be written'],
  ['writeFileSync', 'c\\.txt', 'ENOSPC', '"dist/new/deep/c.txt" cannot be written'],
  ['renameSync', 'z\\.txt', 'EPERM', '"dist/z.txt" cannot be written'],
  ['unlinkSync', 'b\\.txt', 'EBUSY', '"dist/gone/b.txt" cannot be removed'],
  ['writeFileSync', 'ledger', 'ENOSPC', '.ledger" cannot be written'],
])('if %s fails on %s, the last good output stays whole', async (name, path, code, message) => {
  const { project, good, buildWith } = await changedProject();
  const { status, stdout, stderr } = await buildWith({ name, path, code });
  expect(stderr).toContain(message);
  expect([status, stdout]).toEqual([1, 'Build failed: 1 error. The output is unchanged.\n']);
  expect(project.output()).toEqual(good);
  expect(readdirSync(join(project.dir, 'dist')).sort()).toEqual(['a.txt', 'gone', 'z.txt']);
  await project.buildWell();
  expect(project.output()).toEqual(NEW);
});

test('what cannot be put back is named, and the next build mends it', async () => {
  const { project, buildWith } = await changedProject();
  const fault = { name: 'renameSync', path: '[az]\\.txt', code: 'EIO', sparesFirst: true };
  const { stdout, stderr } = await buildWith(fault);
  expect(stderr).toContain('These could not be put back: dist/a.txt.');
  expect(stdout).toContain('The output is not whole.');
  await project.buildWell();
  expect(project.output()).toEqual(NEW);
});

test('state that cannot be saved is a warning, since the output is right', async () => {
  const { project, buildWith } = await changedProject();
  const result = await buildWith({ name: 'writeFileSync', path: 'state', code: 'ENOSPC' });
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('warning[write-f') });
  expect(project.output()).toEqual(NEW);
});

test.each(['EPERM', 'EBUSY'])('on Windows, a rename that meets %s is retried', async (code) => {
  const { project, buildWith } = await changedProject();
  const fault = { name: 'renameSync', path: '.', code, times: 3, isWindows: true };
  expect(await buildWith(fault)).toMatchObject({ status: 0, stderr: '' });
  expect(project.output()).toEqual(NEW);
});

test('nothing is removed through a link in the output', async () => {
  const project = createProject({ 'src/assets/a.txt': 'mine', 'src/b.txt': '' });
  await project.buildWell();
  project.remove('dist/assets');
  symlinkSync(join(project.dir, 'src/assets'), join(project.dir, 'dist/assets'), 'junction');
  await project.buildWell({ excludes: ['assets/'] });
  expect(project.read('src/assets/a.txt')).toBe('mine');
});

test("a package's manifest cannot send files out of their folders", async () => {
  const project = createProject({
    'src/trace.aspect.js': tracer(),
    'aop.xml':
      '<aspectj><aspects><aspect name="Trace"/></aspects><weaver><dump within="*"/></weaver></aspectj>',
    'node_modules/odd/package.json': { name: 'x/../../../src' },
    'node_modules/odd/planted.js': 'function a() {}',
  });
  await project.build({ weaveDependencies: ['odd'] });
  expect(Object.keys(project.output('.penweave/dump'))).toEqual(['x/src/planted.js']);

  project.write({
    'node_modules/odd/package.json': {
      dependencies: { [`../../../../${basename(project.dir)}/a/b`]: '*' },
    },
    'a/b/package.json': { dependencies: { odd: '*' } },
  });
  expect((await project.build({ weaveDependencies: ['odd'] })).ids).toContain('outside-output');
});
