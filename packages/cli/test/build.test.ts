import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { nodeVersions } from 'penweave-node-versions';
import { readFolder, run } from 'penweave-testing';
import { expect, onTestFinished, test } from 'vitest';
import {
  CALCULATOR,
  command,
  createProject,
  PRINT,
  tracer,
  tsconfig,
} from '../../build/test/project.ts';

const SCRIPTS = {
  'src/main.js': 'function greet() {\n  return "hi";\n}\nconsole.log(greet());\n',
  'src/trace.aspect.js': tracer(),
};

test.each(Object.entries(nodeVersions))(
  'builds under Node %s with no complaint',
  async (_, node) => {
    const project = createProject(CALCULATOR);
    const { status, stderr } = await run(node, [command, 'build'], { cwd: project.dir });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(await project.run()).toEqual(['Trace add', '3']);
  },
);

test('builds src to dist with no config at all, with declarations and maps', async () => {
  const { 'tsconfig.json': _, ...sources } = CALCULATOR;
  const project = createProject(sources);
  const { status, stdout, stderr } = await project.penweave('build', '-showWeaveInfo');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(
    /^src\/math.ts:1:\d+: method-execution\(number math.add\(number, number\)\) advised by before Trace.log\nBuilt 3 files in [\d.]+ s: 1 join point advised.\n$/,
  );
  expect(await project.run()).toEqual(['Trace add', '3']);
  expect(project.read('dist/math.d.ts')).toBe(
    'export declare function add(a: number, b: number): number;\n',
  );
  expect(project.has('dist/math.js.map')).toBe(true);

  const again = await project.penweave('build', '--show-weave-info');
  expect(again.stdout).toBe(`${stdout.split('\n')[0]}\nUp to date: 1 join point advised.\n`);
});

