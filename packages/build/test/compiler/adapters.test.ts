import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { CALCULATOR, createProject } from '../project.ts';

test("a user's adapter needs only emit, and gets only the arguments meant for it", async () => {
  const project = createProject({
    'src/main.ts': 'console.log(ARGS);\n',
    'tools/mine.js': `export default { open: ({ args }) => ({
      emit: async (files) => files.map(({ path, text }) => ({ path, code: text.replace('ARGS', JSON.stringify(args.join())) })),
    }) };`,
  });
  await project.buildWell({
    compiler: './tools/mine.js',
    compilerArgs: { '*': ['-a'], mine: ['-b'], tsc: ['--strict'] },
  });
  expect(await project.run()).toEqual(['-a,-b']);
});

test('emit gets only the files that emitEarly has left', async () => {
  const project = createProject({
    'src/a.ts': '',
    'src/b.ts': '',
    'mine.js': `export default { open: () => ({
      emitEarly: async ({ path }) => (path.endsWith('a.ts') ? { path, code: 'early' } : undefined),
      emit: async (files) => files.map(({ path }) => ({ path, code: 'one of ' + files.length })),
    }) };`,
  });
  await project.buildWell({ compiler: './mine.js' });
  expect(project.output()).toEqual({ 'a.js': 'early', 'b.js': 'one of 1' });
});

test.each([
  ['export default {};', 'error[invalid-config]: "mine" is not a compiler'],
  ['throw new Error("at load");', 'error[compiler-failed]: The compiler "mine" failed: at load'],
  [
    'export default { open: () => ({ emit() { throw new Error("at work"); } }) };',
    'The compiler "mine" failed: at work',
  ],
  [
    'export default { open: () => ({ emit() {}, emitEarly() { throw new Error("soon"); } }) };',
    'The compiler "mine" failed: soon',
  ],
  [
    'export default { open: () => ({ emit: async () => [] }) };',
    'The compiler "mine" gave nothing for "src/a.ts"',
  ],
])('the adapter `%s` is one problem', async (code, report) => {
  const result = await createProject({ 'src/a.ts': '', 'mine.js': code }).build({
    compiler: './mine.js',
  });
  expect(result.report).toContain(report);
  expect(result.problems).toHaveLength(1);
});

test('the tsc of TypeScript 5 can be forked, and its maps lead past the weave', async () => {
  const project = createProject({
    ...CALCULATOR,
    'src/math.ts':
      'type N = number;\n\nexport function add(a: N, b: N): N {\n  throw new Error(`${a + b}`);\n}\n',
  });
  const tsc = createRequire(import.meta.url).resolve('typescript-5/bin/tsc');
  await project.buildWell({
    compiler: { executable: process.execPath, args: [tsc, '-p', '{tsconfig}'] },
  });
  const { stdout, stderr } = await runNode(['--enable-source-maps', 'dist/main.js'], {
    cwd: project.dir,
  });
  expect(stdout).toBe('Trace add\n');
  expect(stderr).toContain(`${join(project.dir, 'src/math.ts')}:4:9`);
  expect(
    readdirSync(join(project.dir, '.penweave')).filter((name) => name.startsWith('fork')),
  ).toEqual([]);
});

test('a fork that fails, or cannot start, says so in terms of the sources', async () => {
  const project = createProject({
    'src/a.ts': '',
    'fail.js': 'console.error(`${process.argv[2]}: no good`); process.exit(3);',
  });
  const failing = await project.build({
    compiler: { executable: process.execPath, args: ['fail.js', '{files}'] },
  });
  expect(failing.report).toContain(
    `ended with status 3\n  ${join(project.dir, 'src/a.ts')}: no good`,
  );
  const missing = await project.build({ compiler: { executable: './no-such-compiler' } });
  expect(missing.report).toContain('no-such-compiler" cannot be started (ENOENT)');
});

test('a fork ends with its command, though a daemon of that holds the pipes', async () => {
  const project = createProject({
    'src/a.ts': '',
    'fail.js': `import { spawn } from 'node:child_process';
      const daemon = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 200_000)'], { stdio: 'inherit' });
      console.log('daemon', daemon.pid);
      process.exit(3);`,
  });
  const compiler = { executable: process.execPath, args: ['fail.js'] };
  const { report } = await project.build({ compiler });
  expect(process.kill(Number(/status 3\s+daemon (\d+)/.exec(report)[1]))).toBe(true);
});
