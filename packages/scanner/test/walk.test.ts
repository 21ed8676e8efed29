import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createMatcher, explain, scan, scanEntries, scanSync } from '../src/index.ts';
import { emptyFiles, scanAllWays } from './scan-all-ways.ts';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, readdir: vi.fn(real.readdir), readdirSync: vi.fn(real.readdirSync) };
});

test('sorts by whole path and lists folders apart', async () => {
  const files = ['B', 'a-b/c', 'a.ts', 'a/x/y', 'a0', '😀', '\uFF21'];
  expect(await scanAllWays({ dir: createFolder(emptyFiles(files)) })).toMatchObject({
    files,
    dirs: ['a', 'a-b', 'a/x'],
  });
});

test.each([
  [{ includes: ['*.ts'] }, ['']],
  [{ includes: ['src/*.ts'] }, ['', 'src']],
  [{ includes: ['*/gen/**'] }, ['', 'lib', 'src', 'src/gen']],
  [{ excludes: ['src/'] }, ['', 'lib']],
  [{ excludes: ['**/gen/**/*', 'lib/**'] }, ['', 'src']],
  [{ includes: ['**/*.ts'], excludes: ['src/**/*.ts'] }, ['', 'lib']],
  [{ includes: ['[s]rc/**'], excludes: ['**/{gen,out}/**'], syntax: 'glob' }, ['', 'src']],
  [{ selectors: { depth: { max: 1 } } }, ['', 'lib', 'src']],
])('with %j it reads only %j', async (options, folders) => {
  const dir = createFolder(emptyFiles(['.git/HEAD', 'lib/a.ts', 'src/b.ts', 'src/gen/c.ts']));
  vi.clearAllMocks();
  await scanAllWays({ dir, ...options });
  for (const spy of [fs.readdirSync, fs.readdir]) {
    const read = new Set(spy.mock.calls.map(([path]) => relative(dir, path)));
    expect([...read].toSorted()).toEqual(folders);
  }
});

test('leaving the iterator ends the walk', async () => {
  const dir = createFolder(emptyFiles(Array.from({ length: 40 }, (_, i) => `${i}/deep/a`)));
  vi.clearAllMocks();
  for await (const entry of scanEntries({ dir, includes: '**/a' })) {
    expect(entry.absolutePath).toBe(join(dir, '0/deep/a'));
    break;
  }
  expect(fs.readdir.mock.calls.length).toBeLessThan(12);
});

test('an async scan of a wide tree bounds its reads, and ends them at a failure', async () => {
  const paths = Array.from({ length: 1500 }, (_, i) => `${i}/deep/a`).toSorted();
  const dir = createFolder(emptyFiles(paths));
  const { readdir } = await vi.importActual('node:fs');
  let [reading, most, denied] = [0, 0, 'none'];
  fs.readdir.mockImplementation((path, options, done) => {
    most = Math.max(most, ++reading);
    readdir(path, options, (error, entries) => {
      reading--;
      done(relative(dir, path) === denied ? { code: 'EACCES' } : error, entries);
    });
  });
  onTestFinished(() => fs.readdir.mockImplementation(readdir));

  expect((await scan({ dir })).files).toEqual(paths);
  expect(most).toBe(1024);

  denied = '0';
  await expect(scan({ dir })).rejects.toThrow('permission is denied');
  vi.clearAllMocks();
  await vi.waitUntil(() => reading === 0);
  expect(fs.readdir).not.toHaveBeenCalled();
});

function createLinks() {
  const root = createFolder(emptyFiles(['src/a/x', 'src/b/y', 'shared/z']));
  const links = { 'a/to-b': '../b', 'b/to-a': '../a', up: '..', out: '../shared', file: 'a/x' };
  for (const [link, target] of Object.entries({ ...links, dangling: 'none', self: 'self' })) {
    fs.symlinkSync(target, join(root, 'src', link));
  }
  return join(root, 'src');
}

test('follows links unless told not to, and ends loops', async () => {
  const dir = createLinks();
  const followed = ['a/to-b/y', 'a/x', 'b/to-a/x', 'b/y', 'file', 'out/z'];
  expect((await scanAllWays({ dir })).files).toEqual(followed);
  expect((await scanAllWays({ dir, followSymlinks: false })).files).toEqual(['a/x', 'b/y']);
});

