import { describe, expect, test } from 'vitest';
import { api, aspectWith, select, weaveProject } from './project.ts';

const shop = {
  'shop/orders.ts': `import { type Repository, Base } from './base.js';
    export class Cart {
      constructor(private owner: string) {}
      label(n: number): string { return ''; }
      private secret(): void {}
      protected static async load(id: string, ...more: number[]): Promise<Cart> { return null!; }
      @admin clear(items: Array<Item>) { const helper = () => 1; items.map((item) => item); }
      /** Costs money. @audited */ *lines(): Generator<string | null> {}
    }
    export class Item {}
    @Service() export class OrderService extends Base implements Repository {
      save(cart: Cart): boolean { return true; }
      extra(repo: OrderService) {}
      static Inner = class { run() {} };
    }
    export function place(cart: Cart, done: (ok: boolean) => void) {}
    function local() {}`,
  'shop/base.ts': `export interface Repository { save(x: unknown): boolean }
    export class Base { ping() {} }`,
  'shop.ts': 'export const top = () => {};',
  'routes/[id]/page.ts': 'export function load() {}',
  'node_modules/@acme/db/package.json': '{ "version": "8.1.0" }',
  'node_modules/@acme/db/lib/client.js':
    'export class Client { query() {} } export function connect() {}',
};