test.each([
  [
    'a syntax error',
    { 'src/math.ts': 'export function add(a: number {\n}\n' },
    1,
    /^error\[syntax-error\]: ',' expected\n  src\/math.ts:1:31\n  1 │ export function add\(a: number \{\n    │ {31}\^\n/,
  ],
  [
    'a type error',
    { 'src/math.ts': 'export const add = 1;\nexport function other() {}\n' },
    1,
    /^error\[ts2349\]: This expression is not callable\n  src\/main.ts:3:13\n  3 │ console.log\(add\(1, 2\)\);\n/,
  ],
  [
    'a bad pointcut',
    { 'src/trace.aspect.ts': tracer('execution(* *(..)') },
    1,
    /^error\[.*\n  src\/trace.aspect.ts:3:\d+\n  3 │   log: before/,
  ],
  [
    'a bad config',
    { 'penweave.json': '{\n  "outdir": "x"\n}' },
    2,
    /^error\[invalid-config\]: "outdir" is not a setting\n  penweave.json:2:3\n  2 │   "outdir": "x"\n    │   \^{8}\n  Did you mean "outDir"\?\n/,
  ],
])(
  '%s gets a code frame, and leaves the last good output whole',
  async (_, files, status, report) => {
    const project = createProject(CALCULATOR);
    await project.buildWell();
    const good = project.output();
    project.write({ 'src/extra.ts': 'export {};\n', ...files });
    const result = await project.penweave('build');
    expect(result.stderr).toMatch(report);
    expect(result.stderr).not.toMatch(/^\s+at /m);
    expect(result.stdout).toMatch(/^Build failed: \d errors?. The output is unchanged.\n$/);
    expect(result.status).toBe(status);
    expect(project.output()).toEqual(good);
  },
);

test.each([[['check']], [['build', '-d', 'none']]])(
  '%j finds problems and writes nothing',
  async (args) => {
    const project = createProject({
      ...CALCULATOR,
      'src/bad.ts': 'export const n: number = "";\n',
    });
    const before = readFolder(project.dir);
    const { status, stderr } = await project.penweave(...args, '-Xemacs');
    expect(stderr).toBe(
      "src/bad.ts:1:14: error: Type 'string' is not assignable to type 'number' [ts2322]\n",
    );
    expect(status).toBe(1);
    expect(readFolder(project.dir)).toEqual(before);
    expect(project.has('.penweave')).toBe(false);
  },
);

test('-verbose, -listfiles, -time, -progress and -showversion tell what happens', async () => {
  const project = createProject(SCRIPTS);
  const { stdout, stderr } = await project.penweave(
    'build',
    '-verbose',
    '-listfiles',
    '-time',
    '-progress',
    '-showversion',
  );
  expect(stdout).toMatch(/^Penweave \d+\.\d+\.\d+ /);
  expect(stdout).toContain('[weaving src/main.js - #1/2]\n');
  expect(stdout).toContain('[wrote dist/main.js - #1/3]\n');
  expect(stdout).toContain('\nsrc/main.js\nsrc/trace.aspect.js\n');
  expect(stdout).toMatch(/^weave +\d+ ms$[^]*^total +\d+ ms$/m);
  expect(stderr).toMatch(/^\[config\]\n\[scan\]\n[^]*\[write\]\n$/);
});

test('a build that is answered from its receipt says what a real one says, and misses no edit', async () => {
  const project = createProject({ ...SCRIPTS, 'penweave.json': { excludes: ['nothing/'] } });
  const args = ['build', '-showWeaveInfo'];
  await project.penweave(...args);
  const real = await project.penweave(...args, '-progress');
  await project.penweave(...args);
  project.write({
    '.penweave/receipt': project.read('.penweave/receipt').replace('Up to', 'Still up to'),
  });
  expect(await project.penweave(...args)).toMatchObject({
    status: 0,
    stdout: real.stdout.replace('Up to', 'Still up to'),
    stderr: real.stderr.replaceAll(/^\[.*\n/gm, ''),
  });
  project.write({ 'src/new.js': '' });
  expect((await project.penweave(...args)).stdout).toContain('Built 1 file');
});

test('a compiler that never answers fails the build', async () => {
  const project = createProject({
    'src/a.ts': '',
    'mute.js': 'export default { open: () => ({ emit: () => new Promise(() => {}) }) };',
  });
  const { status, stderr } = await project.penweave('build', '-compiler', './mute.js');
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringContaining('never answered'),
  });
});

test('-repeat does all the work each time, and --quiet says nothing', async () => {
  const project = createProject(SCRIPTS);
  expect(await project.penweave('build', '-q')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  const { stdout } = await project.penweave('build', '-repeat', '2');
  expect(stdout.replaceAll(/ in .*/g, '')).toBe(
    'Repetition 1 of 2\nBuilt 2 files\nRepetition 2 of 2\nBuilt 2 files\n',
  );
});

test('-Xlint sets the severity of all lints, or of one', async () => {
  const project = createProject({
    ...SCRIPTS,
    'src/trace.aspect.js': tracer('execution(* gret(..))'),
  });
  expect(await project.penweave('check')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning[advice-did-not-match]'),
  });
  expect((await project.penweave('check', '-Xlint:error')).status).toBe(1);
  expect(
    await project.penweave('check', '-Xlint:error', '-Xlint:advice-did-not-match=ignore'),
  ).toMatchObject({ status: 0, stderr: '' });
});

test('-makeAjReflectable lets the program list its advice', async () => {
  const main = `import { reflect } from 'penweave/aspect';
    export class Cart { total() {} }
    console.log(JSON.stringify(reflect(Cart) ?? null));`;
  const project = createProject({ ...SCRIPTS, 'src/main.js': main });
  await project.penweave('build');
  expect((await project.run())[0]).not.toContain('total');
  await project.penweave('build', '-makeAjReflectable');
  expect((await project.run())[0]).toContain('total');
});

test('-target, -source and -g:none reach the compiler', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/a.ts': 'export const a = [1].at(0) ?? 2;\n',
  });
  await project.penweave('build', '-target', 'ES2019', '-g:none');
  expect(project.output()).toEqual({
    'a.d.ts': expect.any(String),
    'a.js': expect.stringMatching(/!== null && .*2;\n$/),
  });
  const { stderr } = await project.penweave('check', '-source', '2020');
  expect(stderr).toContain("Property 'at' does not exist");
});

test('-source keeps the default library where the settings name no lib', async () => {
  const project = createProject({ 'src/a.ts': 'console.log([1].at(0));\nexport {};\n' });
  expect(await project.penweave('check', '-source', '2022')).toMatchObject({ status: 0 });
  const { stderr } = await project.penweave('check', '-source', '2015');
  expect(stderr.match(/^error.*?:/gm)).toEqual(['error[ts2550]:']);
});

test('-proceedOnError:Fatal writes a module that throws its errors', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/main.ts': `${PRINT}const n: number = 'ran';\nconsole.log(n);\nexport {};\n`,
  });
  const { status, stdout } = await project.penweave('build', '-proceedOnError:Fatal');
  expect({ status, stdout }).toEqual({
    status: 1,
    stdout: 'Build failed: 1 error. The output was written in spite of that.\n',
  });
  await expect(import(`${project.dir}/dist/main.js`)).rejects.toThrow(
    "src/main.ts:2:7: error: Type 'string'",
  );
});

test('--watch builds on a change, and ends cleanly on a signal', async () => {
  const project = createProject(SCRIPTS);
  const child = spawn(process.execPath, [command, 'build', '--watch'], { cwd: project.dir });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  expect((await lines.next()).value).toMatch(/^Built 2 files .* Watching for changes.\n$/);
  project.write({ 'src/main.js': 'console.log("edited");\n' });
  while (!project.read('dist/main.js').includes('edited')) await lines.next();
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
