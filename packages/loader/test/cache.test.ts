import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import {
  createFolder,
  readFolder,
  readManifest,
  workspaceRoot,
  writeFiles,
} from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, installed, tracer } from './project.ts';

/** Prints `engine` when a thread of the weaver's starts, from whichever thread starts it. */
const watcher = `const threads = require('node:worker_threads');
threads.Worker = class extends threads.Worker {
  constructor(file, options) {
    if (String(file).includes('engine')) require('node:fs').writeSync(1, 'engine\\n');
    super(file, options);
  }
};`;

function watched(files, loader = 'penweave/register') {
  const project = createProject({ 'watcher.cjs': watcher, ...files });
  const flags = ['--require', './watcher.cjs', '--import', loader];
  async function start(env = {}) {
    const lines = await project.output('src/main.ts', { flags, env });
    return { isWarm: !lines.includes('engine'), lines: lines.filter((line) => line !== 'engine') };
  }
  return { ...project, start };
}

const files = {
  'penweave.json': { weaveDependencies: ['dep'] },
  'src/trace.aspect.ts': tracer('execution(* Base+.run(..)) || execution(* dep..*(..))'),
  'src/base.ts': 'export class Base {}',
  'src/middle.ts': `import { Base } from './base.ts'; export class Middle extends Base {}`,
  'src/main.ts': `import { Middle } from './middle.ts'; import dep from 'dep';
    class Job extends Middle { run() {} } new Job().run(); dep.one();`,
  ...installed('dep', { 'index.js': 'exports.one = () => {};' }),
};
const both = ['Trace main.Job.run', 'Trace dep.index.one'];

test('starts no weaver while contents are the same, and sees every kind of change', async () => {
  const { dir, start } = watched(files);
  const after = async (changes) => {
    writeFiles(dir, changes);
    return (await start()).lines;
  };
  expect(await start()).toEqual({ isWarm: false, lines: both });
  for (const name of Object.keys(files)) utimesSync(join(dir, name), 1e9, 1e9);
  expect(await start()).toEqual({ isWarm: true, lines: both });

  // Of the same size and time, so that only its content tells.
  writeFiles(dir, installed('dep', { 'index.js': 'exports.one = () => 42;' }));
  utimesSync(join(dir, 'node_modules/dep/index.js'), 1e9, 1e9);
  expect(await start()).toEqual({ isWarm: false, lines: both });
  expect(await after({ 'src/middle.ts': 'export class Middle {}' })).toEqual([both[1]]);
  expect(await after({ 'src/deep/new.aspect.js': tracer('execution(* run(..))', 'New') })).toEqual([
    'New main.Job.run',
    both[1],
  ]);
  expect(
    await after({
      'src/deep/new.aspect.js': tracer('execution(* one(..))', 'New'),
      'src/trace.aspect.ts': '',
    }),
  ).toEqual(['New dep.index.one']);
  expect(
    await after({ 'aop.xml': '<aspectj><weaver><exclude within="dep..*"/></weaver></aspectj>' }),
  ).toEqual([]);
});

const replacing = (from, to) => (text) => text.replaceAll(from, to);

test.each([
  ['cut short', (text) => text.slice(0, -2)],
  ['emptied', () => ''],
  ['filled with zeros', (text) => '\0'.repeat(text.length)],
  ['changed in its code', replacing('Trace ', 'Trice ')],
  ['changed in its data', replacing('"dep"', '"dap"')],
  ['overwritten with another', (_, texts) => texts.find((text) => text.includes('class Base'))],
  ['of another shape', () => '[1,{"inputs":7},null]\n'],
])('takes a record that was %s for a miss, and mends it', async (_, damage) => {
  const { dir, start } = watched(files);
  await start();
  const folder = join(dir, '.penweave/load');
  const { '.gitignore': ignored, ...records } = readFolder(folder);
  expect(ignored).toBe('*\n');
  for (const [name, text] of Object.entries(records))
    writeFiles(folder, { [name]: damage(text, Object.values(records)) });
  expect(await start()).toEqual({ isWarm: false, lines: both });
  expect(await start()).toEqual({ isWarm: true, lines: both });
});

test.each([
  {
    about: 'another version, whose records have another shape',
    version: '9.0.0',
    edit: replacing(
      'return { value };',
      'this.#store.write(this.#options.snapshotName, { inputs: 7 }); $&',
    ),
  },
  { about: 'another build of this version', edit: (text) => text },
])('never reads what was stored by $about', async ({ version, edit }) => {
  const { dir, start } = watched(files, './loader/dist/register.js');
  const source = join(workspaceRoot, 'packages/loader');
  const manifest = readManifest(source);
  const engine = readFileSync(join(source, 'dist/engine/engine.js'), 'utf8');
  cpSync(join(source, 'dist'), join(dir, 'loader/dist'), { recursive: true });
  symlinkSync(join(source, 'node_modules'), join(dir, 'loader/node_modules'), 'junction');
  const install = (version, code) => {
    const files = { 'package.json': { ...manifest, version }, 'dist/engine/engine.js': code };
    writeFiles(join(dir, 'loader'), files);
    // As in a tarball, so that only the content tells.
    for (const name of Object.keys(files)) utimesSync(join(dir, 'loader', name), 1e9, 1e9);
  };

  const other = engine.replace(
    '= weaver.decoded(path, source.text)',
    `$&.replace("'Trace ", "'Other ")`,
  );
  install(version ?? manifest.version, edit(other));
  expect((await start()).lines).toEqual(['Other main.Job.run', 'Other dep.index.one']);
  install(manifest.version, engine);
  expect(await start()).toEqual({ isWarm: false, lines: both });
});

test('keeps the cache elsewhere or nowhere on request, and runs where it cannot be written', async () => {
  const { dir, start } = watched({
    'src/trace.aspect.js': tracer(),
    'src/main.ts': '(function f() {})()',
  });
  const elsewhere = createFolder();
  for (const cache of [elsewhere, 'off', join(dir, 'package.json/below-a-file')])
    expect(await start({ PENWEAVE_CACHE: cache })).toEqual({
      isWarm: false,
      lines: ['Trace main.f'],
    });
  expect(existsSync(join(dir, '.penweave'))).toBe(false);
  expect((await start({ PENWEAVE_CACHE: elsewhere })).isWarm).toBe(true);
});

test('writes a dump again once it has been deleted', async () => {
  const dump = '<dump within="Job" beforeandafter="true"/>';
  const { dir, start } = watched({
    ...files,
    'aop.xml': `<aspectj><weaver>${dump}</weaver></aspectj>`,
  });
  await start();
  rmSync(join(dir, '.penweave/dump'), { recursive: true });
  await start();
  expect(readdirSync(join(dir, '.penweave/dump')).sort()).toEqual(['_before', 'src']);
  expect(readFileSync(join(dir, '.penweave/dump/_before/src/main.ts'), 'utf8')).toBe(
    files['src/main.ts'],
  );
  expect(readFileSync(join(dir, '.penweave/dump/src/main.ts'), 'utf8')).toContain(
    'trace.aspect.ts',
  );
});
