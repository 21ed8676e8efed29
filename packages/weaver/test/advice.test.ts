import { describe, expect, test } from 'vitest';
import { api, aspectWith, weaveAndRun } from './project.ts';

const allKinds = (pointcut) =>
  aspectWith(
    `before: before(p, (jp) => log('before', jp.args)),
     around: around(p, (jp) => (log('around'), jp.proceed())),
     after: after(p, () => log('after')),
     returning: afterReturning(p, (_, value) => log('returning', value)),
     throwing: afterThrowing(p, (_, error) => log('throwing', error.message))`,
    `const p = '${pointcut}'; const log = console.log;`,
  );

describe('the five kinds nest like middleware', () => {
  const returned = ['before [ 1 ]', 'around', 'body', 'returning 2', 'after', 'got 2'];
  const threw = ['before [ 0 ]', 'around', 'body', 'throwing no', 'after', 'caught no'];
  const body = `console.log('body'); if (!n) throw new Error('no'); return n + 1;`;
  const drive = (call) => `for (const n of [1, 0]) {
    try { console.log('got', ${call}); } catch (e) { console.log('caught', e.message); } }`;

  test.each([
    ['a function', `function f(n) { ${body} } ${drive('f(n)')}`],
    ['an async function', `async function f(n) { await 0; ${body} } ${drive('await f(n)')}`],
    [
      'a generator',
      `function* f(n) { yield; ${body} } ${drive('((i) => (i.next(), i.next().value))(f(n))')}`,
    ],
    [
      'an async generator',
      `async function* f(n) { yield; ${body} }
       ${drive('(await ((i) => (i.next(), i.next()))(f(n))).value')}`,
    ],
    ['an async arrow', `const f = async (n = 5) => { await 0; ${body} }; ${drive('await f(n)')}`],
  ])('on %s', async (_, main) => {
    const files = { 'main.js': main, 'a.aspect.js': allKinds('execution(* f(..))') };
    expect(await weaveAndRun(files)).toEqual([...returned, ...threw]);
  });

  test.each([[[]], [['--disallow-code-generation-from-strings']]])(
    'and still do once the function is hot (%j)',
    async (nodeArgs) => {
      const main = `function f(n) { ${body} }
        const outer = () => { function f(n) { ${body} } return f; };
        for (let i = 0; i < 400; i++) for (const g of [f, outer()]) { ${drive('g(n)')} }`;
      const files = { 'main.js': main, 'a.aspect.js': allKinds('execution(* f(..))') };
      const lines = await weaveAndRun(files, { nodeArgs });
      expect(lines).toEqual(Array.from({ length: 800 }, () => [...returned, ...threw]).flat());
    },
  );
});

test('every form of function is a method', async () => {
  const lines = await weaveAndRun(
    {
      'a.aspect.ts': aspectWith(
        `it: around('execution(* *(..))', (jp) => (console.log(\`\${jp.signature}\`), jp.proceed()))`,
      ),
      'lib.cjs': `exports.exported = function () {};
      module.exports.also = () => {};
      function Old() { this.own = function () {}; }
      Old.prototype.m = function () {};
      Old.make = function () {};
      Object.assign(Old.prototype, { mixed() {} });
      exports.Old = Old;`,
      'whole.cjs': `module.exports = function (a, b) {};`,
      'main.tsx': `import lib from './lib.cjs';
      import whole from './whole.cjs';
      function declared(a: number, ...rest: string[]): void {}
      const arrow = <T,>(x: T): T => x;
      let expression = function inner() {};
      class K {
        method() { this.#hidden(); }
        #hidden() {}
        get size(): number { return 1; }
        set size(n: number) {}
        static make() {}
        field = () => {};
        *[Symbol.iterator]() {}
      }
      const api = { short() {}, long: function () {}, nested: { deep: () => {} } };
      namespace Geo { export function area() {} }
      export default function () {}
      const React = { createElement: (..._: unknown[]) => 0 };
      const View = ({ title }: { title: string }) => <b onClick={() => 1}>{title}</b>;
      declared(1); arrow(1); expression();
      const k = new K(); k.method(); k.size = k.size; K.make(); k.field(); [...k];
      api.short(); api.long(); api.nested.deep(); Geo.area(); View({ title: '' });
      [1].map((x) => x);
      lib.exported(); lib.also(); const old = new lib.Old(); old.own(); old.m(); old.mixed();
      lib.Old.make(); whole();`,
    },
    { transform: { jsx: { runtime: 'classic' } } },
  );
  expect(lines).toEqual([
    'void main.declared(number, ...string[])',
    'T main.arrow(T)',
    'any main.expression()',
    'any main.K.method()',
    'any main.K.#hidden()',
    'number main.K.size()',
    'any main.K.size(number)',
    'any main.K.make()',
    'any main.K.field()',
    'any main.K.[Symbol.iterator]()',
    'any main.api.short()',
    'any main.api.long()',
    'any main.api.nested.deep()',
    'any main.Geo.area()',
    'any main.View({ title: string })',
    'any main.React.createElement(...unknown[])',
    'any lib.exported()',
    'any lib.also()',
    'any lib.Old()',
    'any lib.Old.own()',
    'any lib.Old.m()',
    'any lib.Old.mixed()',
    'any lib.Old.make()',
    'any whole.default(any, any)',
  ]);
});

