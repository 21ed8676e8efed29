import { join } from 'node:path';
import { runNode } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { createProject, tracer, tsconfig } from '../project.ts';

const CODE = 'export function work() { throw new Error(); }\nwork();\n';
/** Leads the first line to line 11. */
const PLAIN = { version: 3, sources: ['../origin/a.ts'], names: [], mappings: 'AAUA;AACA' };
const INDEX = { version: 3, sections: [{ offset: { line: 0, column: 0 }, map: PLAIN }] };
const naming = (url) => `${CODE}//# sourceMappingURL=${url}\n`;
const beside = (map) => ({ 'lib/a.js': naming('a.js.map'), 'lib/a.js.map': map });

function withLibrary(files, config = {}) {
  return createProject({
    'penweave.json': { weaveDirectories: ['lib'], ...config },
    'src/trace.aspect.js': tracer(),
    ...files,
  });
}

const stackOf = async (project, ...args) =>
  (await runNode(['--enable-source-maps', ...args], { cwd: project.dir })).stderr;
const LOADED = ['--import', 'penweave/register', 'lib/a.js'];

describe.each([
  ['an index map', beside(INDEX)],
  [
    'a map with a root and a guard line',
    beside(`)]}'\n${JSON.stringify({ ...PLAIN, sourceRoot: '../origin', sources: ['a.ts'] })}`),
  ],
  [
    'a map in another folder',
    { 'lib/a.js': naming('../my%20maps/a.map?v=1'), 'my maps/a.map': PLAIN },
  ],
  [
    'a map in a block comment',
    {
      'lib/a.js': `${CODE}/*# sourceMappingURL=data:application/json,${encodeURIComponent(JSON.stringify(PLAIN))} */`,
    },
  ],
])('%s', (_, files) => {
  test('is followed by the build and the loader', async () => {
    const project = withLibrary(files);
    await project.buildWell();
    const place = `${join(project.dir, 'origin/a.ts')}:11:1`;
    expect(await stackOf(project, 'dist/a.js')).toContain(place);
    expect(await stackOf(project, ...LOADED)).toContain(place);
  });
});

test('the ignore list is kept, and a change to the map is seen', async () => {
  const map = { ...PLAIN, sources: ['unused.ts', '../origin/a.ts'], mappings: 'ACUA' };
  const project = withLibrary({ 'lib/a.js': naming('../maps/a.map'), 'maps/a.map': map });
  await project.buildWell();
  project.write({ 'maps/a.map': { ...map, ignoreList: [1] } });
  await project.buildWell();
  const { sources, ignoreList } = JSON.parse(project.read('dist/a.js.map'));
  expect(ignoreList.map((index) => sources[index])).toEqual(['../origin/a.ts']);
});

test('a source that is compiled leads on through its map too', async () => {
  const project = createProject({
    'src/a.js': naming('a.js.map'),
    'src/a.js.map': INDEX,
    'tsconfig.json': tsconfig({ allowJs: true }),
  });
  await project.buildWell();
  expect(await stackOf(project, 'dist/a.js')).toContain(`${join(project.dir, 'origin/a.ts')}:11:1`);
});

test('a weave in place gives back the comment that named a map elsewhere', async () => {
  const files = { 'lib/a.js': naming('../maps/a.map'), 'maps/a.map': PLAIN };
  const project = withLibrary(files, { sources: [], outDir: 'lib' });
  await project.buildWell({ aspectLibraries: ['./src'] });
  expect(await stackOf(project, 'lib/a.js')).toContain('a.ts:11:1');
  await project.buildWell();
  expect(project.read('lib/a.js')).toBe(files['lib/a.js']);
});

test.each([
  ['it is not JSON', beside('{')],
  ['it has no "mappings"', beside('null')],
  ['it names a source that it does not list', beside({ ...PLAIN, sources: [] })],
  ['it uses a name that it does not list', beside({ ...PLAIN, mappings: 'AAAAA' })],
  [
    'a section holds no map of its own',
    beside({ sections: [{ offset: { line: 0, column: 0 }, url: 'b.map' }] }),
  ],
  ['it is not a file on this machine', { 'lib/a.js': naming('https://example.invalid/a.map') }],
])('a map is passed over with a warning if %s', async (reason, files) => {
  const { failed, report } = await withLibrary(files).build();
  expect(report).toContain(`The source map of "a.js" is passed over: ${reason}\n  lib/a.js:3:22`);
  expect(failed).toBe(false);
});

test('the loader warns of a broken map, and runs the woven file', async () => {
  const project = withLibrary(beside({ ...PLAIN, sources: [] }));
  const { stdout, stderr } = await runNode(LOADED, { cwd: project.dir });
  expect([stdout, stderr]).toEqual([
    'Trace work\n',
    expect.stringContaining('unusable-source-map'),
  ]);
});

test('names that a URL would misread are escaped in imports, comments and maps', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/50% off/main #1.ts': CODE,
    'src/c#/trace.aspect.ts': tracer(),
  });
  await project.buildWell();
  const { stdout, stderr } = await runNode(['--enable-source-maps', 'dist/50% off/main #1.js'], {
    cwd: project.dir,
  });
  expect(stdout).toBe('Trace work\n');
  expect(stderr).toContain(`${join(project.dir, 'src/50% off/main #1.ts')}:1:32`);
});
