import { expect, test } from 'vitest';
import { createProject, tsconfig } from '../../build/test/project.ts';

const SWITCH = 'export function f(e: E) {\n  switch (e) {\n    case "a":\n  }\n}\n';
const places = (project, { problems }) =>
  problems.map(
    ({ id, span, location }) =>
      `${id} ${project.short(span.path)}:${location.line}:${location.column}`,
  );

test('types are followed through paths, packages and files outside the sources', async () => {
  const type = 'export type E = "a" | "b";\n';
  const using = (from) => `import type { E } from '${from}';\n${SWITCH}`;
  const project = createProject(
    {
      'tsconfig.json': tsconfig({ paths: { '@own/*': ['./src/*'] } }),
      'node_modules/kinds/package.json': { name: 'kinds', types: 'index.d.ts' },
      'node_modules/kinds/index.d.ts': type,
      'types/e.d.ts': type,
      'src/e.ts': type,
      'src/a.ts': using('@own/e.js'),
      'src/b.ts': using('kinds'),
      'src/c.ts': using('../types/e.js'),
    },
    { folder: '.my café' },
  );
  const result = await project.build({ warnings: { enumSwitch: 'warning' } }, { write: false });
  expect(places(project, result)).toEqual(
    ['a', 'b', 'c'].map((n) => `enum-switch src/${n}.ts:3:11`),
  );
});

test('types are followed under a tsconfig for TypeScript 5', async () => {
  const old = {
    baseUrl: 'src',
    module: 'commonjs',
    moduleResolution: 'node',
    downlevelIteration: true,
  };
  const project = createProject(
    {
      'tsconfig.json': tsconfig(old),
      'src/e.ts': 'export type E = "a" | "b";\n',
      'src/a.ts': `import type { E } from 'e';\n${SWITCH}`,
    },
    { manifest: { type: undefined } },
  );
  const result = await project.build({ warnings: { enumSwitch: 'warning' } }, { write: false });
  expect(result.report).toMatch(/^warning\[enum-switch].*\n {2}src\/a.ts:3:11/);
});

test("any encoding is linted, whatever the project's oxlint config and ignore files say", async () => {
  const text = 'export const é = (a) => a === a;\n';
  const project = createProject({
    '.oxlintrc.json': { rules: { 'no-self-compare': 'off' }, ignorePatterns: ['src'] },
    '.gitignore': 'src\n',
    'src/legacy.js': Buffer.from(text, 'latin1'),
    'src/wide.js': Buffer.from(`\uFEFF${text}`, 'utf16le'),
  });
  const result = await project.build({
    encoding: 'Cp1252',
    warnings: { compareIdentical: 'error' },
  });
  expect(places(project, result)).toEqual([
    'compare-identical src/legacy.js:1:25',
    'compare-identical src/wide.js:1:25',
  ]);
  expect(result.failed).toBe(true);
});

test('with no type check, a change to a type still reaches the files that use it', async () => {
  const project = createProject({
    'src/e.ts': 'export type E = "a";\n',
    'src/f.ts': `import type { E } from './e.js';\n${SWITCH}`,
    'adapter.js': `export default { open: () => ({
      emit: async (files) => files.map(({ path }) => ({ path, code: '' })),
    }) };`,
  });
  const config = { compiler: './adapter.js', warnings: { enumSwitch: 'warning' } };
  await project.buildWell(config);
  project.write({ 'src/e.ts': 'export type E = "a" | "b";\n' });
  expect((await project.build(config)).ids).toEqual(['enum-switch']);
});

test('a project too large for a command line is linted whole', async () => {
  const names = Array.from({ length: 200 }, (_, i) => `src/.${'long'.repeat(25)}/f${i}.js`);
  const project = createProject(Object.fromEntries(names.map((name) => [name, 'new Map();\n'])));
  const { ids } = await project.build(
    { warnings: { unusedAllocation: 'warning' } },
    { write: false },
  );
  expect(ids).toEqual(names.map(() => 'unused-allocation'));
});