test('a join point tells what runs, where, on what and with what', async () => {
  const lines = await weaveAndRun({
    'a.aspect.ts': aspectWith(`it: around('execution(Cart.label(..))', (jp) => {
      const { kind, signature, location, args, proceed } = jp;
      console.log(\`\${jp} at \${location}\`);
      console.log(JSON.stringify([kind, signature, location, args, jp.this, jp.target === jp.this]));
      args[0] = 'ignored';
      return proceed();
    })`),
    'shop/orders.ts': `export class Cart {\n  id = 7;\n  label(n: number): string { return 'n=' + n; }\n}`,
    'main.ts': `import { Cart } from './shop/orders.js'; console.log(new Cart().label(3, 'extra'));`,
  });
  expect(lines[0]).toBe(
    'method-execution(string shop.orders.Cart.label(number)) at shop/orders.ts:3:3',
  );
  expect(JSON.parse(lines[1])).toEqual([
    'method-execution',
    {
      name: 'label',
      declaringType: 'shop.orders.Cart',
      parameterNames: ['n'],
      async: false,
      generator: false,
    },
    { file: 'shop/orders.ts', line: 3, column: 3 },
    [3, 'extra'],
    { id: 7 },
    true,
  ]);
  expect(lines[2]).toBe('n=3');
});

describe('proceed with new arguments', () => {
  test.each([
    [
      'plain parameters',
      'function f(a, b) { return [a, b, arguments.length]; }',
      'f(1, 2, 3)',
      '[10,null,1]',
    ],
    ['defaults', 'function f(a, b = a + 1) { return [a, b]; }', 'f(1, 2)', '[10,11]'],
    ['an arrow', 'const f = (a, { b } = { b: 4 }, ...c) => [a, b, c];', 'f(1, {}, 3)', '[10,4,[]]'],
    [
      'a generator',
      'function* f(a: number, b: number = a * 2) { var b; yield a; yield b; }',
      '[...f(1, 2)]',
      '[10,20]',
    ],
    [
      'a parameter property',
      'class F { constructor(public a: number, readonly b = 5) {} }',
      'new F(1, 2)',
      '{"a":10,"b":5}',
    ],
    [
      'a derived constructor, which starts after super()',
      'class B { constructor(x) { this.x = x; } } class F extends B { constructor(a) { super(a); this.a = a; } }',
      'new F(1)',
      '{"x":1,"a":10}',
    ],
    [
      'a method that uses super',
      'class B { g(x) { return x; } } class K extends B { f(a, b = 3) { return super.g([a, b]); } }',
      'new K().f(1, 2)',
      '[10,3]',
    ],
  ])('reaches %s', async (_, declarations, call, expected) => {
    const signature = call.startsWith('new F') ? 'F*.new(..)' : '* f(..)';
    const lines = await weaveAndRun({
      'a.aspect.ts': aspectWith(`it: around('execution(${signature})', (jp) => jp.proceed(10))`),
      'main.ts': `${declarations}\nconst results = new Set();
        for (let i = 0; i < 400; i++) results.add(JSON.stringify(${call}));
        console.log([...results].join(' '));`,
    });
    expect(lines).toEqual([expected]);
  });
});

test('around advice may skip the body, or run it again from the arguments as they were passed', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(`
      skip: around('execution(skipped(..))', () => 'stub'),
      twice: around('execution(bump*(..))', (jp) => [jp.proceed(), jp.proceed()])`),
    'main.js': `function skipped() { throw new Error('ran'); }
      function bump(n) { return ++n; }
      const o = { bumpWithSuper(n = 0) { super.toString; return ++n; } };
      console.log(skipped(), bump(1), o.bumpWithSuper(1));`,
  });
  expect(lines).toEqual(['stub [ 2, 2 ] [ 2, 2 ]']);
});

