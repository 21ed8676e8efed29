import { describe, expect, test } from 'vitest';
import { api, aspectWith, runFiles, weaveAndRun, weaveProject } from './project.ts';

describe('declareWarning and declareError', () => {
  test('fill in every insert, and change no code', () => {
    const message = [
      '{joinpoint}',
      '{joinpoint.kind}',
      '{joinpoint.signature}',
      '{joinpoint.signature.declaringType}',
      '{joinpoint.signature.name}',
      '{joinpoint.sourcelocation.sourcefile}:{joinpoint.sourcelocation.line}',
      '{advice.aspecttype}',
      '{advice.sourcelocation.sourcefile}:{advice.sourcelocation.line}',
      '{other}',
    ].join('|');
    const { problems, results } = weaveProject({
      'rules.aspect.ts': aspectWith(`no: declareError('get(number *) && within(K)', '${message}')`),
      'shop/k.ts': 'class K {\n i: number; m() {\n return this.i; } }',
    });
    expect(problems).toMatchObject([
      { id: 'declared-error', severity: 'error', file: 'shop/k.ts', text: 'i' },
    ]);
    expect(problems[0].message.split('|')).toEqual([
      'field-get(number shop.k.K.i)',
      'field-get',
      'number shop.k.K.i',
      'shop.k.K',
      'i',
      'shop/k.ts:3',
      'rules.aspect.A',
      'rules.aspect.ts:3',
      '{other}',
    ]);
    expect(results['shop/k.ts'].changed).toBe(false);
  });

  test.each([
    ['I+ && !hasfield(number i)', 'I Bad Wrong'],
    ['I+ && is(ClassType) && !hasfield(number i)', 'Bad Wrong'],
    ['hasmethod(static * make(..))', 'Good Heir'],
    ['is(InterfaceType) || is(EnumType)', 'I E'],
    ['@deprecated *', 'Bad'],
    ['is(ModuleType) && hasmethod(export * run())', 'main'],
  ])('apply to the type pattern %s', (pattern, expected) => {
    const { problems } = weaveProject({
      'a.aspect.ts': aspectWith(`it: declareWarning('${pattern}', '{joinpoint.signature.name}')`),
      'main.ts': `interface I {} enum E {} export function run() {}
        class Good implements I { i: number = 0; static make() {} } class Heir extends Good {}
        /** @deprecated */ class Bad implements I {} class Wrong implements I { i: string = ''; }`,
    });
    expect(problems.map(({ message }) => message).join(' ')).toBe(expected);
  });
});

