import { describe, expect, test } from 'vitest';
import { aspects, expectUnchanged } from './pass-through.ts';
import { aspectWith, weaveAndRun } from './project.ts';

const cases: [string, Record<string, string>, string[]][] = [
  [
    'name, length and kind',
    {
      'main.js': `function f(a, b = 1, c) {} async function g({ a }, [b]) {} function* h(a, ...b) {}
        const i = async (a, b = 2) => {}; const o = { async *j(a, { b }, c = 1) {}, set k({ a } = {}) {} };
        for (const fn of [f, g, h, i, o.j, Object.getOwnPropertyDescriptor(o, 'k').set])
          console.log(fn.name, fn.length, fn.constructor.name, 'prototype' in fn);`,
    },
    [
      'f 1 Function true',
      'g 2 AsyncFunction false',
      'h 1 GeneratorFunction true',
      'i 1 AsyncFunction false',
      'j 2 AsyncGeneratorFunction true',
      'set k 0 Function false',
    ],
  ],
  [
    'arguments.length',
    {
      'main.cjs': `function f(a, b) { return arguments.length; }
        const seen = new Set();
        for (let i = 0; i < 200; i++) seen.add([f(), f(1), f(1, undefined), f(1, 2, 3)].join());
        console.log([...seen].join(' '));`,
    },
    ['0,1,2,3'],
  ],
  [
    'sloppy-mode aliasing, and its absence',
    {
      'main.cjs': `function f(a, b) { a = 5; arguments[1] = 6; return [arguments[0], b, arguments.callee === f]; }
        function g(a, b = 0) { a = 5; return arguments[0]; }
        const o = { __proto__: { x: 1 }, m(a) { arguments[0] = super.x; return a; } };
        function h(a) { var arguments; return arguments.length; }
        function i(arguments) { return arguments; }
        console.log(f(1, 2), g(1), o.m(9), h(1, 2), i(4));`,
    },
    ['[ 5, 6, true ] 1 1 2 4'],
  ],
  [
    "a function-level 'use strict'",
    {
      'main.cjs': `function strict() { 'use strict'
          return this } function sloppy() { return this === globalThis }
        console.log(strict(), sloppy(), strict.call(1), typeof (function () { return this }).call(1));`,
    },
    ['undefined true 1 object'],
  ],
  [
    'a shebang and a file-level directive',
    {
      'main.js': `#!/usr/bin/env node\nfunction f() { return 1; } console.log(f()); await import('./b.cjs');`,
      'b.cjs': `#!/usr/bin/env node\n'use strict'\nconsole.log((function () { return this })()) // end`,
    },
    ['1', 'undefined'],
  ],
  [
    'code without semicolons',
    {
      'main.js': `import 'node:fs'
        const o = { n: 1, f() { return this } }
        const g = x => x + 1
        o?.f().n
        o.n++
        let a = o.n
        ;[o.n] = [g(a)]
        class K { a = 1
          static b = 2
          c = () => 3
          static d = o.n }
        function r() { return(o).n }
        if (a) o?.f()
        else o.n = 0
        for (o["k"]of [7]);
        console.log(a, o.n, r(), new K().c(), K.d, typeof(o).f, o.k)`,
    },
    ['2 3 3 3 3 function 7'],
  ],
  [
    'names that collide with generated ones',
    {
      'main.js': String.raw`const pw$ = 1, pw$a0 = 2, pw$t = 3, pw$$F = 4, \u0070w$$$R = 5;
        const Reflect = 0, Proxy = 0, Object = 0, undefined = 8;
        function f(s, o, v, k, e, a, pw$b) { try { throw e; } catch (x) { return [s, o.v, v, k, e, a, pw$b]; } }
        console.log(pw$, pw$a0, pw$t, pw$$F, \u0070w$$$R, f(1, { v: 2 }, 3, 4, 5, 6, 7).join(), null?.x);`,
    },
    ['1 2 3 4 5 1,2,3,4,5,6,7 undefined'],
  ],
  [
    'default parameters',
    {
      'main.js': `const log = []; const note = (x) => (log.push(x), x);
        function f(a = note('a'), { b = note('b') } = note({}), c = () => a) { a = 'new'; return c(); }
        console.log(f(), log.length, log[0], log[2]);
        async function rejects(a = missing) {}
        const promise = rejects();
        console.log(await promise.catch((e) => e.name));
        function* eager(a = console.log('at the call')) { console.log('in the body'); }
        const iterator = eager(); console.log('created'); iterator.next();
        function* throws({ a }) {}
        try { throws(); } catch (e) { console.log(e.name); }`,
    },
    ['new 3 a b', 'ReferenceError', 'at the call', 'created', 'in the body', 'TypeError'],
  ],
  [
    'inferred function names',
    {
      'main.js': `const a = () => {}; let b; b = function () {}; const { c = () => {} } = {};
        const o = { d: class {} }; o.e = function () {}; let f; f ??= ({ x }) => {};
        class K { g = () => {}; static h = function () {}; static I = class {}; }
        console.log([a, b, c, o.d, o.e, f, new K().g, K.h, K.I].map((x) => x.name).join());
        console.log(JSON.stringify([(function () {}).bind().name, (class {})?.name]));`,
    },
    ['a,b,c,d,,f,g,h,I', '["bound ",""]'],
  ],
  [
    'this in an arrow inside super(...)',
    {
      'main.js': `class B { constructor(f) { this.f = f; try { f(); } catch (e) { console.log(e.name); } } }
        class D extends B { x = 4; constructor() { super(() => this.x + Math.abs(later)); const later = -1; } }
        console.log(new D().f());`,
    },
    ['ReferenceError', '5'],
  ],
  [
    'new.target and super',
    {
      'main.cjs': `function F(a = new.target) { return new.target ? void console.log(new.target.name, a.name, (() => new.target.name)()) : 'called'; }
        class B { constructor() { console.log(new.target.name); } *g() { yield 1; } static s() { return 2; } }
        class D extends B { constructor() { super(); console.log(new.target.name); }
          *g() { yield* super.g(); super.y = 3; yield this.y; } static async s() { return super.s() + arguments.length; } }
        new F(); console.log(F()); console.log([...new D().g()]); D.s(0).then(console.log);`,
    },
    ['F F F', 'called', 'D', 'D', '[ 1, 3 ]', '3'],
  ],
  [
    '#private members',
    {
      'main.js': `class K { #n = 1; static #count = 0; #add(x) { return this.#n += x; } get #twice() { return this.#n * 2; }
          run(other) { K.#count++; this.#add(2); [this.#n] = [this.#n + 1]; return [this.#twice, other?.#n, #n in this, K.#count]; }
          plain() { return this; } }
        console.log(new K().run(), K.prototype.plain.call(5), Reflect.ownKeys(new K()), Reflect.ownKeys(K).sort(), Reflect.ownKeys(K.prototype));`,
    },
    [
      `[ 8, undefined, true, 1 ] 5 [] [ 'length', 'name', 'prototype' ] [ 'constructor', 'run', 'plain' ]`,
    ],
  ],
  [
    'optional chains',
    {
      'main.js': `let calls = 0; const hit = () => ++calls;
        const o = { n: null, a: { b: 2, m(x) { return this; } }, f: undefined, list: [[5]] }; const none = null, fn = () => o;
        console.log(none?.a.b.m(hit()).c, o.n?.m(hit()), o.f?.(hit()).x, o?.a.m?.(1).b, o.a?.['m']().b, fn?.().a.b, none?.().a, o.list?.[0][0], calls);
        console.log((o.a?.m)().b, delete o.a?.b, o.a.b, delete none?.a.b);
        try { (none?.a).b; } catch (e) { console.log(e.name); }
        try { o?.f(); } catch (e) { console.log(e.name); }`,
    },
    [
      'undefined undefined undefined 2 2 2 undefined 5 0',
      '2 true undefined true',
      'TypeError',
      'TypeError',
    ],
  ],
  [
    'compound and logical assignment, and destructuring targets',
    {
      'main.js': `const log = []; const o = { get x() { log.push('get'); return 1; }, set x(v) { log.push('set ' + v); } };
        const target = () => (log.push('target'), o);
        target().x += (log.push('value'), 2); o.x ||= 5; o.x &&= 6; o.x ??= 7; log.push(o.x++, --o.x);
        [o.x = 8, ...o.x] = [undefined, 9]; ({ a: o.x, ...o.rest } = { a: 10, b: 11 }); for (o.x in { k: 0 });
        console.log(log.join(), o.rest);`,
    },
    [
      'target,get,value,set 3,get,get,set 6,get,get,set 2,get,set 0,1,0,set 8,set 9,set 10,set k { b: 11 }',
    ],
  ],
  [
    'direct eval, and with',
    {
      'main.cjs': `function f(a) { eval('var b = a + arguments.length'); return b; }
        const o = { __proto__: { x: 3 }, m() { return eval('super.x'); }, who() { return this === o; } };
        with (o) console.log(f(1), o.m(), who(), (0, eval)('typeof f'));`,
    },
    ['2 3 true undefined'],
  ],
  [
    'tagged templates and new',
    {
      'main.js': `const o = { tag(strings, ...values) { return [this === o, strings, values]; }, ns: { K: class { constructor(x = 1) { this.x = x; } } } };
        const run = () => o.tag\`a\${1}\\n\`; const [first, second] = [run(), run()];
        console.log(first[0], first[1] === second[1], first[1].raw, first[2]);
        class Maker { constructor() { return o.ns.K; } }
        console.log(new o.ns.K(2).x, (new o.ns.K).x, new new Maker()(3).x);`,
    },
    [`true true [ 'a', '\\\\n' ] [ 1 ]`, '2 1 3'],
  ],
  [
    'catch blocks and static initialisers',
    {
      'main.js': `function f() { for (const x of [1, 2]) { try { throw { x }; } catch ({ x }) { if (x === 1) continue; return x; } } }
        async function g() { try { throw 1; } catch { return await 5; } }
        try { throw [3]; } catch ([n])
        { console.log(f(), await g(), n); }
        class K { static a = this.name; static { K.b = K.a + '!'; } static c = K.b; }
        class L { static { console.log(K.c, this.name); } }`,
    },
    ['2 5 3', 'K! L'],
  ],
  [
    'a hoisted function called in an import cycle',
    {
      'main.js': `import { early } from './b.js'; export function hoisted(o = { n: 1 }) { o.n++; return new Number(o?.n).toFixed(); } console.log(early, hoisted());`,
      'b.js': `import { hoisted } from './main.js'; export const early = hoisted();`,
    },
    ['2 2'],
  ],
  [
    'export let staying live',
    {
      'main.js': `import { count, bump, swap } from './b.js'; import * as b from './b.js';
        bump(); swap(); console.log(count, b.count, bump(), Object.keys(b).join());`,
      'b.js': `export let count = 0; export function bump() { count++; } export const swap = () => { bump = () => 'swapped'; };`,
    },
    ['1 1 swapped bump,count,swap'],
  ],
  [
    'the names that Node finds in CommonJS',
    {
      'main.js': `import { a, b, c, d } from './b.cjs'; console.log(a(), b, c, d);`,
      'b.cjs': `const other = require('./c.cjs'); exports.a = function () { return 1; };
        Object.defineProperty(exports, 'b', { enumerable: true, get: function () { return other.two; } });
        module.exports.c = other.two + 1;
        const __exportStar = (from, to) => Object.assign(to, from);\n__exportStar(require('./d.cjs'), exports);`,
      'c.cjs': `exports.two = 2;`,
      'd.cjs': `const d = 4; module.exports = { d };`,
    },
    ['1 2 3 4'],
  ],
  [
    'a returned Promise subclass or lazy thenable',
    {
      'main.js': `class Cancelable extends Promise { then(...a) { console.log('touched'); return super.then(...a); } }
        const promise = Cancelable.resolve(); const lazy = { get then() { console.log('started'); } };
        function f() { return promise; } const g = () => lazy;
        console.log(f() === promise, g() === lazy);`,
    },
    ['true true'],
  ],
  [
    'the text of a function that is only turned into text',
    {
      'main.js':
        'console.log(`(${() => Math.max(1)})()`, (function (a) { a.b; }).toString(), String(() => 1));',
    },
    ['(() => Math.max(1))() function (a) { a.b; } () => 1'],
  ],
  [
    'a program that replaces the array iterator',
    {
      'main.cjs': `const { values } = Array.prototype; const first = ([x], ...rest) => x;
        Array.prototype[Symbol.iterator] = function* () { try { throw 0; } catch { yield this.length; } };
        const result = first([7, 8]);
        Array.prototype[Symbol.iterator] = values; console.log(result);`,
    },
    ['2'],
  ],
  [
    'rare references',
    {
      'main.cjs': `const o = { c: 1, b() { return this; } }; function f() { 'use strict'; return delete (new.target); }
        console.log((o?.b)?.().c, f());`,
    },
    ['1 true'],
  ],
  [
    'TypeScript that has no JavaScript of its own',
    {
      'main.ts': `interface I { [Symbol.iterator](): void } declare class Ghost { m(): void }
        const enum E { A = 1, B = E.A + 1 } namespace N { export const x = 3; export interface J {} }
        abstract class B implements N.J { abstract m(): void; declare d: number; }
        class K extends B { constructor(a: string); constructor(readonly a?: unknown, private b = 2) { super() }
          m(this: K): void {} over(a: number): number; over<T>({ n }: { n: T }, b?: T) { return n; } }
        const k = new K('a') as K | undefined; const id = <T,>(x: T) => x;
        (k!.b as number) += 1; (k as any).c = id<number>(4);
        console.log(E.B, N.x, k?.over<number>({ n: 5 })!.toFixed(), new Map<string, number>().size, k!.b, k!.c, k!.m!());`,
    },
    ['2 3 5 0 3 4 undefined'],
  ],
];

