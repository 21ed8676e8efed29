import { describe, expect, test } from 'vitest';
import { api, aspectWith, weaveAndRun } from './project.ts';

const show = '(jp) => console.log(`${jp}`, JSON.stringify([jp.this, jp.target, jp.args]))';
const names = (pointcut) => `before('${pointcut}', (jp) => console.log(jp.signature.name))`;

test('a call join point is at the caller, and has both objects', async () => {
  const lines = await weaveAndRun({
    'a.aspect.ts': aspectWith(
      `it: before('call(* Repo.*(..)) || call(Repo.new(..)) || call(* Math.max(..))', ${show})`,
    ),
    'main.ts': `class Repo { id = 'repo'; constructor(n?: number) {} save(x: number): void {} }
      class Service { id = 'service'; run(repo: Repo) { repo.save(Math.max(1, 2)); } }
      new Service().run(new Repo(3));`,
  });
  expect(lines).toEqual([
    'constructor-call(main.Repo(number)) [null,null,[3]]',
    'method-call(any Math.max(..)) [{"id":"service"},{},[1,2]]',
    'method-call(void main.Repo.save(number)) [{"id":"service"},{"id":"repo"},[2]]',
  ]);
});

test('around advice can replace a call, a construction, a read and a stored value', async () => {
  const lines = await weaveAndRun({
    'a.aspect.ts': aspectWith(`
      clock: around('call(* Date.now(..))', () => 42),
      fake: around('call(Account.new(..))', (jp) => jp.proceed(jp.args[0] + 1)),
      mask: around('get(string Account.pin)', (jp) => jp.proceed().replace(/./g, '*')),
      clamp: around('set(number Account.*)', (jp) => jp.proceed(Math.max(0, jp.args[0])))`),
    'main.ts': `class Account { pin: string = '1234'; limit: number = -5; constructor(public balance: number) {} }
      const account = new Account(9);
      console.log(Date.now(), account.pin, account.limit, account.balance);
      console.log((account.balance -= 50), account.balance, new Account(-7).balance);`,
  });
  expect(lines).toEqual(['42 **** 0 10', '-40 0 0']);
});

test('a compound assignment is a get and then a set', async () => {
  const lines = await weaveAndRun({
    'a.aspect.ts': aspectWith(
      `it: before('get(* K.*) || set(* K.*)', (jp) => console.log(\`\${jp}\`, jp.args))`,
    ),
    'main.ts': `class K { static count: number; #n: number = 1; bump() { this.#n += 2; this.#n ||= 9; K.count = 4; } }
      new K().bump();`,
  });
  expect(lines).toEqual([
    'field-set(number main.K.#n) [ 1 ]',
    'field-get(number main.K.#n) []',
    'field-set(number main.K.#n) [ 3 ]',
    'field-get(number main.K.#n) []',
    'field-set(number main.K.count) [ 4 ]',
  ]);
});

test('a handler is selected by the error that it catches', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(`
      seen: before('handler(TypeError)', (jp) => console.log(\`\${jp}\`, jp.args[0].message)),
      left: after('handler(Error) && withincode(quit())', () => console.log('left')),
      failed: afterThrowing('handler(*) && withincode(rethrow())', (_, e) => console.log('threw', e)),
      swap: around('handler(string) && withincode(swap())', (jp) => jp.proceed('swapped'))`),
    'main.js': `class Mine extends TypeError {}
      for (const error of [new Mine('mine'), new RangeError('other'), null]) try { throw error; } catch {}
      function quit() { try { throw new Error(); } catch (e) { return 'returned'; } }
      function rethrow() { try { throw 1; } catch (e) { throw e + 1; } }
      function swap() { try { throw 'x'; } catch (e) { console.log(e); } }
      console.log(quit()); swap();
      try { rethrow(); } catch {}`,
  });
  expect(lines).toEqual([
    'exception-handler(catch(any)) mine',
    'left',
    'returned',
    'swapped',
    'threw 2',
  ]);
});