test('in an async function, a throwing guard rejects and proceed always gives a promise', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(`
      outer: around('execution(rescued(..))', (jp) => jp.proceed().catch((e) => 'rescued ' + e)),
      guard: before('execution(* *(..))', () => { throw 'denied'; })`),
    'main.js': `async function guarded() {} async function rescued() {}
      console.log(await guarded().catch((e) => e), await rescued());`,
  });
  expect(lines).toEqual(['denied rescued denied']);
});

test('advice on a generator starts at the first next(), and after advice sees an early exit', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': allKinds('execution(generator * *(..))'),
    'main.js': `export function* count() { try { yield 1; yield 2; } finally { console.log('cleanup'); } }
      const iterator = count();
      console.log('created');
      for (const n of iterator) { console.log('got', n); break; }`,
  });
  expect(lines).toEqual(['created', 'before []', 'around', 'got 1', 'cleanup', 'after']);
});

test('constructors are advised after super(), written or not', async () => {
  const lines = await weaveAndRun({
    'a.aspect.ts': aspectWith(`
      enter: before('execution(new(..))', (jp) => console.log(\`\${jp}\`, jp.args, jp.this)),
      leave: after('execution(Odd.new(..))', (jp) => console.log('made', jp.this))`),
    'main.ts': `class Base { constructor(private id: number) {} }
      class Implicit extends Base {}
      class Odd extends Base { constructor(flag: boolean) { if (flag) super(1); else super(2); } }
      new Implicit(5); new Odd(false);`,
  });
  expect(lines).toEqual([
    'constructor-execution(main.Base(number)) [ 5 ] Implicit { id: 5 }',
    'constructor-execution(main.Implicit(number)) [ 5 ] Implicit { id: 5 }',
    'constructor-execution(main.Odd(boolean)) [ false ] undefined',
    'constructor-execution(main.Base(number)) [ 2 ] Odd { id: 2 }',
    'made Odd { id: 2 }',
  ]);
});

test('a kept join point shows the arguments as they were passed', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(
      `it: before('execution(f(..))', (jp) => setImmediate(() => console.log(jp.args)))`,
    ),
    'main.cjs': `function f(a) { a = 'changed'; } f('passed');`,
  });
  expect(lines).toEqual([`[ 'passed' ]`]);
});

describe('aspects nest', () => {
  const named = (name, more = '') =>
    `export const ${name} = aspect({ it: before('execution(f())', () => console.log('${name}')), ${more} });`;
  const run = (more) =>
    weaveAndRun({
      'z.aspect.js': `${api} ${named('Alpha', more)}`,
      'b.aspect.js': `${api} ${named('Yak')} ${named('Gnu')}`,
      'main.js': 'export function f() {} f();',
    });

  test('by qualified name', async () => {
    expect(await run('')).toEqual(['Gnu', 'Yak', 'Alpha']);
  });

  test('by declarePrecedence first', async () => {
    expect(await run(`order: declarePrecedence('Alpha, *, Gnu')`)).toEqual(['Alpha', 'Yak', 'Gnu']);
    expect(await run(`order: declarePrecedence('b.aspect.Y*', 'Gnu')`)).toEqual([
      'Yak',
      'Gnu',
      'Alpha',
    ]);
  });
});

test.each([
  ['exports.A =', `const { aspect, before } = require('@penweave/aspect');\nexports.A = ASPECT;`],
  [
    'module.exports = { A }',
    `const { aspect, before } = require('@penweave/aspect');\nmodule.exports = { x: 1, A: ASPECT };`,
  ],
  [
    'module.exports =',
    `const { aspect, before } = require('@penweave/aspect');\nmodule.exports = ASPECT;`,
  ],
  [
    "a compiler's output",
    `Object.defineProperty(exports, "__esModule", { value: true }); exports.A = exports.p = void 0;
     const aspect_1 = require("@penweave/aspect");
     exports.p = (0, aspect_1.pointcut)('execution(f())');
     exports.A = (0, aspect_1.aspect)({ it: (0, aspect_1.before)(exports.p, () => console.log('ran')) });`,
  ],
])('a CommonJS aspect written as %s advises both kinds of module', async (_, text) => {
  const lines = await weaveAndRun({
    'a.aspect.cjs': text.replace(
      'ASPECT',
      `aspect({ it: before('execution(f())', () => console.log('ran')) })`,
    ),
    'lib.cjs': 'function f() {} f();',
    'main.js': `import './lib.cjs'; function f() {} f();`,
  });
  expect(lines).toEqual(['ran', 'ran']);
});
