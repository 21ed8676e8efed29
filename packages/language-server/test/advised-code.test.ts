import { expect, test } from 'vitest';
import { tsconfig } from '../../build/test/project.ts';
import { aspect, CART, eventually, logging, shop, startEditor } from './editor.ts';

const [SOURCE, AUDIT] = ['src/shop/cart.ts', 'src/audit.aspect.ts'];

const ADVICE = aspect(`  time: around('execution(* Cart.*(..))', (jp) => jp.proceed()),
  log: before('execution(* add(..)) && args(string)', () => {}),
  calls: before('call(* Cart.save(..))', () => {}),`);

test('lenses and a hover name each advice in order, and lead to it', async () => {
  const editor = await startEditor(shop({ [AUDIT]: ADVICE }).dir);
  expect(await editor.lenses(SOURCE)).toEqual([
    '7: around Audit.time',
    '7: before Audit.log (tested at run time)',
    '9: around Audit.time',
    '12: before Audit.calls',
  ]);
  const place = editor.at(SOURCE, 'a|dd(item');
  const { contents, range } = await editor.ask('hover', place);
  expect(contents.value).toBe(
    'Advice at `method-execution(void shop.cart.Cart.add(string))`\n\n' +
      `1. around [\`Audit.time\`](<${editor.uriOf(AUDIT)}#L3>)\n` +
      `2. before [\`Audit.log\`](<${editor.uriOf(AUDIT)}#L4>) (tested at run time)`,
  );
  expect(editor.show({ ...place.textDocument, range })).toBe(`${SOURCE}:7 add`);
  expect(await editor.ask('hover', editor.at(SOURCE, 'to|tal'))).toBeNull();
  expect((await editor.ask('implementation', place)).map(editor.show)).toEqual([
    `${AUDIT}:3 time`,
    `${AUDIT}:4 log`,
  ]);
  const [, { command }] = await editor.ask('codeLens', place);
  await editor.connection.sendRequest('workspace/executeCommand', command);
  expect(editor.heard).toEqual([`${AUDIT}:4 log`]);
});

test('lenses follow unsaved text on both sides, and tell join points on one line apart', async () => {
  const editor = await startEditor(shop({ [AUDIT]: ADVICE }).dir);
  editor.type(SOURCE, `\n${CART.replace('add(item: string): void {}', 'a() { this.save(""); }')}`);
  expect((await editor.lenses(SOURCE)).slice(0, 2)).toEqual([
    '8: around Audit.time at execution of a',
    '8: before Audit.calls at call of save',
  ]);
  editor.type(AUDIT, logging('execution(* checkout(..))'));
  expect(await editor.lenses(SOURCE)).toEqual(['12: before Audit.log']);
  await editor.tell('didClose', AUDIT);
  expect(await editor.lenses(SOURCE)).toHaveLength(4);
});

test('a match that needs an inferred type is found, also in unsaved text', async () => {
  const editor = await startEditor(shop({ [AUDIT]: logging('call(* Cart.add(..))') }).dir);
  editor.type(SOURCE, `${CART}[new Cart()].forEach((each) => each.add(''));`);
  expect(await editor.lenses(SOURCE)).toEqual(['14: before Audit.log']);
  editor.type(SOURCE, `${CART}[new Set()].forEach((each) => each.add(''));`);
  expect(await editor.lenses(SOURCE)).toEqual([]);
  expect(await editor.fresh(SOURCE)).toEqual([]);
});

test("rules, access rules and the build's warnings show as they are typed, and TypeScript's do not", async () => {
  const project = shop({
    [AUDIT]: aspect(`  quiet: declareError('call(* console.*(..))', 'Use the logger'),
  mild: declareWarning('set(* Cart.total) && !within(Cart)', 'Ask the cart'),`),
    'penweave.json': {
      accessRules: ['-node:fs', '~node:os'],
      warnings: { tasks: 'info', 'condition-assign': 'warning', 'over-ann': 'warning' },
    },
  });
  const editor = await startEditor(project.dir);
  const typed = `import 'node:fs';
import * as unused from 'node:os';
${CART}// TODO mend
console.log(1);
let wrong: string = 1;
if (wrong = '') new Cart().total = 1;
class Big extends Cart { add(): void {} }
/** @suppressWarnings declared-warning */
export function excused(cart: Cart): void { cart.total = 2; }
`;
  editor.type(SOURCE, typed);
  await eventually(() =>
    expect(
      editor
        .diagnostics(SOURCE)
        .map(({ code, severity }) => `${code} ${severity}`)
        .sort(),
    ).toEqual([
      'condition-assign 2',
      'declared-error 1',
      'declared-warning 2',
      'discouraged 2',
      'forbidden 1',
      'over-ann 2',
      'tasks 3',
    ]),
  );
  expect(editor.problems(SOURCE)).toContain('forbidden node:fs');
  expect(editor.diagnostics(SOURCE)[0]).toMatchObject({
    source: 'penweave',
    message: expect.stringMatching(
      /^Use the logger\nAudit.quiet \(src\/audit.aspect.ts:3\) matches/,
    ),
  });
  await editor.tell('didClose', SOURCE);
  await editor.expectProblems(SOURCE, []);
});