const nameOf = (joinPoint: string) =>
  /([\w<>#]+)\([^(]*(?:\(.*)?\)\)$/.exec(joinPoint.replace(/^[\w-]+\(/, ''))![1];

describe('an execution pointcut selects by', () => {
  test.each([
    ['execution(* shop.orders.Cart.label(..))', 'label'],
    ['execution(Cart.l*(..))', 'label load lines'],
    ['execution(* *Service.*(..))', 'save extra'],
    ['execution(public * shop..*Service.*(..))', 'save extra'],
    ['execution(* shop.orders.*(..))', 'helper place local'],
    ['execution(* shop..top(..))', 'top'],
    ['execution(* shop.*.ping(..))', ''],
    ['execution(* shop.*.*.ping(..))', 'ping'],
    ['execution(* OrderService.Inner.*(..))', 'run'],
    ['execution(* (Cart || Base).*())', 'secret lines ping'],
    ['execution(* (shop..* && !Cart && !is(ModuleType)).*())', 'run ping'],
    // Modifiers
    ['execution(private * *(..))', 'secret'],
    ['execution(protected static async * *(..))', 'load'],
    ['execution(!public !static * Cart.*(..))', 'secret'],
    ['execution(generator * *(..))', 'lines'],
    ['execution(export * shop..*(..))', 'place top'],
    ['execution(anonymous * *(..))', '<anonymous>'],
    ['execution(anonymous * Base.*(..))', ''],
    // Types
    ['execution(string *(..))', 'label'],
    ['execution((void || boolean) *(..))', 'secret save'],
    ['execution(!any Cart.*(..))', 'label secret load lines'],
    ['execution(Promise *(..))', 'load'],
    ['execution(Promise<Cart> *(..))', 'load'],
    ['execution(Promise<Item> *(..))', ''],
    ['execution(Generator<"string | null"> *(..))', 'lines'],
    ['execution(* *(number))', 'label'],
    ['execution(* *(Cart, ..))', 'save place'],
    ['execution(* *(shop.orders.Cart))', 'save'],
    ['execution(* *(.., Function))', 'place'],
    ['execution(* *(*, *))', 'load place'],
    ['execution(* *(.., number...))', 'load'],
    ['execution(* *(Item[]))', 'clear'],
    ['execution(* *(Repository+))', 'extra'],
    // Supertypes
    ['execution(* Repository+.*(..))', 'save extra'],
    ['execution(* Repository.*(..))', 'save'],
    ['execution(* Base.*(..))', 'ping'],
    ['execution(* (Base+ && !Base).*(..))', 'save extra'],
    // Annotations
    ['execution(* *(..)) && @annotation(admin)', 'clear'],
    ['execution(@audited * *(..))', 'lines'],
    ['execution(!@admin !@audited public * Cart.*(..))', 'label'],
    ['execution(* *(..)) && @annotation(admin || audited)', 'clear lines'],
    ['execution(* *(..)) && @within(Service)', 'save extra'],
    ['execution(* (@Service *).*(..))', 'save extra'],
    // Places
    ['execution(* *(..)) && within(Cart) && !execution(* l*(..))', 'secret clear helper'],
    ['execution(* *()) && within(shop.base)', 'ping'],
    ['execution(* *()) && within(shop.orders.*) && !within(Cart)', 'run local'],
    ['execution(* *()) && within(shop..* && !Cart && !OrderService)', 'run local ping top'],
    ['execution(* *()) && within(shop..*) && within(is(ModuleType))', 'local top'],
    ['execution(* *()) && withincode(* clear(..))', 'helper'],
    ['execution(* *(..)) && file("routes/[id]/")', 'load'],
    ['execution(* *(..)) && file("./*.ts")', 'top'],
    ['execution(* *(..)) && package("@acme/db@>=8")', 'query connect'],
    ['execution(* *(..)) && package("@acme/*@<8")', ''],
    ['execution(* acme.db..*(..))', 'query connect'],
    ['execution(* acme.db.Client.*(..)) || execution(* acme.db.connect())', 'query connect'],
    // Operators
    ['execution(label(..)) || execution(top()) && within(Cart)', 'label'],
    ['(execution(label(..)) || execution(top())) && !!within(shop)', 'top'],
    ['execution(top()) && if(false)', ''],
    // Constructors
    ['execution(Cart.new(string))', 'Cart'],
    ['execution(shop.base..new())', 'Base'],
    // Members and categories
    ['execution(* (hasmethod(* ping()) && hasmethod(boolean save(..))).*(..))', 'save extra'],
    ['execution(* (hasfield(private string owner)).label(..))', 'label'],
    ['execution(* (is(InnerType)).*(..))', 'run'],
  ])('%s', (pointcut, expected) => {
    expect(select(pointcut, shop).map(nameOf).join(' ')).toBe(expected);
  });
});

test('!within(is(InnerType)) and within(!is(InnerType)) differ', () => {
  const files = {
    'a.ts': `class Boo { foo() {} static Bar = class { foo() {} } }
      function make() { return [class { foo() {} }]; }`,
  };
  const selected = (within) =>
    select(`execution(foo()) && ${within}`, files).map((text) => text.slice(21, -7));
  expect(selected('!within(is(InnerType))')).toEqual(['a.Boo']);
  expect(selected('within(!is(InnerType))')).toEqual(['a.Boo', 'a.Boo.Bar', 'a.<anonymous>']);
  expect(selected('within(is(AnonymousType))')).toEqual(['a.<anonymous>']);
});

describe('named pointcuts', () => {
  const files = { 'main.ts': 'class K { a() {} b() {} c() {} } function a() {}' };
  const matched = (more) => {
    const { matches, problems } = weaveProject({ ...files, ...more });
    expect(problems).toEqual([]);
    return matches.map(({ joinPoint }) => joinPoint.slice(21, -3));
  };

  test.each([
    ['`${either} && within(K)`'],
    [`'either() && within(K)'`],
    [`'within(K) && all.either'`],
    [`'within(K) && ' + renamed`],
    [`'own() && either()'`],
  ])('act as if in parentheses, also across files: %s', (expression) => {
    const selected = matched({
      'names.ts': `${api} const name = 'a' as const; export const either = pointcut(\`execution(\${name}()) || execution(b())\`);`,
      'index.ts': `export * from './names.js'; export { either as renamed } from './names.js';`,
      'a.aspect.ts': aspectWith(
        `own: pointcut('within(K)'), it: before(${expression}, () => {})`,
        `import { either, renamed } from './index.js'; import * as all from './index.js';`,
      ),
    });
    expect(selected).toEqual(['main.K.a', 'main.K.b']);
  });

  test('members may be constants or spread in, and both spellings of the import work', () => {
    const selected = matched({
      'a.aspect.ts': `import * as pw from 'penweave/aspect'; import { before as first } from '@penweave/aspect';
        const one = first('execution(b())', () => {});
        const shared = { two: pw.after('execution(c())', () => {}) };
        const Mine = pw.aspect({ one, ...shared }); export default Mine;`,
    });
    expect(selected).toEqual(['main.K.b', 'main.K.c']);
  });
});

describe('a bad pointcut is an error at the text at fault', () => {
  test.each([
    ['exection(* *(..))', 'exection', '"exection" is not a pointcut', 'Did you mean "execution"?'],
    ['execution(* *(..)', '', 'expected ")" but found the end', ''],
    ['execution(* *(..)))', ')', 'this ")" closes nothing', ''],
    [
      'execution(* save)',
      ')',
      'expected "(" but found ")"',
      '[return type] [Type.]name(parameters)',
    ],
    ['execution(pubic * *(..))', '*', 'expected "(" but found "*"', 'Did you mean "public"?'],
    ['execution(* *(string name))', 'name', 'expected "," or ")" but found "name"', 'only types'],
    ['execution(* *(string | null))', '|', 'expected "," or ")" but found "|"', 'in quotes'],
    ['execution(* *(..) throws E)', 'throws', 'a signature cannot have "throws"', 'afterThrowing'],
    ['within(A) and within(B)', 'and', 'expected "&&", "||" or the end but found "and"', '&&'],
    ['within(A) &&', '', 'expected a pointcut but found the end', ''],
    ['within(is(InerType))', 'InerType', '"InerType" is not a category of type', '"InnerType"'],
    ['get(* x(..))', '(', 'expected ")" but found "("', '[type] [Type.]name'],
    ['file(src)', 'src', 'expected text in quotes but found "src"', 'file("src/api/**")'],
    ['package("pg@new")', '"pg@new"', '"pg@new" has no valid version range', 'semver'],
    [
      'initialization(new(..))',
      'initialization',
      '"initialization" is not a pointcut',
      'execution(Type.new(..))',
    ],
    ['if(n > 1)', '>', 'expected ")" but found ">"', 'name of a function'],
    [
      'if(isBig)',
      'isBig',
      'if() cannot reach a function named "isBig"',
      'export it from a.aspect.ts',
    ],
  ])('%s', (pointcut, text, message, note) => {
    const { problems } = weaveProject({
      'a.aspect.ts': aspectWith(`it: before('${pointcut}', () => {})`),
    });
    expect(problems).toMatchObject([
      { id: 'invalid-pointcut', severity: 'error', file: 'a.aspect.ts', text, message },
    ]);
    expect(problems[0].notes.join(' ')).toContain(note);
  });

  test.each(['ts', 'js'])('through escapes, templates and imports (%s)', (extension) => {
    const { problems } = weaveProject({
      [`names.${extension}`]:
        "const é = 'within(A)'; export const p = `\\u0020${é}\r\n && cal(* *(..))`;",
      [`a.aspect.${extension}`]: aspectWith(
        "a: before(`within(B) && ${p}`, () => {}), b: before('\\x20file(\\'a\\') && witin(A)', () => {})",
        `import { p } from './names.js';`,
      ),
    });
    expect(problems).toMatchObject([
      { file: `names.${extension}`, text: 'cal' },
      { file: `a.aspect.${extension}`, text: 'witin' },
    ]);
  });
});

describe('a bad aspect is an error at its place', () => {
  test.each([
    [
      aspectWith('it: before(process.env.P, () => {})'),
      'process.env.P',
      'the pattern of A.it is not a constant',
    ],
    [
      aspectWith('it: before(p, () => {})', `let p = 'within(A)'; p += 'x';`),
      'p',
      'the pattern of A.it is not a constant',
    ],
    [
      aspectWith('it: before(p, () => {})', 'const p = `${p}`;'),
      'p',
      'the pattern of A.it is not a constant',
    ],
    [
      aspectWith(`it: before('p()', () => {})`, `const p = pointcut('!p()');`),
      'p',
      'the pointcut "p" refers to itself',
    ],
    [aspectWith(`it: before('within(A)')`), `before('within(A)')`, 'A.it lacks an argument'],
    [aspectWith('it: make()'), 'it', 'A.it is neither advice nor a declaration'],
    [aspectWith('', '', `{ scpoe: 'a' }`), 'scpoe', '"scpoe" is not an option of an aspect'],
    [`${api} const A = aspect({});`, 'aspect({})', 'this aspect is not exported'],
    [
      aspectWith(`it: declareError('args(string)', 'no')`),
      'args',
      'declareError cannot use args(), which only the running program can decide',
    ],
    [aspectWith(`it: declareError('cal(* *(..))', 'no')`), 'cal', '"cal" is not a pointcut'],
    [
      aspectWith(`it: declareError('A+', '{joinpoint.knd}')`),
      '{joinpoint.knd}',
      '"{joinpoint.knd}" is not a message insert',
    ],
    [
      aspectWith(`it: declareAnnotation('methods', '* *()', 'a')`),
      'methods',
      '"methods" is not something to annotate',
    ],
    [
      aspectWith(`it: introduce('K', class { a = this.b; })`),
      'a = this.b;',
      'the initial value of "a" cannot use "this"',
    ],
    [
      aspectWith(`it: introduce('K', class { #a = 1; })`),
      '#a = 1;',
      '"#a" cannot be introduced, since it has no plain name',
    ],
    [aspectWith(`it: declareParents('K', 'Missing')`), `'Missing'`, 'no type is named "Missing"'],
    [aspectWith(`it: declarePrecedence('A, A*')`), `'A, A*'`, 'A.it lists A twice'],
    [
      `${aspectWith(`it: declarePrecedence('A, B')`)} export const B = aspect({ it: declarePrecedence('B, A') });`,
      `'A, B'`,
      'precedence runs in a circle: A, B, A',
    ],
    ['export const = 1;', '=', 'Unexpected token'],
  ])('%#: %s', (aspect, text, message) => {
    const { problems, results } = weaveProject({ 'a.aspect.ts': aspect, 'main.ts': 'class K {}' });
    expect(problems).toMatchObject([{ severity: 'error', file: 'a.aspect.ts', text, message }]);
    expect(results['main.ts'].changed).toBe(false);
  });
});
