import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_CODE_ASSIST } from '@penweave/project/internal';
import { workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { eventually, labels, logging, shop, startEditor } from './editor.ts';

const MAIN = 'src/main.ts';
const PREFS = '.settings/org.eclipse.jdt.core.prefs';
const FILES = {
  [MAIN]: '',
  'src/orders.ts': `export class OrderService {
  private secret = 1;
  protected shared = 2;
  getOrderTotal(): number { return this.secret; }
  /** @deprecated */
  oldTotal(): void {}
}
export function zedFunction(): void {}
export class ZedClass {}`,
  'src/secret/a.ts': 'export class ZedForbidden {}',
  'src/legacy/b.ts': 'export class ZedDiscouraged {}',
};
const accessRules = ['-src/secret', '~src/legacy'];
const IMPORT = "import { OrderService } from './orders.js';\nconst orders = new OrderService();\n";
const inSubclass = (typed) =>
  `class Sub extends OrderService { static sum = 1; run(): void { ${typed}; } }`;

/** For each option: what is typed, a setting, the proposals with it, and those with the other. */
const CASES = {
  camelCaseMatch: ['orders.gOT|', true, ['getOrderTotal'], []],
  substringMatch: ['orders.rderTo|', true, ['getOrderTotal'], []],
  visibilityCheck: ['orders.s|', false, ['secret', 'shared'], []],
  deprecationCheck: ['orders.old|', true, [], ['oldTotal']],
  forbiddenReferenceCheck: ['new ZedForb|', true, [], ['ZedForbidden']],
  discouragedReferenceCheck: ['new ZedDisc|', true, [], ['ZedDiscouraged']],
  forceImplicitQualification: [inSubclass('getOrderT|'), true, ['this.getOrderTotal'], []],
  suggestStaticImports: ['zedFun|', true, ['zedFunction'], []],
  localPrefixes: [
    'let |: OrderService;',
    ['a', '_'],
    ['aOrderService', '_orderService', 'aService', '_service'],
  ],
  localSuffixes: ['const | = new OrderService();', ['Var'], ['orderServiceVar', 'serviceVar']],
  argumentPrefixes: ['function f(|: OrderService) {}', ['p'], ['pOrderService', 'pService']],
  argumentSuffixes: [
    'const f = (n: number, |: OrderService) => n;',
    ['Arg'],
    ['orderServiceArg', 'serviceArg'],
  ],
  fieldPrefixes: ['class A { private |: OrderService; }', ['f'], ['fOrderService', 'fService']],
  fieldSuffixes: ['class A {\n  |: OrderService;\n}', ['_'], ['orderService_', 'service_']],
  staticFieldPrefixes: [
    'class A { static |: OrderService; }',
    ['fg'],
    ['fgOrderService', 'fgService'],
  ],
  staticFieldSuffixes: [
    'class A { static readonly |: OrderService; }',
    ['S'],
    ['orderServiceS', 'serviceS'],
  ],
};

async function start(files = {}) {
  const project = shop({ ...FILES, 'penweave.json': { accessRules }, ...files });
  const editor = await startEditor(project.dir, { flags: ['--typescript'] });
  /** What each proposal inserts, but for keywords. */
  const inserted = async (typed) =>
    (await editor.complete(MAIN, IMPORT + typed))
      .filter(({ kind }) => kind !== 14)
      .map((item) => item.textEdit?.newText ?? item.insertText ?? item.label);
  const expectInserted = (typed, expected) =>
    eventually(async () => expect(await inserted(typed), typed).toEqual(expected));
  return { project, editor, inserted, expectInserted };
}

test('there is a case for each option, and a row on the page', () => {
  const page = readFileSync(join(workspaceRoot, 'docs/java-options.md'), 'utf8');
  const section = page.split(/^## /m).find((part) => part.startsWith("JDT's code assist"));
  const keys = Array.from(section.matchAll(/^\| `[A-Z_]+` +\| `(\w+)`/gm), ([, key]) => key);
  expect(keys).toHaveLength(16);
  expect(Object.keys(CASES).sort()).toEqual(keys.toSorted());
  expect(Object.keys(DEFAULT_CODE_ASSIST).sort()).toEqual(keys.toSorted());
});

test.each(Object.entries(CASES))(
  '%s has one effect when set in the prefs, and the other when the config overrides that',
  async (key, [typed, value, withIt, without = ['orderService', 'service']]) => {
    const isList = Array.isArray(value);
    const stored = isList ? value.join(',') : value ? 'enabled' : 'disabled';
    const { project, expectInserted } = await start({
      [PREFS]: `eclipse.preferences.version=1\norg.eclipse.jdt.core.codeComplete.${key}=${stored}\n`,
    });
    await expectInserted(typed, withIt);
    project.write({
      'penweave.json': { accessRules, codeAssist: { [key]: isList ? [] : !value } },
    });
    await expectInserted(typed, without);
  },
);

test('the defaults leave out only what cannot be used, and names come from the types at hand', async () => {
  const { inserted } = await start();
  for (const [typed, expected] of Object.entries({
    'new Zed|': ['ZedClass', 'ZedDiscouraged', 'zedFunction'],
    [inSubclass('secre|')]: [],
    [inSubclass('sum|')]: ['Sub.sum'],
    "import './secret/|'": [],
    "import './legacy/|'": ['b.js'],
    'let my|: OrderService[];': ['myOrderServices', 'myServices'],
    'let |: Map<string, number>;': ['map'],
    'let |: Class;': [],
    'function f(ord|) {}': ['orderService: OrderService'],
    'function f(ord|': ['orderService: OrderService'],
    'const o = { ord|: OrderService };': ['OrderService', 'orders'],
    'const ord|': ['orderService'],
  })) {
    const found = (await inserted(typed)).filter(
      (name) => !/^(?:Iterator|Synchro)|ized/.test(name),
    );
    expect.soft(found.sort(), typed).toEqual(expected.toSorted());
  }
});

test('a fault in the prefs file is shown in place, and takes no advice away', async () => {
  const { editor } = await start({
    'penweave.json': { codeAssist: { properties: 'team.prefs' } },
    'team.prefs': 'org.eclipse.jdt.core.codeComplete.camelCaseMatch=yes\n',
    'src/audit.aspect.ts': logging('execution(* add(..))'),
  });
  await eventually(() =>
    expect(editor.diagnostics('team.prefs')[0].message).toBe(
      '"camelCaseMatch" must be one of enabled, disabled, not "yes"',
    ),
  );
  expect(await editor.lenses('src/shop/cart.ts')).toEqual(['7: before Audit.log']);
});

test("TypeScript's own answers pass through, beside ours", async () => {
  const [source, audit] = ['src/shop/cart.ts', 'src/audit.aspect.ts'];
  const { editor } = await start({ [audit]: logging('execution(* add(..))') });
  const { contents } = await editor.ask('hover', editor.at(source, 'a|dd('));
  expect(contents.value).toMatch(/Cart\.add\(item: string\): void[^]*---[^]*Audit\.log/);
  const definition = await editor.ask('definition', editor.at(source, 'cart.sa|ve'));
  expect(definition.map(editor.show)).toEqual([`${source}:9 save`]);
  const { items } = await editor.ask(
    'diagnostic',
    editor.type(MAIN, 'export const a: string = 1;'),
  );
  expect(items).toMatchObject([{ code: 2322 }]);
  await editor.expectProblems(MAIN, ['2322 a']);

  const [item] = await editor.complete(MAIN, 'new ZedCla|');
  const resolved = await editor.connection.sendRequest('completionItem/resolve', item);
  expect(resolved.additionalTextEdits[0].newText).toContain('import { ZedClass } from');
  const [name] = await editor.complete(MAIN, 'let |: Date;');
  expect(await editor.connection.sendRequest('completionItem/resolve', name)).toMatchObject({
    textEdit: name.textEdit,
  });
  const own = await editor.complete(audit, logging('execution(* Cart.ad|'));
  expect(labels(own)).toEqual(['add']);
  expect(await editor.connection.sendRequest('completionItem/resolve', own[0])).toEqual(own[0]);

  const { data } = await editor.ask('semanticTokens/full', editor.at(audit, '|'));
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  const types = data.flatMap((value, index) => (index % 5 === 3 ? tokenTypes[value] : []));
  expect(types).toEqual(expect.arrayContaining(['variable', 'keyword', 'operator']));
});
