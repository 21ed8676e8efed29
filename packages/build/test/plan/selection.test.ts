import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PRINT, createProject, tracer, tsconfig } from '../project.ts';

const GENERATED = 'target/generated-sources/annotations';

describe('excluding a folder that is itself a source root', () => {
  test.each([
    ['with wildcards', () => `**/${GENERATED}/**`],
    ['from the project root', () => `${GENERATED}/`],
    ['with backslashes', () => `.\\target\\**`],
    ['as an absolute path', (dir) => join(dir, GENERATED, '**')],
  ])('works %s, for the project and for the root', async (_, pattern) => {
    const project = createProject({ 'src/a.js': '', [`${GENERATED}/b.js`]: '' });
    const excludes = [pattern(project.dir)];
    await project.buildWell({ sources: ['src', GENERATED], excludes });
    await project.buildWell({ sources: ['src', { dir: GENERATED, excludes }], outDir: 'other' });
    expect([project.output(), project.output('other')]).toEqual([{ 'a.js': '' }, { 'a.js': '' }]);
  });
});

test('a pattern that matches no file gets a warning where it is written', async () => {
  const project = createProject({
    'penweave.json':
      '{\n  "excludes": ["gen", "**/*.tset.js", "old.js"],\n  "includesFile": "in.txt"\n}',
    'in.txt': '# what we ship\r\n**/*.js\r\n  lib/**\r\n',
    'src/gen/a.js': '',
    'src/old.js': '',
    'src/notes.md': '',
  });
  const { report, failed } = await project.build();
  expect(report).toContain(
    'warning[pattern-matched-nothing]: The include "lib/**" matches no file\n  in.txt:3:3',
  );
  expect(report).toMatch(
    /The exclude "gen" matches no file\n.*\n.*\n.*\n  It names a folder. Write "gen\/"/,
  );
  expect(report).toContain('The exclude "**/*.tset.js" matches no file\n  penweave.json:2:23');
  expect(report.match(/warning/g)).toHaveLength(3);
  expect({ failed, files: Object.keys(project.output()) }).toEqual({
    failed: false,
    files: ['gen/a.js'],
  });
});

test('several roots merge in the output, however they import one another', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/main.ts': `import { a } from './gen/a.js';\nimport { b } from '../generated/b.js';\nexport { b };\n${PRINT}console.log(a(), b());\n`,
    'src/trace.aspect.ts': tracer('execution(* gen.a.*(..)) || execution(* b.*(..))'),
    'generated/gen/a.ts': 'export const a = () => 1;\n',
    'generated/b.ts': 'export const b = () => 2;\n',
  });
  await project.buildWell({ sources: ['src', 'generated'] });
  expect(await project.run()).toEqual(['Trace a', 'Trace b', '1 2']);
  expect(project.read('dist/main.d.ts')).toContain("from './b.js'");
});

describe('the source path', () => {
  const FILES = {
    'tsconfig.json': tsconfig({ resolveJsonModule: true, declaration: false, sourceMap: false }),
    'src/main.ts': `import { used } from './lib/used.js';\n// import './unused.js';\n${PRINT}console.log(used());\n`,
    'src/lib/used.ts': `import data from './data.json' with { type: 'json' };\nexport const used = () => data.n;\n`,
    'src/lib/data.json': { n: 7 },
    'src/unused.ts': 'export const broken: number = "";\n',
    'src/trace.aspect.ts': tracer('execution(* lib.used.*(..))'),
  };

  test('gives a file that is an argument what it imports, and the aspects of its root', async () => {
    const project = createProject(FILES);
    await project.buildWell({}, { inputs: [{ path: 'src/main.ts' }] });
    expect(Object.keys(project.output())).toEqual([
      'lib/data.json',
      'lib/used.js',
      'main.js',
      'trace.aspect.js',
    ]);
    expect(await project.run('dist/main.js', '--no-warnings')).toEqual(['Trace used', '7']);
  });

  test.each([[{ sourcePath: [] }], [{ excludes: ['lib/'] }]])(
    'leaves an import out under %j, and says so',
    async (config) => {
      const project = createProject(FILES);
      const { report } = await project.build(config, { inputs: [{ path: 'src/main.ts' }] });
      expect(report).toContain(
        'warning[import-outside-build]: "src/lib/used.ts" is imported, but is no part of the build\n  src/main.ts:1:23',
      );
      expect(project.has('dist/lib')).toBe(false);
    },
  );

  test('may be another folder, and notices a file that appears there', async () => {
    const project = createProject({ 'src/main.js': "import './late.js';\n", 'more/other.js': '' });
    expect((await project.build({ sourcePath: ['more'] })).ids).toEqual(['missing-import']);
    project.write({ 'more/late.js': 'console.log("late");\n' });
    expect((await project.buildWell({ sourcePath: ['more'] })).written).toEqual(['dist/late.js']);
  });
});

test('building one file leaves the output of the others alone', async () => {
  const project = createProject({ 'src/a.js': '1', 'src/b.js': '2' });
  await project.buildWell();
  project.write({ 'src/a.js': '3' });
  await project.buildWell({}, { inputs: [{ path: 'src/a.js' }] });
  expect(project.output()).toEqual({ 'a.js': '3', 'b.js': '2' });
});

describe('resources', () => {
  const FILES = {
    'src/a.js': '',
    'src/x/page.html': 'p',
    'src/x/a.ignore': '',
    'src/x/META-INF/m': '',
    'src/.DS_Store': '',
  };

  test.each([
    [undefined, ['a.js', 'x/META-INF/m', 'x/a.ignore', 'x/page.html']],
    [{ excludes: ['*.ignore', 'META-INF/'] }, ['a.js', 'x/page.html']],
    [{ excludes: '*.ignore, META-INF/' }, ['a.js', 'x/page.html']],
    [{ includes: ['*.html'] }, ['a.js', 'x/page.html']],
    [false, ['a.js']],
  ])('are copied under %j', async (resources, expected) => {
    const project = createProject(FILES);
    await project.buildWell({ resources });
    expect(Object.keys(project.output())).toEqual(expected);
  });

  test('are reported when two would be one, and the first wins', async () => {
    const project = createProject({ ...FILES, 'more/x/page.html': 'second' });
    const { report } = await project.build({ sources: ['src', 'more'] });
    expect(report).toContain(
      'warning[duplicate-resource]: "src/x/page.html" and "more/x/page.html" would both write "dist/x/page.html"',
    );
    expect(project.read('dist/x/page.html')).toBe('p');
  });
});

test.each([['src'], ['src/out'], ['.'], ['lib/out']])(
  'the output folder %s is refused',
  async (outDir) => {
    const project = createProject({ 'src/a.js': 'a', 'lib/b.js': 'b' });
    const { report } = await project.build({ outDir, weaveDirectories: ['lib'] });
    expect(report).toContain(`error[invalid-config]: The output folder "${outDir}" overlaps the `);
    expect([project.output('src'), project.output('lib')]).toEqual([
      { 'a.js': 'a' },
      { 'b.js': 'b' },
    ]);
  },
);