describe('introduce', () => {
  test('adds members under their own names, and no others', async () => {
    const lines = await weaveAndRun({
      'a.aspect.ts': aspectWith(
        `it: introduce('*Order', class {
          private id = next++; tags: string[] = [];
          describe(prefix: string) { return prefix + this.id + this.total; }
          get double() { return this.total * 2; } set double(n) { this.total = n / 2; }
          static Builder = class { run() { return 'built'; } };
          static create() { return new this(); }
        })`,
        'let next = 1;',
      ),
      'main.ts': `class WebOrder { total = this.id * 10; } class Other {}
        const [a, b] = [new WebOrder(), WebOrder.create()]; a.tags.push('x'); b.double = 8;
        console.log(JSON.stringify([a, b]), a.describe('#'), a.describe.length, a.double);
        console.log(new WebOrder.Builder().run(), WebOrder.Builder.name, Object.keys(WebOrder), Reflect.ownKeys(WebOrder.prototype), 'describe' in new Other());`,
    });
    expect(lines).toEqual([
      '[{"id":1,"tags":["x"],"total":10},{"id":2,"tags":[],"total":4}] #110 1 20',
      `built Builder [ 'Builder' ] [ 'constructor', 'describe', 'double' ] false`,
    ]);
  });

  test('gives the implementers of an interface defaults, from an object literal too', async () => {
    const lines = await weaveAndRun({
      'a.aspect.ts': aspectWith(
        `it: introduce('Named', { seen: [], greet() { this.seen.push(1); return 'default'; } })`,
      ),
      'main.ts': `interface Named {} class A implements Named {} class B implements Named { greet() { return 'own'; } }
        console.log(new A().greet(), new B().greet(), new A().seen);`,
    });
    expect(lines).toEqual(['default own []']);
  });

  test('works when the aspect imports the class', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `it: introduce('K', class { static Inner = class {}; copy() { return new K(); } })`,
        `import { K } from './k.js';`,
      ),
      'k.js': 'export class K {}',
      'main.js': `import './a.aspect.js'; import { K } from './k.js'; console.log(new K().copy(), K.Inner.name);`,
    });
    expect(lines).toEqual(['K {} Inner']);
  });

  test('a clash is an error, and pointcuts see what was introduced', () => {
    const { problems } = weaveProject({
      'a.aspect.ts':
        aspectWith(`one: introduce('K*', class { id: number = 1; extra() {} }), two: introduce('Kid', { extra() {} }),
        rule: declareWarning('is(ClassType) && !hasfield(number id)', 'lacks id')`),
      'main.ts': 'class K { id() {} static extra() {} } class Kid {} class Other {}',
    });
    expect(problems).toMatchObject([
      {
        id: 'member-clash',
        severity: 'error',
        text: 'id',
        message: 'A.one introduces "id", which K already has',
      },
      {
        id: 'member-clash',
        text: 'Kid',
        message: 'A.two introduces "extra", which Kid already has',
      },
      { id: 'declared-warning', text: 'Other' },
    ]);
  });
});

describe('declareParents', () => {
  const base = `export class Root { root = true } export class Model extends Root { id = 5; save() { return 'saved'; } }
    export interface Marked {}`;

  test('makes classes extend and implement, as pointcuts and instanceof see', async () => {
    const lines = await weaveAndRun({
      'base.ts': base,
      'a.aspect.ts': aspectWith(
        `it: declareParents('*Entity', () => Model, 'Marked'),
         made: after('execution(Marked+.new(..))', (jp) => console.log(jp.signature.declaringType)),
         seen: before('execution(take(..)) && args(Marked)', () => console.log('marked'))`,
        `import { Model } from './base.js';`,
      ),
      'main.ts': `import { Model, Root } from './base.js';
        class PlainEntity<T> implements Iterable<T> {} class OwnEntity { constructor({ n } = { n: 1 }) { this.n = n + this.id; } }
        class MovedEntity extends Root {}
        const all = [new PlainEntity(), new OwnEntity(), new MovedEntity()];
        console.log(all.map((e) => e instanceof Model && e.save()).join(), JSON.stringify(all[1]));
        function take(x: unknown) {} take(all[0]); take(new Model());`,
    });
    expect(lines).toEqual([
      'main.PlainEntity',
      'main.OwnEntity',
      'main.MovedEntity',
      'saved,saved,saved {"root":true,"id":5,"n":6}',
      'marked',
    ]);
  });

  test('will not take a superclass away', () => {
    const { problems } = weaveProject({
      'base.ts': base,
      'a.aspect.ts': aspectWith(
        `it: declareParents('K', Model)`,
        `import { Model } from './base.js';`,
      ),
      'main.ts': 'class K extends Map {}',
    });
    expect(problems).toMatchObject([
      { id: 'parent-clash', text: 'K', message: 'A.it cannot make K extend Model' },
    ]);
  });
});

