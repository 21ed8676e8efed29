import { createFolder, readFolder, runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { command, createProject, tsconfig } from '../../build/test/project.ts';

const script = 'function pay(cents) { return cents; }\npay(5);\n';
const typed = 'function pay(cents: number): number { return cents; }\npay(5);\nexport {};\n';
const commonjs = { type: undefined };

test.each([
  [
    'TypeScript',
    { 'tsconfig.json': tsconfig({ isolatedDeclarations: true }), 'src/main.ts': typed },
    {},
    'src/tracing.aspect.ts',
    'src/main.ts',
  ],
  [
    'TypeScript as CommonJS',
    { 'tsconfig.json': tsconfig({ module: 'node16' }, { include: ['lib'] }), 'lib/main.ts': typed },
    commonjs,
    'lib/tracing.aspect.mts',
    'lib/main.ts',
  ],
  [
    'a tsconfig that lists files',
    {
      'tsconfig.json': tsconfig({}, { include: undefined, files: ['src/main.ts'] }),
      'src/main.ts': typed,
    },
    {},
    'src/tracing.aspect.ts',
    'src/main.ts',
  ],
  ['JavaScript in src', { 'src/main.js': script }, {}, 'src/tracing.aspect.js', 'src/main.js'],
  [
    'loose CommonJS',
    { 'main.js': script, 'lint.config.js': '(' },
    { ...commonjs, main: 'main.js' },
    'tracing.aspect.mjs',
    'main.js',
  ],
])('in %s, what it writes builds and runs', async (_, files, manifest, aspect, entry) => {
  const project = createProject(files, { manifest });
  const { stdout, status } = await project.penweave('init');
  expect(status).toBe(0);
  expect(stdout).toContain(`Wrote penweave.json\nWrote ${aspect}\n`);
  expect(stdout).toContain(`npx penweave run ${entry} `);
  await project.buildWell();
  expect((await project.run())[0]).toContain('→ main.pay(5)');
  expect(await project.penweave('run', entry)).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('→ main.pay(5)'),
  });
});

test('overwrites nothing, writes nothing on a dry run, and says what to install', async () => {
  const cwd = createFolder({ 'package.json': {}, 'pnpm-lock.yaml': '', 'src/index.js': script });
  const init = async (...args) => (await runNode([command, 'init', ...args], { cwd })).stdout;
  const before = readFolder(cwd);
  expect(await init('--dry-run')).toContain('── src/tracing.aspect.mjs\nimport { trace }');
  expect(readFolder(cwd)).toEqual(before);

  expect(await init()).toContain('pnpm add penweave');
  const after = readFolder(cwd);
  expect(await init()).toContain('Kept penweave.json\nKept src/tracing.aspect.mjs\n');
  expect(readFolder(cwd)).toEqual(after);
});

test.each([
  [{ 'app.js': script }, '"sources": ["."],'],
  [{ 'app.js': script, '.cache/a.js': '(', '.env': '' }, '"excludes": [".*/"]'],
  [
    {
      'tsconfig.json': {},
      'tsconfig.build.json': { include: ['src'] },
      'src/main.ts': typed,
      'test/a.ts': '(',
    },
    '"tsconfig": "tsconfig.build.json",',
  ],
])('the config for %j takes the program alone, with no warning', async (files, line) => {
  const cwd = createFolder({ 'package.json': {}, ...files });
  await runNode([command, 'init'], { cwd });
  expect(readFolder(cwd)['penweave.json']).toContain(line);
  expect(await runNode([command, 'scan'], { cwd })).toMatchObject({
    stdout: expect.stringMatching(/^(?:app\.js|src\/main\.ts)\n.*tracing\.aspect\.\w+\n$/),
    stderr: '',
  });
});

test('in a project with a bundler, it points to the plug-in', async () => {
  const cwd = createFolder({ 'package.json': {}, 'vite.config.ts': '', 'src/main.tsx': typed });
  const { stdout } = await runNode([command, 'init'], { cwd });
  expect(stdout).toContain('npm install -D @penweave/unplugin');
  expect(stdout).toMatch(/In vite\.config\.ts.*\n.*'@penweave\/unplugin\/vite'/);
  expect(stdout).not.toContain('penweave run');
});

const using = (...names) => ({ devDependencies: Object.fromEntries(names.map((n) => [n, '*'])) });

test.each([
  [
    { 'package.json': using('next', 'babel-plugin-react-compiler'), 'next.config.ts': '' },
    [
      '-D @penweave/unplugin',
      'export default withPenweave(config);',
      'React Compiler needs nothing',
    ],
  ],
  [
    { 'next.config.js': 'module.exports = {};', 'rspack.config.mjs': '', 'rolldown.config.ts': '' },
    ["= require('@penweave/unplugin/next');", "unplugin/rspack'", "unplugin/rolldown'"],
  ],
  [
    { 'package.json': using('jest'), 'jest.config.js': '// preset: undefined,' },
    ['-D @penweave/jest', '"preset": "@penweave/jest"', 'penweave run'],
  ],
  [
    { 'package.json': { ...using('jest'), jest: { preset: 'ts-jest' } } },
    ['"runner": "@penweave/jest/runner"'],
  ],
  [{ 'bun.lock': '' }, ['bun add penweave', 'preload = ["penweave/register"]']],
  [{ 'deno.json': {} }, ['--import npm:penweave/register src/main.ts']],
  [{ 'wrangler.toml': 'main = "src/main.ts"' }, ['main = "dist/main.js"']],
  [{ '.pnp.cjs': '', 'yarn.lock': '' }, ['yarn add penweave', "Plug'n'Play needs nothing"]],
  [
    { 'package.json': { dependencies: { '@acme/a': 'workspace:*', '@acme/b': 'workspace:^' } } },
    ['"weaveDependencies": ["@acme/*"]'],
  ],
  [{ 'package.json': using('@angular/cli') }, ['cannot weave what the Angular CLI builds']],
])('it recognises the stack of %j', async (files, lines) => {
  const cwd = createFolder({ 'package.json': {}, 'src/main.ts': typed, ...files });
  const { stdout } = await runNode([command, 'init'], { cwd });
  for (const line of lines) expect(stdout).toContain(line);
});

test('imports from the small packages where the project lists them', async () => {
  const cwd = createFolder({
    'package.json': using('penweave', '@penweave/aspect', '@penweave/advice'),
    'src/main.ts': typed,
  });
  await runNode([command, 'init'], { cwd });
  expect(readFolder(cwd)['src/tracing.aspect.ts']).toContain("from '@penweave/advice'");
});

test('its aspect leaves generated code and tests alone', async () => {
  const generated = {
    'src/generated/client.js': '',
    'src/routes.gen.js': '',
    'src/pay.spec.js': '',
    'src/shop/test/server.js': '',
    "src/[id]'s api.js": '/* eslint-disable */\n/*\n * THIS FILE WAS GENERATED VIA A TOOL\n */\n',
    'src/proto/a.js': '// Code generated by protoc. DO NOT EDIT.\n',
    'src/proto/b.js': '// @generated\n',
  };
  const names = Object.keys(generated);
  const project = createProject({
    ...Object.fromEntries(
      names.map((name) => [name, `${generated[name]}function made() {}\nmade();`]),
    ),
    'src/main.js': `${names.map((name) => `import "./${name.slice(4)}";\n`).join('')}
      // Ids are auto-generated.
      ${script}`,
  });
  await project.penweave('init');
  const { stdout, stderr } = await project.penweave('run', 'src/main.js');
  expect(stderr).toBe('');
  expect(stdout).toContain('main.pay(5)');
  expect(stdout).not.toContain('made');
});
