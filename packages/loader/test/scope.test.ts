import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { registerUrl } from '@penweave/loader/api';
import { createFolder, linkPackages, readFolder, runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, installed, tracer } from './project.ts';

/** Node runs this, and the weaver refuses it, so a warning shows that it was parsed. */
const tooDeep = `exports.sum = () => ${Array(2500).fill('1').join('+')};`;

test('never parses a file that is out of scope, and loads a dependency that it cannot weave', async () => {
  const project = createProject({
    'penweave.json': { weaveDependencies: ['listed', 'unmatched'], excludes: ['**/generated/'] },
    'src/trace.aspect.js': tracer('execution(* listed..*(..)) || execution(* generated..*(..))'),
    'src/main.js': `import 'unlisted'; import 'unmatched'; import './generated/a.cjs'; import './unmatched.cjs';
      import { sum } from 'listed'; console.log(sum());`,
    'src/generated/a.cjs': tooDeep,
    'src/unmatched.cjs': tooDeep,
    ...installed('listed', { 'index.js': tooDeep }),
    ...installed('unlisted', { 'index.js': tooDeep }),
    ...installed('unmatched', { 'index.js': tooDeep }),
  });
  const cold = await project.start('src/main.js');
  expect(cold).toMatchObject({ stdout: '2500\n', status: 0 });
  expect(cold.stderr.match(/^warning.*\n.*/gm)).toEqual([
    expect.stringContaining('node_modules/listed/index.js'),
  ]);
  expect(cold.stderr).toContain('cannot be woven, and is used as it is');
  expect(await project.start('src/main.js')).toEqual(cold);
});

test('weaves a package that the weaver uses too', async () => {
  const project = createProject({
    'penweave.json': { weaveDependencies: ['semver'] },
    'src/trace.aspect.js': tracer('execution(* semver.functions.major.*(..))'),
    'src/main.js': `import semver from 'semver'; semver.major('1.2.3');`,
  });
  linkPackages(project.dir, ['semver'], new URL('../../weaver/package.json', import.meta.url).href);
  expect(await project.output('src/main.js')).toEqual(['Trace semver.functions.major.major']);
});

test("weaves another compiler's output by the names of its sources, and follows its maps", async () => {
  const project = createProject({
    'tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        rootDir: 'src',
        outDir: 'lib',
        sourceMap: true,
        noCheck: true,
        types: [],
      },
    },
    'src/count.aspect.ts': `import { aspect, before } from 'penweave/aspect'; import { state } from './state.js';
      export const Count = aspect({ count: before('execution(* shop..*(..))', () => void state.calls++) });`,
    'src/state.ts': 'export const state = { calls: 0 };',
    'src/shop/cart.ts': `interface A {\n  a: 1;\n}\nexport function where(): unknown { return new Error().stack; }`,
    'src/main.ts': `import { where } from './shop/cart.js'; import { state } from './state.js'; console.log(where(), state.calls);`,
  });
  await runNode([join(workspaceRoot, 'node_modules/typescript/bin/tsc')], { cwd: project.dir });
  const lines = await project.output('lib/main.js');
  expect(lines[1]).toContain(`${join(project.dir, 'src/shop/cart.ts')}:4:43`);
  expect(lines.at(-1)).toMatch(/ 1$/);
});

test('applies an outside aspect to every package of a project that has no Penweave', async () => {
  const tools = createFolder({ 'trace.aspect.mjs': tracer() });
  linkPackages(tools, ['penweave']);
  const files = {
    'app.js': `function main() { require('dep').run(); } main();`,
    'own.aspect.js': 'never read (',
    ...installed('dep', { 'index.js': 'exports.run = () => {};' }),
  };
  const cwd = createFolder(files);
  const url = registerUrl({
    cwd,
    aspectFiles: [join(tools, 'trace.aspect.mjs')],
    allDependencies: true,
    cache: false,
  });
  expect(await runNode(['--import', url, 'app.js'], { cwd })).toMatchObject({
    stdout: 'Trace app.main\nTrace dep.index.run\n',
    stderr: '',
  });
  expect(Object.keys(readFolder(cwd)).sort()).toEqual(Object.keys(files).sort());
});

test('takes options from a file of the program, and reads its encodings', async () => {
  const project = createProject({
    'config/other.json': { sources: [{ dir: '../src', encoding: 'Cp1252' }] },
    'start.js': `import { register } from '@penweave/loader/api'; await register({ configFile: 'config/other.json' });`,
    'src/trace.aspect.js': tracer(),
    'src/main.js': Buffer.from(`import '../script.js'; function caf\xe9() {} caf\xe9();`, 'latin1'),
    'script.js': '(function outsideTheSources() {})();',
  });
  linkPackages(project.dir, ['@penweave/loader']);
  expect(await project.output('src/main.js', { flags: ['--import', './start.js'] })).toEqual([
    'Trace main.café',
  ]);
});

const command = join(workspaceRoot, 'packages/penweave/bin/penweave.js');

test.each([
  {
    about: "the project's and a library's aop.xml",
    expected: ['Own shop.order', 'Lib shop.order', 'Lib main.start'].sort(),
    dumped: 'src/shop.ts',
    files: {
      'penweave.json': { aspectLibraries: ['lib'], tsconfig: false },
      'META-INF/aop.xml': `<aspectj><aspects><aspect name="Own" scope="shop..*"/></aspects>
        <weaver><dump within="shop..*"/></weaver></aspectj>`,
      'src/own.aspect.js': tracer(undefined, 'Own'),
      'src/unnamed.aspect.js': tracer(undefined, 'Unnamed'),
      'src/shop.ts': 'export function order() {} export class Hidden { static run() {} }',
      'src/main.ts': `import { Hidden, order } from './shop.js'; function start() { order(); Hidden.run(); } start();`,
      ...installed(
        'lib',
        {
          'lib.aspect.js': tracer(undefined, 'Lib'),
          'aop.xml':
            '<aspectj><aspects><aspect name="Lib"/></aspects><weaver><exclude within="Hidden"/></weaver></aspectj>',
        },
        { type: 'module' },
      ),
    },
  },
  {
    about: '"logging", with no aspect',
    expected: ['shop.Cart add shop.ts 3 added'],
    files: {
      'penweave.json': { logging: { callSites: true, stripBelow: 'info' }, tsconfig: false },
      'src/log.ts': `import { ConsoleAppender, DefaultTemplate, getLogger, PatternFormatter } from 'penweave/pen';
        const formatter = new PatternFormatter({ format: '%C %M %F %L %m' });
        new DefaultTemplate({ level: 'trace', appenders: [new ConsoleAppender({ formatter })] }).register();
        export const log = getLogger('app');`,
      'src/shop.ts': `import { log } from './log.js';\nexport class Cart {\n  add() { log.debug('gone'); log.info('added'); }\n}`,
      'src/main.ts': `import { Cart } from './shop.js'; new Cart().add();`,
    },
  },
])('does as the build does with $about', async ({ files, expected, dumped }) => {
  const project = createProject(files);
  const built = await runNode([command, 'build'], { cwd: project.dir });
  expect(built.status, built.stderr).toBe(0);
  if (dumped)
    expect(readFileSync(join(project.dir, '.penweave/dump', dumped), 'utf8')).toContain(
      'own.aspect.js',
    );
  expect((await project.output('dist/main.js', { flags: [] })).sort()).toEqual(expected);
  expect((await project.output('src/main.ts')).sort()).toEqual(expected);
});

test('refuses an option that it does not know', () => {
  expect(() => registerUrl({ configfile: 'a.json' })).toThrow(
    /"configfile" is not an option .* configFile/,
  );
});
