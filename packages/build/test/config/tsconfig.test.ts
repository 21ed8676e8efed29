import { selectFiles } from '@penweave/build';
import { expect, test } from 'vitest';
import { createProject } from '../project.ts';

function plan(files) {
  const project = createProject(files);
  const selected = selectFiles({ cwd: project.dir }).files;
  return selected.map(
    ({ path, output }) => `${project.short(path)} > ${output && project.short(output)}`,
  );
}

const TREE = {
  'src/a.ts': '',
  'src/a.test.ts': '',
  'src/.cache/b.ts': '',
  'src/logo.svg': '',
  'README.md': '',
  'eslint.config.js': '',
};

test.each([
  [
    {},
    {},
    ['src/a.test.ts > dist/a.test.js', 'src/a.ts > dist/a.js', 'src/logo.svg > dist/logo.svg'],
  ],
  [
    { include: ['src/**/*.ts'], exclude: ['**/*.test.ts'], compilerOptions: { outDir: 'lib' } },
    {},
    ['src/a.ts > lib/a.js'],
  ],
  [{ files: ['src/a.ts'] }, {}, ['src/a.ts > dist/a.js']],
  [
    { exclude: ['src/*.test.ts'] },
    { 'test/t.ts': '', 'dist/old.ts': '' },
    ['src/a.ts > dist/src/a.js', 'test/t.ts > dist/test/t.js'],
  ],
  [
    { include: ['src/a.ts', 'types'] },
    { 'types/env.d.ts': '' },
    ['src/a.ts > dist/a.js', 'types/env.d.ts > undefined'],
  ],
  [{ include: ['src/a.ts'], compilerOptions: { rootDir: '.' } }, {}, ['src/a.ts > dist/src/a.js']],
  [
    { files: [], references: [{ path: './tsconfig.app.json' }] },
    { 'tsconfig.app.json': { files: ['src/a.ts'] } },
    ['src/a.ts > dist/a.js'],
  ],
  [
    { extends: ['@acme/base', './config/paths'] },
    {
      'node_modules/@acme/base/package.json': { name: '@acme/base' },
      'node_modules/@acme/base/tsconfig.json':
        '{ "compilerOptions": { "outDir": "${configDir}/out" }, /* all */ }',
      'config/paths.json': { include: ['../src/a.ts'] },
    },
    ['src/a.ts > out/a.js'],
  ],
])('the sources of %j', (tsconfig, more, expected) => {
  expect(plan({ ...TREE, ...more, 'tsconfig.json': tsconfig })).toEqual(expected);
});

test.each([
  [{ extends: './nowhere' }, 'The tsconfig "./nowhere" cannot be found\n  tsconfig.json:2:14'],
  [{ extends: './tsconfig.json' }, 'leads in a circle'],
  [{ include: 'src' }, '"include" must be an array of strings'],
  [
    { files: ['src/gone.ts'] },
    '"src/gone.ts", which the tsconfig lists in "files", does not exist',
  ],
  [
    { include: ['src', 'test'], compilerOptions: { rootDir: 'src' } },
    '"test/t.ts" lies outside the tsconfig\'s rootDir, "src"',
  ],
  [{ compilerOptions: { strikt: true } }, "Unknown compiler option 'strikt'"],
  [
    { compilerOptions: { esModuleInterop: false } },
    'Please remove it from your configuration\n  tsconfig.json:3:5',
  ],
])('%j is refused', async (tsconfig, report) => {
  const result = await createProject({
    'tsconfig.json': tsconfig,
    'src/a.ts': '',
    'test/t.ts': '',
  }).build();
  expect(result.report).toContain(report);
  expect(result.ids).toEqual(['invalid-config']);
});

const LOOSE = 'export class Cat {\n  name: string;\n}\nexport const same = (cat) => cat;\n';
const SMALL = { lib: ['es2022'], target: 'es2022', module: 'commonjs', outDir: 'dist' };

test('a tsconfig for TypeScript 5, as NestJS writes it, builds and runs', async () => {
  const project = createProject(
    {
      'base.json': { compilerOptions: { paths: { '@cats/*': ['cats/*'] } } },
      'tsconfig.json': {
        extends: './base.json',
        compilerOptions: {
          ...SMALL,
          baseUrl: 'src',
          moduleResolution: 'node',
          downlevelIteration: true,
        },
      },
      'node_modules/@types/host/index.d.ts': `declare const console: { log(value: unknown): void };
        declare module 'path' { export const sep: string; }`,
      'src/cats/cat.ts': LOOSE,
      'src/path.ts': `export const sep = 'not the built-in one';`,
      'src/main.ts': `import { Cat } from '@cats/cat';
        import { same } from 'cats/cat';
        import { sep } from 'path';
        console.log(same(Cat).name + sep.length);`,
    },
    { manifest: { type: undefined } },
  );
  expect((await project.build({}, { write: false })).report).toBe('');
  expect((await project.penweave('run', 'src/main.ts')).stdout).toBe('Cat1\n');
});

test.each([
  ['5.9.3', {}, []],
  ['5.9.3', { strict: true }, ['ts2564', 'ts7006']],
  ['6.0.2', { baseUrl: '.' }, ['ts2564', 'ts7006']],
])('with TypeScript %s installed, %j is as strict as there', async (version, options, ids) => {
  const project = createProject(
    {
      'tsconfig.json': { compilerOptions: { ...SMALL, ...options } },
      'node_modules/typescript/package.json': { name: 'typescript', version },
      'src/cat.ts': LOOSE,
    },
    { manifest: { type: undefined } },
  );
  expect((await project.build()).ids).toEqual(ids);
});
