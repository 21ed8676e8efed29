import { describeTokens } from '@penweave/problems/internal';
import { loadProject } from '@penweave/project/internal';
import { expect, test } from 'vitest';
import { createProject, tsconfig } from '../../build/test/project.ts';

const OLD = '/** @deprecated */\nexport function old() {}\n';
const BASE = 'export class A { x = 1; m(a: number) { return this.x + a; } }\n';
const ENUM = 'export enum E { A, B }\n';
const fn = (body, parameters = 'a: number') => `export function f(${parameters}) { ${body} }`;
const derived = (body) => `${BASE}export class B extends A { ${body} }`;
const documented = (tags) => `/**\n * Text.\n${tags} */\n${fn('return a;')}`;

const DEAD = [fn('return a; «a++;»'), fn('a++; return a;')];
const OVERRIDE = [derived('«m»() { return 2; }'), derived('override m() { return 2; }')];
const STATIC = ['export class A { «m»() { return 1; } }', BASE];
const BAD_DOC = [
  `/** @access «nobody» */\n${fn('')}`,
  `/** @access public\n * @admin */\n${fn('')}`,
];
const BAD_TAG = [documented(' * «@parm» a It.\n'), documented(' * @param a It.\n')];
const LOCK = 'class Lock { hold() {} [Symbol.dispose]() {} }\n';
const NO_DOC = ['export function «f»() {}', '/** Text. */\nexport function f() {}'];
const NULL_GIVEN = ['export const «s»: string = null;', 'export const s: string | null = null;'];
const PARAMETER = [fn('', '«a»: number'), fn('return a;', 'a: number, _b: number')];
const SHADOW = [fn('{ const «a» = 1; return a; }'), fn('{ const b = 1; return a + b; }')];
const DEREFERENCE = [fn('return «s».length;', 's?: string'), fn('return s?.length;', 's?: string')];
const SWITCH = (cases) => ENUM + fn(`switch (e) { ${cases} }`, 'e: E');
const MISSED = SWITCH('case E.A: break;').replace('(e)', '(«e»)');

