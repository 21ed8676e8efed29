import { runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { command, createProject } from '../../build/test/project.ts';

test.each([
  ['scan', { 'penweave.json': { excludes: ['{a,b}'.repeat(30)] } }, 'more than 10000 alternatives'],
  ['scan', { 'penweave.json': { excludes: ['a'.repeat(99_999)] } }, 'has a name of more than'],
  ['clean', { 'penweave.json': '['.repeat(20_000) }, 'penweave.json is nested more than 200'],
  ['check', { 'tsconfig.json': { compilerOptions: { outDir: 'a\0' } } }, 'holds a NUL character'],
  ['build @args', { args: '-g a\0b' }, 'The argument file "args" is not text'],
  ['trace src/a.js', { 'src/package.json': '{x' }, 'package.json is not valid JSON'],
])('%s names the fault in its input, with no stack trace (%#)', async (line, files, message) => {
  const project = createProject({ 'src/a.js': '', ...files });
  const { status, stderr } = await project.penweave(...line.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a fault in a tool is one problem, with its stack trace on request', async () => {
  const project = createProject({
    'src/a.ts': '',
    'penweave.json': { compiler: './broken.js' },
    'broken.js': 'export default { open: () => ({ emit: async () => [null] }) };',
  });
  const { status, stderr } = await project.penweave('build');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error\[internal-error\]/)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  const env = { NODE_DEBUG: 'penweave' };
  expect((await runNode([command, 'build'], { cwd: project.dir, env })).stderr).toMatch(/^\s+at /m);
});

test('a manifest that Node accepts is accepted', async () => {
  const project = createProject({ 'src/a.js': 'a();' });
  const text = '{ "name": 7, "description": "caf\xe9", "dependencies": { "penweave": "*" } }';
  project.write({ 'package.json': Buffer.from(text, 'latin1') });
  await project.buildWell();
  expect(project.output()).toEqual({ 'a.js': 'a();' });
});
