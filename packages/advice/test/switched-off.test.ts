import { expect, test } from 'vitest';
import { runWoven } from './woven.ts';

const members = `calls: around(all, trace({ level: 'debug', args: false, result: false }))`;

test('a level reaches every form of function at its next call, on and off again', async () => {
  const { lines, out } = await runWoven({
    members,
    shop: `export function declared(n = 1) { return n; }
      const arrow = (n) => n; export { arrow };
      export const named = function inner(n) { return n; };
      export let replaced = 0; function swapped(n) { return n; } replaced = swapped; swapped = () => 'other';
      export function hidden(hidden) { return hidden; }
      export class Cart { add(n) { return n; } }
      export async function later(n) { return n; }`,
    main: `const all = async () => [shop.declared(), shop.arrow(1), shop.named(1), shop.replaced(1), shop.hidden(1), new shop.Cart().add(1), await shop.later(1)].join();
      out.results = [];
      for (const [name, level] of [['shop', 'info'], ['shop.Cart', 'debug'], ['shop.Cart', 'info'], ['shop', 'debug'], ['shop', 'off']]) {
        getLogger(name).level = level;
        out.results.push(await all());
      }`,
  });
  expect(out.results).toEqual(Array(5).fill('1,1,1,1,1,1,1'));
  const names = ['declared', 'arrow', 'named', 'swapped', 'hidden', 'later'].map(
    (name) => `shop.${name}`,
  );
  expect(lines).toEqual(
    ['Cart.add', ...names].flatMap((name) => [`→ ${name}(…)`, `← ${name} (T)`]),
  );
});

test('a template that is registered later switches a trace on', async () => {
  const { lines } = await runWoven({
    members,
    shop: 'export function f() {}',
    main: `shop.f(); new DefaultTemplate({ level: 'debug', appenders: [memory] }).register(); shop.f();`,
  });
  expect(lines).toEqual(['→ shop.f(…)', '← shop.f (T)']);
});

test('a traced function runs once for each call, also in recursion, with new, and when it throws', async () => {
  const { lines, out } = await runWoven({
    members: 'calls: around(all, trace({ result: false }))',
    shop: `export let runs = 0;
      export function down(n) { runs++; if (n === 0) throw new Error('bottom'); return down(n - 1); }
      export function Old(n) { runs++; this.n = n; }`,
    main: `try { shop.down(1); } catch (error) { out.error = error.message; }
      out.made = [new shop.Old(5).n, shop.runs];`,
  });
  expect(out).toEqual({ error: 'bottom', made: [5, 3] });
  expect(lines).toEqual([
    '→ shop.down(1)',
    '  → shop.down(0)',
    '  ✗ shop.down threw Error: bottom (T)',
    '✗ shop.down threw Error: bottom (T)',
    '→ shop.Old(5)',
    '← shop.Old (T)',
  ]);
});