describe('declareAnnotation', () => {
  const main = `class K { count = 1; later = this.count; isOpen() { return 'open'; } getName() { return 'name'; } other() { return 'other'; } }
    const k = new K(); console.log(k.isOpen(), k.getName(), k.other(), k.count, k.later, K.tag, Object.keys(k).join());`;
  const members = `
    methods: declareAnnotation('method', '(* is*()) || (* get*())', shout),
    fields: declareAnnotation('field', '* K.count', times(3)),
    types: declareAnnotation('type', 'K', tagged),
    seen: before('execution(@shout * *(..)) && @within(tagged)', (jp) => console.log('saw', jp.signature.name))`;

  test.each(['js', 'ts'])(
    'applies standard decorators, and @annotation sees them (%s)',
    async (extension) => {
      const decorators = `const shout = (method, { name }) => function () { return method.call(this).toUpperCase(); };
      const times = (n) => (_, context) => (value) => value * n;
      const tagged = (type, { kind }) => class extends type { static tag = kind; };`;
      const lines = await weaveAndRun({
        'a.aspect.js': aspectWith(members, decorators),
        [`main.${extension}`]: main,
      });
      expect(lines).toEqual(['saw isOpen', 'saw getName', 'OPEN NAME other 3 3 class count,later']);
    },
  );

  test('applies experimental decorators', async () => {
    const decorators = `const shout = (_, key, d) => ({ ...d, value() { return d.value.call(this) + ':' + key; } });
      const times = () => (prototype, key) => console.log('field', key, prototype.constructor.name);
      const tagged = (type) => { type.tag = 'legacy'; };`;
    const lines = await weaveAndRun(
      { 'a.aspect.js': aspectWith(members, decorators), 'main.ts': main },
      { decorators: 'legacy' },
    );
    expect(lines).toEqual([
      'field count K',
      'saw isOpen',
      'saw getName',
      'open:isOpen name:getName other 1 1 legacy count,later',
    ]);
  });

  test('marks constructors and plain functions', async () => {
    const lines = await weaveAndRun({
      'a.aspect.ts': aspectWith(
        `constructors: declareAnnotation('constructor', 'new(number) && !Skip.new(..)', register),
         functions: declareAnnotation('method', '!static * run*()', '@job'),
         seen: before('execution(@register new(..)) || (call(* *(..)) && within(main) && withincode(start()) && @annotation(job))', (jp) => console.log(\`\${jp}\`))`,
        `const register = (type) => console.log('registered', type.name);`,
      ),
      'main.ts': `class K { constructor(n: number) {} } class Skip { constructor(n: number) {} }
        function runAll() {} function other() {} function start() { runAll(); other(); } new K(1); new Skip(1); start();`,
    });
    expect(lines).toEqual([
      'registered K',
      'constructor-execution(main.K(number))',
      'method-call(any main.runAll())',
    ]);
  });

  test('says where a decorator cannot go', () => {
    const { problems } = weaveProject({
      'a.aspect.js': aspectWith(`it: declareAnnotation('method', '* run()', () => {})`),
      'main.js': 'function run() {}',
    });
    expect(problems).toMatchObject([
      { id: 'cannot-weave', message: 'A.it cannot be woven at method(any main.run())' },
    ]);
  });
});

