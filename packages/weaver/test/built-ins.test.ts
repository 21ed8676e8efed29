import { describe, expect, test } from 'vitest';
import { expectUnchanged } from './pass-through.ts';
import { aspectWith, weaveAndRun } from './project.ts';

const work = `class K { static n = 1; m(a, ...more) { try { throw a; } catch (e) { return e + more.length; } } }
  const arrow = (a, ...more) => more[0]; function sloppy(a, b) { return arguments.length; }
  const result = [new K().m(1, 2), arrow(1, 2), sloppy(1), K?.n.toFixed?.()];`;

describe('woven code and the runtime rest on nothing that a program has', () => {
  test('replaced with a function of its own', () =>
    expectUnchanged(
      {
        'main.cjs': `/** @noweave */
          const { apply, ownKeys, getOwnPropertyDescriptor } = Reflect;
          const owners = [String.prototype, Array.prototype, Map.prototype, Set.prototype, WeakMap.prototype,
            RegExp.prototype, Function.prototype, Object, Array, Reflect, Promise, Promise.prototype];
          const undo = []; let calls = 0;
          for (const owner of owners) for (const key of ownKeys(owner)) {
            const { value, writable } = getOwnPropertyDescriptor(owner, key);
            if (typeof value === 'function' && writable && key !== 'constructor') undo.push([owner, key, value]);
          }
          const count = () => { calls++; };
          for (let i = 0; i < undo.length; i++) undo[i][0][undo[i][1]] = function (...args) { count(); return apply(undo[i][2], this, args); };
          ${work}
          for (let i = 0; i < undo.length; i++) undo[i][0][undo[i][1]] = undo[i][2];
          console.log(result.join(), calls);`,
      },
      ['2,2,1,1 0'],
    ));

  test('replaced before the aspect was loaded', () =>
    expectUnchanged(
      {
        'main.cjs': `/** @noweave */
          const restore = (() => { const { apply } = Reflect, { freeze } = Object; return { apply, freeze }; })();
          /** @noweave */
          { Reflect.apply = wovenApply; Object.freeze = wovenFreeze; }
          function wovenApply(f, self, args) { return restore.apply(f, self, args); }
          function wovenFreeze(o) { return restore.freeze(o); }
          ${work} console.log(result.join(), Reflect.apply(Math.max, null, [1, 2]));`,
      },
      ['2,2,1,1 2'],
    ));

  test('put on a prototype', () =>
    expectUnchanged(
      {
        'main.cjs': `const keys = ['0', '1', '2', '3', 'get', 'value', 'test', 'flows', 'ended', 'threw', 'returned', 'site', 'self', 'passed', 'body', 'proceed', 'copy', 'run', '$inPlace'];
          let hits = 0;
          /** @noweave */
          function poison() { for (const key of keys) Object.defineProperty(Object.prototype, key, { __proto__: null, configurable: true, get() { hits++; return 'x'; }, set() { hits++; } }); }
          /** @noweave */
          function cure() { for (const key of keys) delete Object.prototype[key]; }
          poison(); ${work} cure(); console.log(result.join(), hits);`,
      },
      ['2,2,1,1 0'],
    ));

  test('taken the name of', async () => {
    const lines = await weaveAndRun(
      {
        'a.aspect.js': aspectWith(`
          it: around('execution(* *(..)) && args(Shape)', (jp) => (console.log('advised'), jp.proceed())),
          more: introduce('Shape', class { static sides = 4; })`),
        'main.cjs': `var globalThis, Symbol, WeakMap, Object, Error, Proxy;
          class Shape { *m() { yield super.x; } }
          class Square extends Shape { *m(shape) { yield* super.m(); } }
          console.log([...new Square().m(new Shape())].length, Shape.sides);`,
      },
      { reflectable: true },
    );
    expect(lines).toEqual(['advised', '1 4']);
  });
});

test('a body means the same between the halves of its advice', () =>
  expectUnchanged(
    {
      'main.cjs': `function calledOff() { for (;;) { try { return 1; } finally { break; } } }
        function caught() { try { try { return 1; } finally { throw 0; } } catch {} }
        function kept() { try { return 1; } finally { try { try { return 2; } finally { throw 0; } } catch {} } }
        function unnamed(n) { if (n) return () => {}; else return class {} }
        function sequence(n) { if (n) return n++, n
          return }
        function twice() { 'use strict'; function g() { return 1; } function g() { return 2; } return g(); }
        function asVar(g) { var h = 1; function h() {} function g() {} return typeof g + h + typeof arguments[0]; }
        function annexB() { function g() { return 1; } { function g() { return 2; } } return g(); }
        function labelled(x) { a: { switch (x) { case 1: return'one'; default: break a; } } return[x][0] }
        console.log(calledOff(), caught(), JSON.stringify([unnamed(1).name, unnamed().name]), sequence(1), sequence());
        console.log(twice(), asVar(0), annexB(), labelled(1), labelled(2), kept());`,
    },
    ['undefined undefined ["",""] 2 undefined', '2 function1function 2 one 2 1'],
  ));
