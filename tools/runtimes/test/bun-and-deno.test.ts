import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createFolder, run, writeFiles } from 'penweave-testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { executable, link, noBuild, quiet } from './outside.ts';
import { ASPECT, CART, dependencyIn, MAIN, record, VISITED } from './shop.ts';

function project(files = {}) {
  const cwd = createFolder({
    'package.json': { type: 'module', dependencies: { penweave: '*' } },
    'penweave.json': { weaveDependencies: ['tax'] },
    ...dependencyIn('node_modules/tax'),
    'src/cart.ts': CART,
    'src/main.ts': MAIN,
    'src/every.aspect.ts': ASPECT,
    ...files,
  });
  link(cwd, ['penweave']);
  return cwd;
}

const optionsIn = (cwd) => ({ cwd, env: { ...quiet, DENO_DIR: join(cwd, '.deno') } });

const say = (pointcut) => `import { aspect, before } from 'penweave/aspect';
  export const Say = aspect({ all: before('${pointcut}', (jp) => console.log(jp.signature.name)) });`;

const WORKER = {
  'src/every.aspect.ts': say('execution(* job(..))'),
  'src/job.ts': 'function job(): void {}\njob();',
  'src/main.ts': `import { Worker } from 'node:worker_threads';
    new Worker(new URL('job.ts', import.meta.url));`,
};

const [bun, deno] = [executable('bun'), executable('deno')];
const PRELOAD = ['--preload', 'penweave/register'];
const IMPORT = ['--import', 'npm:penweave/register'];

describe.each([
  ['Bun', bun, [], PRELOAD],
  ['Deno', deno, ['run', '-A'], IMPORT],
])('%s', (name, command, start, weave) => {
  test('weaves at load time, logs through the ink, and ends', async ({ skip }) => {
    skip(!command, noBuild(name));
    const options = optionsIn(project());
    for (const [flags, advised] of [
      [[], []],
      [weave, [...VISITED, 'rate']],
    ]) {
      const { stdout, ...rest } = await run(command, [...start, ...flags, 'src/main.ts'], options);
      expect(rest).toMatchObject({ status: 0, stderr: '' });
      expect(JSON.parse(stdout)).toMatchObject(record(advised));
    }
  });

  test('asks the checker for types, weaves CommonJS, and keeps lines', async ({ skip }) => {
    skip(!command, noBuild(name));
    const cwd = project({
      'tsconfig.json': { compilerOptions: { module: 'nodenext', lib: ['es2022'], types: [] } },
      'src/every.aspect.ts': say('call(string String.trim(..)) || execution(* start(..))'),
      'src/main.cjs': "function start() { return import('./names.ts'); }\nstart();",
      'src/names.ts': `type Name = string;\n\n[' a' as Name].map((name) => name.trim());
        console.log(/names\\.ts:\\d+/.exec(new Error().stack!)![0]);\nexport {};`,
      'src/cart.ts': '',
      'src/main.ts': '',
    });
    expect(await run(command, [...start, ...weave, 'src/main.cjs'], optionsIn(cwd))).toMatchObject({
      stdout: 'start\ntrim\nnames.ts:4\n',
      stderr: '',
    });
  });
});

test('Bun weaves its workers', async ({ skip }) => {
  skip(!bun, noBuild('Bun'));
  const result = await run(bun, [...PRELOAD, 'src/main.ts'], optionsIn(project(WORKER)));
  expect(result).toMatchObject({ status: 0, stdout: 'job\n', stderr: '' });
});

test('Bun reloads a woven file, and an aspect, when it changes', async ({ skip }) => {
  skip(!bun, noBuild('Bun'));
  const program = (word) => `function job() {}\nfunction other() {}\njob(), other();
    setTimeout(() => console.log('${word}'), 200);`;
  const cwd = project({ ...WORKER, 'src/main.ts': program('first') });
  const env = { ...process.env, ...quiet };
  const child = spawn(bun, ['--hot', '--no-clear-screen', ...PRELOAD, 'src/main.ts'], { cwd, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const upTo = async (last) => {
    const seen = [];
    while (seen.at(-1) !== last) seen.push((await lines.next()).value ?? last);
    return seen;
  };
  expect(await upTo('first')).toEqual(['job', 'first']);
  writeFiles(cwd, { 'src/main.ts': program('second') });
  expect(await upTo('second')).toContain('job');
  writeFiles(cwd, { 'src/every.aspect.ts': say('execution(* other(..))') });
  await upTo('other');
  expect(child.exitCode).toBeNull();
});

test('Deno says that it cannot weave a worker', async ({ skip }) => {
  skip(!deno, noBuild('Deno'));
  const args = ['run', '-A', ...IMPORT, 'src/main.ts'];
  const { stderr } = await run(deno, args, optionsIn(project(WORKER)));
  expect(stderr).toMatch(/^warning\[loader-bypassed\]: Deno starts a worker/);
});

test('under Deno, pen finds the ink by deno.json, and needs no permission', async ({ skip }) => {
  skip(!deno, noBuild('Deno'));
  const cwd = project({
    'deno.json': { nodeModulesDir: 'manual', imports: { penweave: 'npm:penweave@*' } },
    'src/main.ts': `import { getLogger } from 'penweave/pen';\ngetLogger(import.meta).info('open');`,
  });
  rmSync(join(cwd, 'package.json'));
  const allowed = await run(deno, ['run', '-A', 'src/main.ts'], optionsIn(cwd));
  expect(allowed.stdout, allowed.stderr).toContain('"msg":"open"');
  expect(await run(deno, ['run', 'src/main.ts'], optionsIn(cwd))).toMatchObject({
    stdout: expect.stringMatching(/ INFO .* open\n$/),
    stderr: '',
  });
});