describe('scope and requires', () => {
  const files = {
    'shop/cart.js': 'export class Cart { add() {} }',
    'admin/users.js': 'export function list() {}',
    'node_modules/pg/package.json': '{ "version": "8.2.0" }',
    'node_modules/pg/index.d.ts': 'export declare class Client {}',
  };
  const woven = (own, options = {}) => {
    const { results } = weaveProject(
      {
        ...files,
        'a.aspect.js': aspectWith(`it: before('execution(* *(..))', () => {})`, '', own),
      },
      options,
    );
    return Object.keys(results)
      .filter((name) => results[name].changed)
      .join(' ');
  };
  const both = 'shop/cart.js admin/users.js';

  test.each([
    [`{ scope: 'shop..*' }`, {}, 'shop/cart.js'],
    ['', { aspects: [{ name: 'A', scope: 'admin..*' }] }, 'admin/users.js'],
    [`{ scope: 'shop..*' }`, { aspects: [{ name: 'a.aspect.A', scope: 'admin..*' }] }, ''],
    ['', { include: ['shop..*', 'admin..*'], exclude: ['Cart'] }, 'admin/users.js'],
    [`{ requires: 'pg' }`, {}, both],
    [`{ requires: ['pg@>=8', 'shop.cart.Cart', 'Cart', 'pg.Client', 'node:fs', 'URL'] }`, {}, both],
    [`{ requires: 'pg@>=9' }`, {}, ''],
    [`{ requires: 'pg.Pool' }`, {}, ''],
    ['', { aspects: [{ name: 'A', requires: 'a.b.c.Anno' }] }, ''],
  ])('%s with config %j', (own, options, expected) => {
    expect(woven(own, options)).toBe(expected);
  });

  test('the module of an aspect that is off is never imported', async () => {
    const { output, problems, weaver } = weaveProject({
      'a.aspect.js': aspectWith(
        `it: before('execution(* *(..))', () => {})`,
        `import 'mysql';`,
        `{ requires: 'mysql' }`,
      ),
      'main.js': 'function f() { return 1; } console.log(f());',
    });
    expect(problems).toMatchObject([
      { id: 'aspect-switched-off', severity: 'info', text: 'mysql' },
    ]);
    expect(weaver.aspects).toMatchObject([{ name: 'A', active: false }]);
    expect(await runFiles(output)).toEqual(['1']);
  });

  test('bad settings are errors', () => {
    const options = { aspects: [{ name: 'Audti' }, { name: 'Audit', scope: 'shop..' }] };
    const { problems } = weaveProject(
      { 'a.aspect.js': `${api} export const Audit = aspect({});` },
      options,
    );
    expect(problems).toMatchObject([
      { id: 'unknown-aspect', notes: ['Did you mean "Audit"?', 'The aspects are Audit.'] },
      { id: 'invalid-setting', message: `Audit's scope "shop.." is not a type pattern` },
    ]);
  });

  test('a file out of reach is known by its name alone', () => {
    const affected = (pointcut, options = {}) => {
      const { weaver } = weaveProject(
        { ...files, 'a.aspect.js': aspectWith(`it: before('${pointcut}', () => {})`) },
        options,
      );
      return [
        'shop/cart.js',
        'admin/users.js',
        'a.aspect.js',
        'node_modules/@penweave/pen/index.js',
      ]
        .filter((name) => weaver.mayAffect(`/project/${name}`))
        .join(' ');
    };
    expect(affected('execution(* *(..))')).toBe(both);
    expect(affected('execution(* shop..*(..))')).toBe('shop/cart.js');
    expect(affected('call(* *(..)) && !within(shop..*)')).toBe('admin/users.js');
    expect(affected('execution(* *(..))', { exclude: ['admin..*'] })).toBe('shop/cart.js');
    expect(affected('package("pg")')).toBe('');
  });
});

test('reflection lists advice and introductions, if it was asked for', async () => {
  const files = {
    'a.aspect.ts': aspectWith(
      `log: before('execution(* *(..))', () => {}), id: introduce('K', class { private id = 1; })`,
    ),
    'main.ts': `import { reflect } from '@penweave/aspect';\nclass K { m() {} } function f() {}
      console.log(JSON.stringify(reflect(K))); console.log(reflect().advice.length, reflect('main').advice.length);`,
  };
  const [ofClass, counts] = await weaveAndRun(files, { reflectable: true });
  expect(JSON.parse(ofClass)).toEqual({
    advice: [
      {
        aspect: 'a.aspect.A',
        member: 'log',
        kind: 'before',
        type: 'main.K',
        joinPoint: 'method-execution(any main.K.m())',
        file: 'main.ts',
        line: 2,
      },
    ],
    introductions: [
      {
        aspect: 'a.aspect.A',
        member: 'id',
        type: 'main.K',
        name: 'id',
        static: false,
        visibility: 'private',
      },
    ],
  });
  expect(counts).toBe('2 1');
  expect(await weaveAndRun(files)).toEqual(['{"advice":[],"introductions":[]}', '0 0']);
});
