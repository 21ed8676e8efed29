import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createFolder, readFolder, runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { compare, JAVASCRIPT } from '../src/projects/compare.ts';

const main = fileURLToPath(new URL('../dist/projects/main.js', import.meta.url));
const typescript = dirname(createRequire(import.meta.url).resolve('typescript-5/package.json'));

function checkouts(projects) {
  const options = { target: 'es2020', module: 'commonjs', esModuleInterop: true, outDir: 'lib' };
  const compilerOptions = { ...options, lib: ['es2020'], types: [], skipLibCheck: true };
  const files = Object.entries(projects).flatMap(([name, own]) =>
    Object.entries({
      'package.json': { name },
      'tsconfig.json': { compilerOptions, include: ['src'] },
      ...own,
    }).map(([path, content]) => [`${name}/${path}`, content]),
  );
  const dir = createFolder(Object.fromEntries(files));
  for (const name of Object.keys(projects)) {
    mkdirSync(join(dir, name, 'node_modules'));
    symlinkSync(typescript, join(dir, name, 'node_modules/typescript'), 'junction');
  }
  return dir;
}

test('each checkout is built both ways and tested woven, and is left as it was', async () => {
  const cwd = checkouts({
    good: {
      'src/add.ts': 'export function add(a: number, b: number) {\n  return a + b;\n}\n',
      'check.js': `require('node:assert').equal(require('./src/add').add(1, 2), 3);`,
    },
    // Its test passes only while there is no woven file.
    spoilt: {
      'src/a.ts': 'export function a() {}\n',
      'check.js': `require('node:assert').ok(!require('node:fs').existsSync('src/a.js'), 'woven');`,
    },
    broken: { 'src/a.ts': 'export const a: string = 1;\n' },
  });
  const tests = ['good', 'spoilt'].flatMap((name) => ['--tests', `${name}=node check.js`]);
  const { stdout, status } = await runNode([main, 'good', 'spoilt', 'broken', ...tests], { cwd });
  expect(stdout).toMatch(
    /^good: builds\n.*passes\n {2}JavaScript: of 1 files, 1 identical.*\n.*: pass; 1 join points/,
  );
  expect(stdout).toMatch(/^spoilt: wrong\n[^]*tests on woven code: fail/m);
  expect(stdout).toMatch(/^broken: left out\n.*fails\n.*TS2322/m);
  expect(stdout).toContain('Of 2 that pass their own tsc: 1 build, 0 refused, 1 wrong.');
  expect(status).toBe(1);
  expect(Object.keys(readFolder(join(cwd, 'good/src')))).toEqual(['add.ts']);
});

test('outputs are compared by text, then by syntax, wherever each set lies', () => {
  const files = (dir, texts) => new Map(texts.map((text, i) => [`${dir}/${i}.js`, text]));
  const theirs = files('out/src', ['a();', `b("x", (1n));`, 'c(1);', 'd();']);
  const ours = files('dist', ['a();', `b('x', 1n) // same`, 'c(2);']);
  expect(compare(theirs, ours, JAVASCRIPT)).toEqual({
    total: 4,
    identical: 1,
    equivalent: 1,
    different: ['out/src/2.js'],
    missing: ['out/src/3.js'],
    isMoved: true,
  });
});

test.each([
  [[], 'Name at least one checkout'],
  [['.'], 'lacks package.json'],
  [['.', '--tests', 'other=true'], "does not start with a checkout's name"],
  [['.', '--nonsense'], 'Unknown option'],
])('the arguments %j are refused', async (args, message) => {
  const { status, stderr } = await runNode([main, ...args], { cwd: createFolder() });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
});
