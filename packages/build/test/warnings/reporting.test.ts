import { build } from '@penweave/build';
import { createFolder } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, tracer, tsconfig } from '../project.ts';

const lines = ({ problems }) =>
  problems.map(
    ({ severity, id, location }) => `${severity} ${id}${location ? ` ${location.line}` : ''}`,
  );
const typescript = (files, options = {}) =>
  createProject({ 'tsconfig.json': tsconfig(options), ...files });

test('@suppressWarnings covers one declaration, and its bad tokens are reported', async () => {
  const project = typescript({
    'src/a.ts': `/** @suppressWarnings unused -- kept for the debugger */
      export function a() { const x = 1; }
      export function b() { const x = 1; }
      declare const mark: any;
      /** @SuppressWarnings({"unusedPrivate", "deprecation"}) */
      @mark export class C {
        @mark /** @suppressWarnings unused-local */ m() { const x = 1; }
        private p = 1;
      }
      /** @suppressWarnings unusedLocl, serial, fallthrough */
      export const d = '/** @suppressWarnings nonsense */';
      /** Write \`@suppressWarnings token\`. @suppressWarnings all, deadCode */
      export function e() { const x = 1; }
      /** @suppressWarnings */
      export const f = 1;`,
    'src/b.ts': '/** @file\n * @suppressWarnings unused */\nconst x = 1;\nconst y = 1;\nexport {};',
  });
  const result = await project.build({}, { write: false });
  expect(lines(result)).toEqual([
    'warning unused-local 3',
    'warning needless-warning-token 5',
    'warning unknown-warning-token 10',
    'warning unknown-warning-token 10',
    'warning unknown-warning-token 14',
  ]);
  expect(result.report).toContain('"deprecation" suppresses nothing here');
  expect(result.report).toContain('Did you mean "unusedLocal"?');
  expect(result.report).toContain('It is for Java only');
});

test('the token "suppress" decides what @suppressWarnings covers', async () => {
  const project = createProject({
    'src/a.js': '/** @suppressWarnings tasks */\nfunction f() {\n  // TODO\n}',
  });
  const built = (...warningRules) => project.build({ warningRules });
  expect(lines(await built({ warn: '+tasks' }))).toEqual([]);
  expect(lines(await built({ warn: '+tasks,-suppress' }))).toEqual(['warning tasks 3']);
  expect((await built({ err: 'tasks' })).report).toContain('only with -err:+suppress');
  expect(lines(await built({ err: 'tasks,suppress' }))).toEqual([]);
});

test('tasks have tags, texts and priorities', async () => {
  const project = createProject({
    'src/a.js':
      '// TODO: one FIXME two\n/* XXX TODO shared\n * todo aTODO #HACK! */\nlet a = "TODO";',
  });
  const tasks = async (config) =>
    (await project.build(config)).problems.map(({ message, notes }) => `${message} | ${notes}`);
  expect(await tasks({ warnings: { tasks: 'info' } })).toEqual([
    'TODO: one | Priority: normal.',
    'FIXME two | Priority: high.',
    'XXX shared | Priority: normal.',
    'TODO shared | Priority: normal.',
  ]);
  const config = { tasks: { tags: { '#hack': 'low', '': 'high' }, caseSensitive: false } };
  expect(await tasks({ ...config, warnings: { tasks: 'info' } })).toEqual([
    '#HACK! | Priority: low.',
  ]);
  expect(await tasks({ warningRules: [{ warn: 'tasks(FIXME|todo)' }] })).toEqual([
    'FIXME two | Priority: high.',
    'todo aTODO #HACK! | Priority: normal.',
  ]);
});

test('maxProblems keeps errors first, and failOnWarning leaves the output alone', async () => {
  const project = createProject({ 'src/a.js': "// TODO a\n// TODO b\nimport 'node:os';" });
  const warnings = { tasks: 'warning' };
  const limited = await project.build({ warnings, maxProblems: 2, accessRules: ['-os'] });
  expect(lines(limited)).toEqual([
    'warning tasks 1',
    'error forbidden 3',
    'info too-many-problems',
  ]);

  const strict = await project.build({ warnings, failOnWarning: true });
  expect(strict.report).toContain('There are 2 warnings, and failOnWarning is set');
  expect([strict.failed, project.has('dist')]).toEqual([true, false]);
  expect((await project.build({ warnings: { tasks: 'info' }, failOnWarning: true })).failed).toBe(
    false,
  );
});