test.each([
  ['a/x', {}, 'included', 'as there are no includes'],
  ['out/z', { includes: 'a/ out/' }, 'included', '"out/z" is included by "out/".'],
  ['a/x', { includes: 'b/' }, 'not-included', '"a/x" matches no include: "b/".'],
  ['a/x', { excludes: 'b/ **/x a/' }, 'excluded', '"a/x" is excluded by "**/x".'],
  ['.git/HEAD', {}, 'excluded', 'the default exclude "**/.git/**"'],
  ['../shared/z', {}, 'outside', 'is not below'],
  ['dangling', {}, 'missing', 'no such file'],
  ['a/x/y', {}, 'missing', 'no such file'],
  ['out/z', { followSymlinks: false }, 'symlink', 'followSymlinks is false'],
  ['a/to-b/to-a/x', {}, 'symlink-loop', 'to-a" makes a loop'],
  ['a/x', { selectors: [{ type: 'file' }, { size: { min: 1 } }] }, 'deselected', '{ min: 1 }'],
])('explains %s with %j', async (path, options, reason, message) => {
  const dir = createLinks();
  expect(await explain(join(dir, path), { dir, ...options })).toMatchObject({
    included: scanSync({ dir, ...options }).files.includes(path),
    reason,
    message: expect.stringContaining(message),
  });
});

test('a matcher knows which folders can hold a match', () => {
  const { mayContain } = createMatcher({ includes: 'src/**/*.ts', excludes: '**/gen/' });
  const folders = ['.', 'src', 'src/a', 'src/a/gen', 'lib', '..'];
  expect(folders.filter(mayContain)).toEqual(['.', 'src', 'src/a']);
});

test('reports a scanned folder that is missing or a file', async () => {
  const dir = createFolder({ file: '' });
  expect(() => scanSync({ dir: join(dir, 'none') })).toThrow(/none": it does not exist/);
  await expect(scan({ dir: join(dir, 'file') })).rejects.toThrow(/file": it is not a folder/);
});

test('a folder deleted during the walk is empty', async () => {
  const dir = createFolder(emptyFiles(['a', 'b/c', 'd']));
  const seen = [];
  for await (const { path } of scanEntries({ dir, selectors: { type: 'file' } })) {
    fs.rmSync(join(dir, 'b'), { recursive: true, force: true });
    seen.push(path);
  }
  expect(seen).toEqual(['a', 'd']);
});

test('reports what it may not read, and goes on if asked to', async () => {
  const program = `
    import { scan, scanSync } from '@penweave/scanner';
    if (process.getuid() === 0) process.setuid(65534); // Root may read anything.
    const errors = [];
    const onError = (error) => errors.push(error.code + ' ' + error.path.split('/').at(-1));
    const { files } = scanSync({ dir: 'src', selectors: { contains: '' }, onError });
    const thrown = await scan({ dir: 'src' }).catch((error) => error.message);
    const excluded = scanSync({ dir: 'src', excludes: 'locked/ link/' }).files;
    console.log(JSON.stringify({ files, errors, thrown, excluded }));`;
  const cwd = createFolder({
    'main.mjs': program,
    ...emptyFiles(['src/locked/a', 'src/b', 'src/c']),
  });
  linkPackages(cwd, ['@penweave/scanner']);
  fs.symlinkSync('locked/a', join(cwd, 'src/link'));
  const modes = { '.': 0o755, src: 0o755, 'src/b': 0, 'src/c': 0o644, 'src/locked': 0 };
  for (const [path, mode] of Object.entries(modes)) fs.chmodSync(join(cwd, path), mode);
  const { stdout } = await runNode(['main.mjs'], { cwd });
  fs.chmodSync(join(cwd, 'src/locked'), 0o755);
  expect(JSON.parse(stdout)).toEqual({
    files: ['c'],
    errors: ['EACCES link', 'EACCES locked', 'EACCES b'],
    thrown: expect.stringContaining('permission is denied. Grant access to it, or exclude it'),
    excluded: ['b', 'c'],
  });
});