describe('weaving leaves alone', () => {
  test.each(cases)('%s', (_, files, expected) => expectUnchanged(files, expected));
});

describe('an aspect that imports a module that it advises', () => {
  const advice = `it: around('execution(* *(..)) || call(* toFixed()) || set(* n)', (jp) => (console.log('advised', jp.signature.name), jp.proceed()))`;
  const body = `function label(o) { o.n = 1; return o.n.toFixed(); } console.log(label({}));`;
  const once = ['advised label', 'advised n', 'advised toFixed', '1'];

  test('runs it unadvised while the aspect loads, and advised from then on', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        advice,
        `import { label } from './lib.js'; console.log(label({}));`,
      ),
      'lib.js': `export ${body}`,
      'main.js': `import './a.aspect.js'; import { label } from './lib.js'; console.log(label({}));`,
    });
    expect(lines).toEqual(['1', '1', ...once]);
  });

  test('does so in CommonJS, whichever kind of module the aspect is', async () => {
    const files = {
      'lib.cjs': `exports.label = label; ${body}`,
      'main.js': `import './ASPECT'; import lib from './lib.cjs'; console.log(lib.label({}));`,
    };
    const variants = {
      'a.aspect.js': aspectWith(advice, `import './lib.cjs';`),
      'a.aspect.cjs': `const { aspect, around } = require('@penweave/aspect'); require('./lib.cjs'); exports.A = aspect({ ${advice} });`,
    };
    for (const [name, text] of Object.entries(variants)) {
      const main = files['main.js'].replace('ASPECT', name);
      expect(await weaveAndRun({ ...files, 'main.js': main, [name]: text })).toEqual([
        '1',
        ...once,
      ]);
    }
  });

  test('does not hold up the advice of other aspects', async () => {
    const says = (word, more) =>
      aspectWith(`it: before('execution(f())', () => console.log('${word}'))`, more);
    const lines = await weaveAndRun({
      'a.aspect.js': says(
        'first',
        `import { f } from './lib.js'; for (let i = 0; i < 400; i++) f();`,
      ),
      'b.aspect.js': says('second', ''),
      'lib.js': 'export function f() {}',
      'main.js': `import './a.aspect.js'; import { f } from './lib.js'; f();`,
    });
    expect(lines).toEqual([...Array(400).fill('second'), 'first', 'second']);
  });
});

test('a function tagged @noweave keeps its text, so that it can be shipped elsewhere', async () => {
  const main = `const evaluate = (fn) => new Function('return (' + fn + ')()')();
    /** Runs in the page. @noweave */
    function inPage() { return Math.max(1, 2); }
    console.log(evaluate(inPage), evaluate(/** @noweave */ () => [3].map((x) => x).join()));`;
  expect(await weaveAndRun({ 'main.js': main, 'a.aspect.js': aspects[0] })).toEqual([
    '2 3',
    'advised',
  ]);
});
