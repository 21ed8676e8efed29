import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { format } from '../src/index.ts';
import { OPTIONS } from '../src/options/table.ts';
import { firstDifference } from '../src/same-program.ts';
import { readFixture } from './fixture.ts';

/** `FORMAT_RUNS=3000 FORMAT_SEED=5` tries more, and others. */
const RUNS = Number(process.env.FORMAT_RUNS ?? 150);
const SEED = Number(process.env.FORMAT_SEED ?? 1);

function sourcesOf(name) {
  const dir = fileURLToPath(new URL(`../node_modules/${name}/src`, import.meta.url));
  return readdirSync(dir, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => ({ path, text: readFileSync(join(dir, path), 'utf8') }));
}

/** The tree as JSON, by other means than the formatter's own check. */
function treeOf(path, text) {
  const { program, errors } = parseSync(path, text);
  expect(errors).toEqual([]);
  return JSON.stringify(program, function (key, value) {
    if (key === 'start' || key === 'end') return undefined;
    if (this.type === 'JSXText' && key !== 'type') return value.replace(/\n[ \t]+/g, '\n');
    return typeof value === 'bigint' ? `${value}n` : value;
  });
}

function expectSafe({ path, text }, settings) {
  const result = format(text, { path, settings });
  expect(treeOf(path, result) === treeOf(path, text), path).toBe(true);
  expect(format(result, { path, settings }), path).toBe(result);
}

function valuesOf(key, { value, takes }) {
  if (typeof value === 'boolean') return fc.boolean();
  if (takes.startsWith('one of')) return fc.constantFrom(...takes.slice(7).split(', '));
  if (typeof value === 'string') return fc.constant(value);
  if (key.startsWith('alignment'))
    return fc.constantFrom(0, 16, 16, 17, 18, 20, 32, 33, 48, 49, 50, 64, 80, 82);
  if (/lineSplit|line_length/.test(key)) return fc.integer({ min: 20, max: 140 });
  if (/^(?:number_of_)?blank/.test(key)) return fc.integer({ min: -2, max: 2 });
  return fc.integer({ min: 0, max: 4 });
}

const options = Object.entries(OPTIONS).map(([key, option]) =>
  valuesOf(key, option).map((value) => [key, value]),
);
/** From a few options to nearly all. */
const profiles = fc
  .oneof(
    ...[5, 60, 600].map((length) =>
      fc.array(fc.oneof(...options), { minLength: length, maxLength: length }),
    ),
  )
  .map(Object.fromEntries);
const OWN = ['syntax.ts', 'syntax.tsx'].map((path) => ({ path, text: readFixture(`${path}.txt`) }));
const RXJS = sourcesOf('rxjs');
const EFFECT = sourcesOf('effect').filter(({ text }) => text.length < 20_000);
const runs = { seed: SEED, numRuns: RUNS, endOnFailure: true };

describe('the program stays the same, and a second run changes nothing', () => {
  test('in rxjs', () => RXJS.forEach((file) => expectSafe(file, {})));

  test('under random options', () => {
    const files = fc.oneof(...[OWN, RXJS, EFFECT].map((list) => fc.constantFrom(...list)));
    fc.assert(
      fc.property(files, fc.noShrink(profiles), (file, settings) => expectSafe(file, settings)),
      runs,
    );
  });

  test('with comments and line breaks between any tokens', () => {
    const { path, text } = OWN[0];
    const places = Array.from(text.matchAll(/[ (){}[\],;:=.]/g), ({ index }) => index);
    const filler = fc.constantFrom(
      '\n',
      '\n\n',
      '/* c */',
      ' // c\n',
      '\n// c\n',
      '\n  // c\n',
      '\n/** c */ ',
      '/*\n c */',
    );
    const edits = fc.array(fc.tuple(fc.constantFrom(...places), fc.nat(1), filler), {
      minLength: 6,
    });
    fc.assert(
      fc.property(edits, fc.noShrink(profiles), (list, settings) => {
        let changed = text;
        for (const [place, side, extra] of list.toSorted((a, b) => b[0] - a[0])) {
          const tried = changed.slice(0, place + side) + extra + changed.slice(place + side);
          if (parseSync(path, tried).errors.length === 0) changed = tried;
        }
        expectSafe({ path, text: changed }, settings);
      }),
      runs,
    );
  });
});

describe('the check before a write', () => {
  const differs = (a, b) =>
    firstDifference(parseSync('a.tsx', a), parseSync('a.tsx', b)) !== undefined;

  test.each([
    ['function f() { return a }', 'function f() { return\na }'],
    ['a\n++b', 'a++\nb'],
    ['a = `b\n c`', 'a = `b\nc`'],
    ['a = <b>c  d</b>', 'a = <b>c d</b>'],
    ['a = [b,,]', 'a = [b,]'],
    ['a = /b/g', 'a = /b/'],
    ['a() // b', 'a()'],
    ['a()', 'a() // b'],
    ['/* a */ /* b */', '/* b */ /* a */'],
    ['/** a */', '/* a */'],
  ])('tells %j from %j', (a, b) => expect(differs(a, b)).toBe(true));

  test('lets layout pass', () => {
    expect(differs('f(a,) // b c\n/* d e */', 'f( a )\n// b\n// c\n/*\n * d\n * e\n */')).toBe(
      false,
    );
  });

  test('refuses a layout that would be read otherwise', () => {
    // With a line break after it, TypeScript takes `<b>` for type arguments.
    const settings = {
      alignment_for_relational_operator: 49,
      wrap_before_relational_operator: false,
    };
    expect(() => format('x = a < b > c;', { settings })).toThrow('would change the program');
  });
});
