import { describe, expect, test } from 'vitest';
import { expectUnchanged } from './pass-through.ts';
import { aspectWith, weaveAndRun } from './project.ts';

test("a function's text shows the names and patterns of its parameters", () =>
  expectUnchanged(
    {
      'main.js': `const id = () => 1;
        function service(db, retries = 1, clock = id()) {}
        const arrow = (db, clock = id()) => {};
        const fixture = async ({ page, user: name }, use) => {};
        const test = ({ page, n = id() }) => {};
        class K { constructor({ db }, [first]) {} m() { return ({ page }) => page; } }
        const all = [service, arrow, fixture, test, K, new K({}, []).m()];
        for (const fn of all) console.log(/(?:^class[^]*?constructor)?\\(([^=)]*)/.exec(fn)[1].replaceAll(' ', ''), fn.name, fn.length);`,
    },
    [
      'db,retries service 1',
      'db,clock arrow 1',
      '{page,user:name},use fixture 2',
      '{page,n test 1',
      '{db},[first] K 2',
      '{page}  1',
    ],
  ));

test('awilix injects by them, and through a class that has no constructor', async () => {
  const main = `import { asClass, asFunction, asValue, createContainer } from 'awilix';
    class Repository { constructor(db, retries = 2) { this.got = [db, retries]; } }
    class Users extends Repository {}
    const makeClock = (db, zone = String('UTC')) => [db, zone];
    const container = createContainer({ injectionMode: 'CLASSIC' });
    container.register({ db: asValue('db'), users: asClass(Users), clock: asFunction(makeClock) });
    console.log(container.resolve('users').got.join(), container.resolve('clock').join(), Users.length);`;
  const options = { packages: ['awilix'] };
  await expectUnchanged({ 'main.js': main }, ['db,2 db,UTC 0'], options);
  await expectUnchanged({ 'main.ts': main }, ['db,2 db,UTC 0'], options);
});

test('a class gains no constructor in its text', () =>
  expectUnchanged(
    {
      'main.js': `class A {} class B extends A {} new B(); console.log(/constructor/.test([A, B].join()));`,
    },
    ['false'],
  ));

describe('a default that has effects runs once, inside the advice', () => {
  const main = `const note = (x) => (console.log('default', x), x);
    function plain(a = note(1), b = a + 1) { return [a, b]; }
    function pattern({ a = note(1), b = [a] }, c = 3) { return [a, b, c]; }
    function whole({ a } = note({ a: 1 })) { return [a]; }
    const arrow = ({ a = note(1) }) => [a];
    function redeclared(a = note(1), get = () => a) { var a; return [a, get()]; }
    console.log(plain().join(), pattern({}).join(), whole().join(), arrow({}).join(), redeclared().join());`;
  const p = `'execution(* *(..)) && !execution(note(..)) && !execution(get(..))'`;

  test.each([
    `before(${p}, () => console.log('advice'))`,
    `before(${p}, (jp) => console.log('advice', ...jp.args.slice(9)))`,
    `around(${p}, (jp) => { console.log('advice'); try { return jp.proceed(); } finally {} })`,
    `around(${p}, (jp) => (console.log('advice'), jp.proceed(...jp.args)))`,
  ])('%s', async (advice) => {
    const lines = await weaveAndRun(
      { 'main.js': main, 'a.aspect.js': aspectWith(`it: ${advice}`) },
      { weavesAspect: () => true },
    );
    const defaults = ['1', '1', '{ a: 1 }', '1', '1'].flatMap((value) => [
      'advice',
      `default ${value}`,
    ]);
    expect(lines).toEqual([...defaults, '1,2 1,1,3 1 1 1,1']);
  });
});

test('advice sees what a destructuring arrow was passed, and its this', async () => {
  const lines = await weaveAndRun({
    'a.aspect.ts': aspectWith(
      `it: before('execution(f*(..)) || call(toFixed(..))', (jp) => console.log(JSON.stringify([jp.args, jp.this])))`,
    ),
    'main.ts': `const f1 = <T,>({ a }: { a: T }, /* => */ ): T => a;
      const o = { n: 1, m() {
        const f2 = async ([a]: number[]) => a.toFixed();
        const f3 = ({ a }: any) => this.n + a;
        return [f2([2], 'more'), f3({ a: 1, b: 2 }), f2.name];
      } };
      console.log(f1({ a: 1, b: 2 }), f1.name, 'prototype' in f1, (await Promise.all(o.m())).join());`,
  });
  expect(lines).toEqual([
    '[[{"a":1,"b":2}],null]',
    '[[[2],"more"],{"n":1}]',
    '[[],{"n":1}]',
    '[[{"a":1,"b":2}],{"n":1}]',
    '1 f1 false 2,2,f2',
  ]);
});

test('advice may supply what a pattern needs, and overlapping runs keep their own values', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(
      `supply: around('execution(needs(..))', (jp) => jp.proceed({ db: 'given' })),
       both: around('execution(slow(..))', (jp) => hedge(jp))`,
      'const hedge = (jp) => Promise.all([jp.proceed(), jp.proceed({ n: 2 })]);',
    ),
    'main.js': `function needs({ db }) { return db; }
      async function slow({ n }) { await 0; return n; }
      console.log(needs(), (await slow({ n: 1 })).join());`,
  });
  expect(lines).toEqual(['given 1,2']);
});