test('static initialisation surrounds the static fields and blocks', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(`
      enter: before('staticinitialization(Config)', (jp) => console.log(\`\${jp}\`, jp.this.a)),
      leave: afterReturning('staticinitialization(Config)', (jp) => console.log('done', jp.this.a)),
      failed: afterThrowing('staticinitialization(Broken)', (_, e) => console.log('failed', e.name)),
      skip: around('staticinitialization(Skipped)', () => console.log('skipped'))`),
    'main.js': `class Config { static a = 1; static { console.log('block'); } }
      try { class Broken { static a = missing; } } catch { console.log('caught'); }
      class Skipped { static { console.log('never'); } }`,
  });
  expect(lines).toEqual([
    'staticinitialization(main.Config.<clinit>) undefined',
    'block',
    'done 1',
    'failed ReferenceError',
    'caught',
    'skipped',
  ]);
});

describe('tests at run time', () => {
  const types = `export interface Shape { area(): number }
    export class Circle implements Shape { area() { return 1; } describe() {} }
    export class Ring extends Circle {}
    export class Label { describe() {} }`;

  test.each([
    ['args(string)', ['string']],
    ['args()', ['none']],
    ['args(number, ..)', ['number', 'three']],
    ['args(.., null)', ['three']],
    ['args(*, *, *)', ['three']],
    ['args(string || number)', ['string', 'number']],
    ['args(Circle)', ['circle', 'ring']],
    ['args(types.Ring)', ['ring']],
    ['args(Shape)', ['circle', 'ring']],
    ['args(Circle && !Ring)', ['circle']],
    ['args(*Error)', ['error']],
    ['args(number[])', ['numbers']],
    ['args(Function)', ['function']],
    ['args(hasmethod(describe()) && !Shape+)', ['label']],
  ])('%s', async (pointcut, expected) => {
    const lines = await weaveAndRun({
      'a.aspect.ts': aspectWith(
        `it: before('execution(take(..)) && ${pointcut}', () => console.log(globalThis.label))`,
      ),
      'types.ts': types,
      'main.ts': `import { Circle, Label, Ring } from './types.js';
        function take(...args: unknown[]) {}
        const cases = { string: ['a'], none: [], number: [1], three: [1, 'b', null], circle: [new Circle()], ring: [new Ring()],
          label: [new Label()], error: [new TypeError()], numbers: [[1, 2]], mixed: [[1, 'a']], function: [() => {}] };
        for (const [label, args] of Object.entries(cases)) { globalThis.label = label; take(...args); }`,
    });
    expect(lines).toEqual(expected);
  });

  test('this and target see subclasses, and plain objects by their static type', async () => {
    const lines = await weaveAndRun({
      'a.aspect.ts': aspectWith(`
        self: before('execution(describe()) && this(Ring)', () => console.log('this is a Ring')),
        target: before('call(* *()) && target(Shape)', (jp) => console.log('target for', jp.signature.name)),
        argument: before('execution(measure(..)) && args(Shape)', () => console.log('given a Shape'))`),
      'types.ts': types,
      'main.ts': `import { Circle, Label, Ring, type Shape } from './types.js';
        for (const item of [new Circle(), new Label(), new Ring()]) (item as Label).describe();
        function measure(shape: Shape) { return shape.area(); }
        measure({ area: () => 2 });`,
    });
    expect(lines).toEqual([
      'target for describe',
      'target for describe',
      'this is a Ring',
      'given a Shape',
      'target for area',
    ]);
  });

  test('classes of one name in two modules are told apart', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `it: before('execution(take(..)) && args(billing.Account)', (jp) => console.log(jp.args[0].from))`,
      ),
      'billing.js': `export class Account { from = 'billing' }`,
      'login.js': `export class Account { from = 'login' }`,
      'main.js': `import * as billing from './billing.js'; import * as login from './login.js';
        function take(account) {} take(new login.Account()); take(new billing.Account());`,
    });
    expect(lines).toEqual(['billing']);
  });

  test('if() calls a member of the aspect, or an export of its file', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `isBig: (jp) => jp.args[0] > 10, it: before('execution(f(..)) && if(isBig) && !if(isOdd())', (jp) => console.log(jp.args[0]))`,
        'export function isOdd(jp) { return jp.args[0] % 2; }',
      ),
      'main.js': 'function f(n) {} [2, 11, 12].forEach((n) => f(n));',
    });
    expect(lines).toEqual(['12']);
  });
});