test("the weaver's ids are set like any token", async () => {
  const project = createProject({ 'src/a.aspect.js': tracer('execution(* nothing(..))') });
  const built = async (...warningRules) => lines(await project.build({ warningRules }));
  expect(await built()).toEqual(['warning advice-did-not-match 3']);
  expect(await built({ err: 'adviceDidNotMatch' })).toEqual(['error advice-did-not-match 3']);
  expect(await built({ warn: 'none' })).toEqual([]);
});

test("a provider's own ids can be set and suppressed", async () => {
  const project = createProject(
    {
      'src/a.js': 'let a;',
      'src/b.js': '/** @suppressWarnings no-let */\nlet b;',
      'lint.js': `export default { ids: ['no-let'], find: ({ files }) => files.map(({ path, text }) => ({
        id: 'no-let', severity: 'warning', message: 'let',
        span: { path, start: text.lastIndexOf('let'), end: text.length },
      })) };`,
    },
    { manifest: { penweave: { services: { problems: './lint.js' } } } },
  );
  expect(lines(await project.build())).toEqual(['warning no-let 1']);
  expect(lines(await project.build({ warningRules: [{ err: 'noLet,suppress' }] }))).toEqual([
    'error no-let 1',
  ]);
  expect(lines(await project.build({ warningRules: [{ warn: 'none' }] }))).toEqual([]);
});

test.each([false, true])(
  'warnings follow edits to other files (removeComments: %s)',
  async (removeComments) => {
    const declared = 'export function f() {}\n';
    const files = { 'src/a.ts': declared, 'src/b.ts': "import { f } from './a.js';\nf();\n" };
    const project = typescript(files, { removeComments });
    await project.buildWell();
    project.write({ 'src/a.ts': `/** @deprecated */\n${declared}` });
    expect(lines(await project.build())).toEqual(['warning deprecation 2']);
    expect(lines(await project.build())).toEqual(['warning deprecation 2']);
    project.write({ 'src/a.ts': declared });
    await project.buildWell();
  },
);

test('JavaScript gets a warning that needs TypeScript only when it is asked for', async () => {
  const project = createProject({ 'src/a.js': 'const a = 1;\nexport function f(b) {}\n' });
  await project.buildWell();
  expect(lines(await project.build({ warnings: { unusedLocal: 'warning' } }))).toEqual([
    'warning unused-local 1',
  ]);
});

test('a warning whose finder is not installed is an error, not a silence', async () => {
  const config = { warnings: { enumSwitch: 'warning' }, processors: { options: { a: 1 } } };
  const { problems } = await build({ cwd: createFolder({ 'src/a.js': '' }), config });
  expect(problems.map(({ message }) => message)).toEqual([
    'No processor reads the option "a"',
    'Nothing is installed that finds "enum-switch"',
  ]);
});

test('what the tsconfig makes an error is reported once, and stays an error', async () => {
  const project = typescript(
    { 'src/a.ts': 'const a = 1;\nexport const f = (s?: string) => s.length;' },
    { noUnusedLocals: true },
  );
  const result = await project.build({ warningRules: [{ warn: 'unusedLocal,nullDereference' }] });
  expect(lines(result)).toEqual(['error ts6133 1', 'error ts18048 2']);
});

test('a stricter second check has the arguments that are for any compiler', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ strict: false }),
    'src/a.ts': 'export const size = (names: string[]) => names[0].length;',
  });
  const warnings = { nullDereference: 'warning' };
  const compilerArgs = { '*': ['--noUncheckedIndexedAccess'] };
  expect((await project.build({ warnings, compilerArgs })).ids).toEqual(['null-dereference']);
});
