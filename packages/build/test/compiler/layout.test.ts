import { expect, test } from 'vitest';
import { createProject, tracer, tsconfig } from '../project.ts';

const withRelease = (version, options, include, files) =>
  createProject(
    {
      'node_modules/typescript/package.json': { name: 'typescript', version },
      'tsconfig.json': tsconfig({ lib: ['es5'], outDir: 'dist', ...options }, { include }),
      ...files,
    },
    { manifest: { type: undefined, devDependencies: { typescript: version } } },
  );

const SERVER = { 'src/server/main.ts': 'export const port = 1;\n' };
const VERSION = { 'src/main.ts': `export { name } from '../package.json';\n` };

test.each([
  [
    '5.4.3',
    {},
    ['src/server'],
    SERVER,
    'dist/main.js',
    '"src/server" for the layout of tsc, or "src"',
  ],
  [
    '5.4.3',
    { resolveJsonModule: true },
    ['src'],
    VERSION,
    'dist/src/main.js',
    '"." for the layout',
  ],
  ['7.1.2', { composite: true }, ['src'], SERVER, 'dist/src/server/main.js', '"." for the layout'],
  ['6.0.3', { outDir: undefined }, ['src'], SERVER, 'src/server/main.js', 'Set "outDir": "dist"'],
])(
  'TypeScript %s lays out %j of %j otherwise',
  async (version, options, include, files, theirs, fix) => {
    const project = withRelease(version, options, include, files);
    const { ids, report } = await project.build();
    expect(ids).toEqual(['layout-differs']);
    expect(report).toContain(`the project's TypeScript ${version} writes "${theirs}"`);
    expect(report).toContain(fix);
    project.write({ 'src/server/more.ts': 'export {};' });
    expect((await project.build()).ids).toEqual(['layout-differs']);
  },
);

test.each([
  ['5.4.3', { rootDir: 'src' }, SERVER],
  ['5.4.3', { noEmit: true }, SERVER],
  ['6.0.3', {}, SERVER],
  [
    '5.4.3',
    { resolveJsonModule: true },
    {
      'src/main.ts': `declare const require: any;\nexport const own = require('../package.json');`,
    },
  ],
])('TypeScript %s has no other layout for %j', async (version, options, files) => {
  await withRelease(version, options, ['src'], files).buildWell();
});

test('tsconfig.build.json is for the build, unless another is named, and not for the loader', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ lib: ['es2022'] }, { include: ['src', 'test'] }),
    'tsconfig.build.json': { extends: './tsconfig.json', exclude: ['test'] },
    'src/a.ts': 'export function a() {}\n',
    'test/a.test.ts': `import { a } from '../src/a.js';\na();\n`,
    'test/trace.aspect.ts': tracer(),
  });
  expect((await project.buildWell()).rebuilt).toEqual(['src/a.ts']);
  expect(project.has('dist/a.js')).toBe(true);
  expect((await project.buildWell({ tsconfig: 'tsconfig.json' })).rebuilt).toHaveLength(3);
  expect((await project.penweave('run', 'test/a.test.ts')).stdout).toBe('Trace a\n');
});

test('emitDeclarationOnly leaves what a bundler wrote, and warns if advice is lost', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ emitDeclarationOnly: true }),
    'src/index.ts': 'export function one() {}\n',
    'src/plain.js': '',
    'src/logo.svg': '',
    'dist/index.js': 'bundled',
    'dist/logo.svg': 'optimised',
  });
  await project.buildWell();
  const expected = {
    'index.d.ts': 'export declare function one(): void;\n',
    'index.js': 'bundled',
    'logo.svg': 'optimised',
  };
  expect(project.output()).toEqual(expected);
  project.write({ 'src/trace.aspect.ts': tracer() });
  expect((await project.build()).ids).toEqual(['declarations-only']);
  expect(project.output()).toEqual({ ...expected, 'trace.aspect.d.ts': expect.any(String) });

  project.write({ 'dist/index.js': 'function one() {}\none();\n', 'log.aspect.js': tracer() });
  project.remove('src/trace.aspect.ts');
  await project.buildWell({ weaveDirectories: ['dist'], aspectLibraries: ['log.aspect.js'] });
  expect(await project.run('dist/index.js')).toEqual(['Trace one']);

  project.write({ 'tsconfig.json': tsconfig({ emitDeclarationOnly: true, declaration: false }) });
  expect((await project.build()).report).toContain('Set "declaration" in the tsconfig too');
});