/** By token: code that fires at the text in «», and code that is silent. */
const CASES = {
  all: DEAD,
  allDeadCode: [
    `const DEBUG = false;\n${fn('if («DEBUG») a++;')}`,
    fn('while (true) if (a) break;'),
  ],
  allDeprecation: [`${OLD}/** @deprecated */\n${fn('«old»();')}`, OLD],
  allJavadoc: NO_DOC,
  'allOver-ann': OVERRIDE,
  'all-static-method': [derived('override «m»() { return 2; }'), BASE],
  boxing: ["export const s = «new String»('a');", "export const s = String('a');"],
  charConcat: [fn('return `${«o»}`;', 'o: { a: 1 }'), fn('return `${a}`;')],
  compareIdentical: [fn('return «a» === a;'), fn('return a === 1;')],
  conditionAssign: [fn('if (a «=» 1) return;'), fn('if (a === 1) return;')],
  constructorName: [
    'export interface I { «constructor»(): void }',
    'export interface I { make(): void }',
  ],
  deadCode: DEAD,
  deprecation: [`${OLD}«old»();`, `${OLD}/** @deprecated */\n${fn('old();')}`],
  discouraged: ["import '«./shunned.js»';", "import './allowed.js';"],
  emptyBlock: [fn('if (a) «{}»'), fn('if (a) { /* Nothing to do. */ }')],
  enumSwitch: [MISSED, SWITCH('case E.A: break; default: break;')],
  enumSwitchPedantic: [
    MISSED.replace('break;', 'break; default: break;'),
    SWITCH('case E.A: case E.B: break;'),
  ],
  fallthrough: [
    fn('switch (a) { case 1: a++; «case» 2: break; }'),
    fn('switch (a) { case 1: a++;\n//$FALL-THROUGH$\ncase 2: break; }'),
  ],
  fieldHiding: [derived('«x» = 2;'), derived('y = 2; m() { return 2; }')],
  finally: [fn('try { a++; } finally { «return» a; }'), fn('try { return a; } finally { a++; }')],
  forbidden: ["import '«./banned.js»';", "import './allowed.js';"],
  hiding: SHADOW,
  invalidJavadoc: BAD_DOC,
  invalidJavadocReference: [documented(' * {@link «gone»}\n'), documented(' * {@link f}\n')],
  invalidJavadocTag: BAD_TAG,
  invalidJavadocTagDep: [OLD + documented(' * {@link «old»}\n'), documented(' * {@link a}\n')],
  invalidJavadocTagName: BAD_TAG,
  deprecatedOverride: [
    'export class A {\n/** @deprecated */\nm() {} }\nexport class B extends A { «m»() {} }',
    derived('m() { return 2; }'),
  ],
  missingJavadocDescription: [documented(' * «@param» a\n'), documented(' * @param a It.\n')],
  resource: [
    `${LOCK}${fn('const «lock» = new Lock(); lock.hold();', '')}`,
    `${LOCK}${fn('return new Lock();', '')}`,
  ],
  javadoc: BAD_DOC,
  localHiding: SHADOW,
  missingJavadocComments: [NO_DOC[0], `function g() {}\ng();\n${NO_DOC[1]}`],
  missingJavadocTags: [
    documented(' * @returns It.\n').replace('(a', '(«a»'),
    documented(' * @param a It.\n * @returns It.\n'),
  ],
  noEffectAssign: [fn('a = «a»;'), fn('a = a + 1;')],
  null: [fn('return «s === null»;', 's: string'), fn('return s === null;', 's: string | null')],
  nullAnnot: NULL_GIVEN,
  nullAnnotConflict: NULL_GIVEN,
  nullAnnotRedundant: [fn('return «a!»;'), fn('return a!;', 'a?: number')],
  nullDereference: DEREFERENCE,
  nullUncheckedConversion: [fn('return «a!»;', 'a?: number'), fn('return a ?? 0;', 'a?: number')],
  'over-ann': OVERRIDE,
  paramAssign: [fn('«a» = 1;'), fn('let b = a; b = 1; return b;')],
  raw: ['export let a: Array<«any»>;', 'export let a: Array<unknown>;'],
  semicolon: [fn('a++;«;»'), fn('for (;;) break;')],
  specialParamHiding: [
    derived('constructor(«public x: number») { super(); }'),
    derived('constructor(public y: number) { super(); }'),
  ],
  'static-method': [STATIC[0], derived('override m() { return 2; }')],
  super: [derived('override «m»() { return 2; }'), derived('override m() { return super.m(1); }')],
  switchDefault: [fn('«switch» (a) { case 1: break; }'), fn('switch (a) { default: break; }')],
  tasks: ['// «TODO later»\nexport {};', "// TODOS\nexport const s = 'TODO';"],
  typeHiding: [
    'export type T = 1;\nexport type L<«T»> = T[];',
    'export type T = 1;\nexport type L<U> = U[];',
  ],
  unchecked: [
    fn('const «n: number = a»; return n;', 'a: any'),
    fn('const n: number = a; return n;'),
  ],
  unnecessaryElse: [
    fn('if (a) { «return 1;» } else { return 2; }'),
    fn('if (a) { return 1; } return 2;'),
  ],
  unused: ['const «a» = 1;\nexport {};', fn('return a;')],
  unusedAllocation: ['«new Map»();\nexport {};', 'export const m = new Map();'],
  unusedArgument: PARAMETER,
  unusedExceptionParam: [
    fn('try { a++; } catch («e») { a--; }'),
    fn('try { a++; } catch { a--; }'),
  ],
  unusedImport: [
    "import { «one» } from './allowed.js';",
    "import { one } from './allowed.js';\nexport default one;",
  ],
  unusedLabel: [fn('«out»: for (;;) break;'), fn('out: for (;;) break out;')],
  unusedLocal: [
    fn('const «b» = 1; function g() {}'),
    `import { one } from './allowed.js';\n${fn('')}`,
  ],
  unusedParam: PARAMETER,
  unusedPrivate: [
    'export class A { private «m»() {} }',
    'export class A { #a = 1; m() { return this.#a; } }',
  ],
  unusedTypeArgs: [
    'export type L<T = string> = T[];\nexport let l: L<«string»>;',
    'export type L<T = string> = T[];\nexport let l: L<number>;',
  ],
  unusedTypeParameter: [
    'export function f<«T», U>(u: U) { return u; }',
    'export function f<U>(u: U) { return u; }',
  ],
  uselessTypeCheck: [fn('return «a as number»;'), fn('return a as number;', 'a: unknown')],
  warningToken: [
    `/** @suppressWarnings «nonsense» */\n${fn('')}`,
    `/** @suppressWarnings all */\n${fn('')}`,
  ],
};

const implementing =
  'interface I { m(a: number): void }\nexport class A implements I { m(«a»: number) {} }';
