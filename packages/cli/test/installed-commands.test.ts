import { join } from 'node:path';
import { runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { command, createProject } from '../../build/test/project.ts';

const ECHO = `export default {
  about: 'Prints its arguments.',
  flags: { tag: { names: ['--tag-name'], value: 'TAG', help: 'A tag' }, loud: { names: ['--loud'] } },
  run: async (args) => (console.log(JSON.stringify(args)), 3),
};`;

function withCommands(modules, files = {}) {
  const offer = Object.fromEntries(Object.keys(modules).map((name) => [name, `./${name}.js`]));
  const manifest = { name: 'tools', type: 'module', penweave: { services: { command: offer } } };
  const sources = Object.entries(modules).map(([n, text]) => [`node_modules/tools/${n}.js`, text]);
  return createProject(
    { 'node_modules/tools/package.json': manifest, ...Object.fromEntries(sources), ...files },
    { manifest: { dependencies: { tools: '*' } } },
  );
}

test('an installed command gets its flags and operands, also in a member of a workspace', async () => {
  const project = withCommands({ echo: ECHO }, { 'member/package.json': { name: 'member' } });
  const args = [command, 'echo', '-tagName', 'a', 'x', '--tag-name=b', '--loud'];
  const { status, stdout } = await runNode(args, { cwd: join(project.dir, 'member') });
  expect(JSON.parse(stdout)).toEqual({ flags: { tag: ['a', 'b'], loud: [''] }, operands: ['x'] });
  expect(status).toBe(3);
});

test('it has help, a line in the overview and a guess, and replaces no built-in one', async () => {
  const project = withCommands({ echo: ECHO, scan: ECHO });
  expect((await project.penweave('help', 'echo')).stdout).toMatch(
    /^Usage: penweave echo \[FLAGS\]\n\nPrints its arguments.\n\nFlags:\n {2}--tag-name TAG +A tag\n/,
  );
  expect((await project.penweave('--help')).stdout).toMatch(/\n {2}echo +From tools\n\n/);
  expect((await project.penweave('ecko')).stderr).toContain('Did you mean "echo"?');
  expect((await project.penweave('scan', '--help')).stdout).not.toContain('Prints its arguments');
});

test.each([
  ['lsp', 'npm install --save-dev @penweave/language-server'],
  ['format', 'npm install --save-dev @penweave/formatter'],
  ['broken', 'The command "broken" of tools could not be loaded'],
  ['empty', 'The command "empty" of tools has no "run" function'],
])('"penweave %s" says what is missing', async (name, message) => {
  const project = withCommands({ broken: 'throw new Error("no");', empty: 'export default {};' });
  expect(await project.penweave(name)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