test('files that are not open have their problems too, and follow the disk', async () => {
  const rule = aspect(`  quiet: declareError('call(* console.*(..))', 'Use the logger'),`);
  const project = shop({ [AUDIT]: rule, 'src/a.ts': '\uFEFFconsole.log("😀", console.dir);\r\n' });
  const editor = await startEditor(project.dir);
  await eventually(() => expect(editor.diagnostics('src/a.ts')[0].range.start.character).toBe(8));
  project.write({ 'src/new/b.ts': 'console.warn();' });
  await editor.expectProblems('src/new/b.ts', ['declared-error warn']);
  project.write({ 'src/new/b.ts': '\n/*😀*/console.error();' });
  await editor.expectProblems('src/new/b.ts', ['declared-error error']);
  editor.type('src/unsaved.ts', 'console.info();');
  await editor.expectProblems('src/unsaved.ts', ['declared-error info']);
  project.remove(AUDIT);
  await editor.expectProblems('src/new/b.ts', []);
});

test('the program is that of the build, with woven packages and files that only an import brings in', async () => {
  const project = shop({
    [AUDIT]: aspect(`  dep: before('execution(* tiny.run(..))', () => {}),
  found: before('execution(* found(..))', () => {}),
  lost: before('execution(* lost(..))', () => {}),`),
    'penweave.json': { weaveDependencies: ['tiny'], sources: [{ dir: 'src', includes: ['*.ts'] }] },
    'src/main.ts': "import './lib/found.js';",
    'src/lib/found.ts': 'export function found() {}',
    'src/lib/lost.ts': 'export function lost() {}',
    'node_modules/tiny/package.json': { name: 'tiny', version: '1.0.0' },
    'node_modules/tiny/index.js': 'exports.run = function () {};',
  });
  const editor = await startEditor(project.dir);
  expect(await editor.lenses(AUDIT)).toEqual([
    '3: 1 match in 1 file',
    '4: 1 match in 1 file',
    '5: No matches',
  ]);
  expect(await editor.lenses('node_modules/tiny/index.js')).toEqual(['1: before Audit.dep']);
});

test('the aspects beside a tsconfig that only lists projects apply in each of them', async () => {
  const member = tsconfig({ composite: true, outDir: 'dist' });
  const project = shop({
    'tsconfig.json': { files: [], references: [{ path: 'core' }, { path: 'app' }] },
    'penweave.json': { aspectLibraries: ['aspects'] },
    'aspects/audit.aspect.js': logging('execution(* add(..))'),
    'core/tsconfig.json': member,
    'core/src/cart.ts': CART,
    'app/tsconfig.json': member,
    'app/src/main.ts': 'export function main() {}',
  });
  project.remove('src');
  const editor = await startEditor(project.dir);
  expect(await editor.lenses('app/src/main.ts')).toEqual([]);
  expect(await editor.lenses('aspects/audit.aspect.js')).toEqual(['3: No matches (app)']);
  expect(await editor.lenses('core/src/cart.ts')).toEqual(['7: before Audit.log']);
  expect(editor.problems('aspects/audit.aspect.js')).toEqual([]);
});

test('a JSDoc tag is known once a pointcut selects by it', async () => {
  const warnings = { 'invalid-javadoc-tag-name': 'warning' };
  const project = shop({ [AUDIT]: logging('@annotation(admin)'), 'penweave.json': { warnings } });
  const editor = await startEditor(project.dir);
  await editor.expectProblems(SOURCE, ['invalid-javadoc-tag-name @service']);
  editor.type(AUDIT, logging('@annotation(admin) && @within(service)'));
  await editor.expectProblems(SOURCE, []);
});