describe('control flow', () => {
  test('cflow follows await, and concurrent flows stay apart', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `it: before('execution(query(..)) && cflow(execution(checkout(..)) && args(string))', (jp) => console.log(jp.args[0]))`,
      ),
      'db.js': 'export async function query(name) {}',
      'main.js': `import { setTimeout } from 'node:timers/promises'; import { query } from './db.js';
        async function checkout(user) { await setTimeout(2); await query('checkout ' + user); }
        async function browse() { await setTimeout(1); await query('browse'); await setTimeout(3); await query('browse'); }
        await Promise.all([checkout('ann'), browse(), checkout(7)]); await query('afterwards');`,
    });
    expect(lines).toEqual(['checkout ann']);
  });

  test('cflow includes its own join point, and cflowbelow does not', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `top: before('p() && !cflowbelow(p())', (jp) => console.log('top', ...jp.args)),
         all: before('p() && cflow(p())', (jp) => console.log('in', ...jp.args))`,
        `const p = pointcut('execution(count(..))');`,
      ),
      'main.js': 'function count(n) { if (n) count(n - 1); } count(1); count(0);',
    });
    expect(lines).toEqual(['top 1', 'in 1', 'in 0', 'top 0', 'in 0']);
  });

  test('a generator is in its flow whenever it runs, and its consumer is not', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `it: before('execution(note(..)) && cflow(execution(generator * *(..)))', (jp) => console.log(jp.args[0]))`,
      ),
      'main.js': `function note(text) {}
        function* sync() { note('a'); yield; note('b'); } async function* async() { await 0; note('c'); yield; note('d'); }
        for (const _ of sync()) note('consumer'); for await (const _ of async()) note('consumer');`,
    });
    expect(lines).toEqual(['a', 'b', 'c', 'd']);
  });

  test('!cflow(adviceexecution()) keeps advice from triggering itself, but not from nesting', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `it: around('execution(* *(..)) && !cflow(adviceexecution())', async (jp) => {
          await 0; console.log(format(jp.signature.name)); return jp.proceed(); })`,
        `import { format } from './format.js';`,
      ),
      'format.js': 'export function format(name) { return `[${name}]`; }',
      'main.js':
        'async function inner() {} async function outer() { await inner(); } await outer();',
    });
    expect(lines).toEqual(['[outer]', '[inner]']);
  });

  test('adviceexecution() can be narrowed to one aspect', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': `${api} import { helper } from './lib.js';
        export const One = aspect({ it: before('execution(start())', () => helper('one')) });
        export const Two = aspect({ it: before('execution(start())', () => helper('two')) });
        export const Watch = aspect({
          it: before('execution(helper(..)) && cflow(adviceexecution() && within(Two && is(AspectType)))', (jp) => console.log(...jp.args)) });`,
      'lib.js': 'export function helper(from) {}',
      'main.js': 'function start() {} start();',
    });
    expect(lines).toEqual(['two']);
  });
});

test('withincode takes in the callbacks of a function', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(`it: ${names('call(* step*()) && @withincode(job)')}`),
    'main.js': `function stepOne() {} function stepTwo() {}
      /** @job */ function job() { [1].forEach(() => stepOne()); } function other() { stepTwo(); } job(); other();`,
  });
  expect(lines).toEqual(['stepOne']);
});