const hidden = (doc) => `/** Text. */\nexport class A {\n${doc}\nprotected «m»(a: number) {} }`;
const overriding = (doc) =>
  `/** Text. */\nexport class B extends Array {\n${doc}\noverride «at»(a: number) {} }`;
const onParameter = (code) => code.replace(/[«»]/g, '').replace('(a:', '(«a»:');

/** By token: the list that it changes, and code that fires only with `+`, or only without `-`. */
const OPTIONS = {
  missingJavadocCommentsOverriding: ['missingJavadocComments', overriding('')],
  'missingJavadocCommentsVisibility(protected)': ['missingJavadocComments', hidden('')],
  missingJavadocTagsOverriding: ['missingJavadocTags', onParameter(overriding('/** Text. */'))],
  'missingJavadocTagsVisibility(protected)': [
    'missingJavadocTags',
    onParameter(hidden('/** Text. */')),
  ],
  unusedParamImplementing: ['unusedParam', implementing],
  unusedParamIncludeDoc: ['unusedParam', `/** @param a It. */\n${fn('', '«a»: number')}`],
  unusedParamOverriding: ['unusedParam', derived('override m(«a»: number) { return 2; }')],
};

/** Builds each piece of code as a file, and gives a function from a name to what is marked. */
async function lint(files, warn) {
  const sources = Object.entries(files).map(([name, code]) => [
    `src/${name.replace(/\W/g, '_')}.ts`,
    `/* é😀 */\n${code.replace(/[«»]/g, '')}\n`,
  ]);
  const project = createProject({
    'tsconfig.json': tsconfig({
      strict: false,
      declaration: false,
      lib: ['es2022', 'esnext.disposable'],
    }),
    ...Object.fromEntries(
      ['allowed', 'banned', 'shunned'].map((n) => [`src/${n}.ts`, 'export const one = 1;']),
    ),
    ...Object.fromEntries(sources),
  });
  const config = { warningRules: [{ warn }], accessRules: ['-banned', '~shunned'] };
  const { problems } = await project.build(config, { write: false });
  expect(problems.filter(({ id }) => /^ts\d|failed|syntax/.test(id))).toEqual([]);
  return (name, tokens) => {
    const config = { warningRules: [{ warn: tokens }] };
    const { severities } = loadProject({ cwd: project.dir, config }).warnings;
    const path = `src/${name.replace(/\W/g, '_')}.ts`;
    return problems
      .filter(
        ({ id, span }) => span && project.short(span.path) === path && severities[id] === 'warning',
      )
      .map(({ span }) => project.read(path).slice(span.start));
  };
}

/** What lies from the mark on, which is what a problem that starts there has before it. */
const fromMark = (code) => `${code.slice(code.indexOf('«')).replace(/[«»]/g, '')}\n`;
const WIDER = ['allDeprecation', 'all-static-method', 'enumSwitchPedantic', 'invalidJavadocTagDep'];

test('every token has a case', () => {
  const covered = [...Object.keys(CASES), ...Object.keys(OPTIONS), 'suppress'];
  expect(covered.map((token) => token.replace(/\(.*/, '')).sort()).toEqual(
    describeTokens()
      .tokens.map(({ name }) => name)
      .sort(),
  );
});

test.each([
  ['plain token', (token) => !WIDER.includes(token), 'all'],
  ['wider token', (token) => WIDER.includes(token), WIDER.join()],
])('each %s fires at its place, and is silent on sound code', async (_, isIn, warn) => {
  const cases = Object.entries(CASES).filter(([token]) => isIn(token));
  const files = cases.flatMap(([token, [firing, silent]]) => [
    [`${token} fires`, firing],
    [`${token} silent`, token === 'all' ? '/** Text. */\nexport const one = 1;' : silent],
  ]);
  const found = await lint(Object.fromEntries(files), warn);
  for (const [token, [firing]] of cases) {
    expect.soft(found(`${token} fires`, token), token).toContain(fromMark(firing));
    expect.soft(found(`${token} silent`, token), token).toEqual([]);
  }
});

test.each(['+', '-'])('each option, after %s, decides on its case', async (sign) => {
  const cases = Object.entries(OPTIONS);
  const files = Object.fromEntries(cases.map(([token, [, code]]) => [token, code]));
  const base = cases.map(([, [token]]) => token).join();
  const found = await lint(files, `${base},${sign}${Object.keys(OPTIONS).join()}`);
  for (const [token, [list, code]] of cases) {
    expect.soft(found(token, list).includes(fromMark(code)), token).toBe(sign === '+');
  }
});
