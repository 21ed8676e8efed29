// No test here is timed. Each pattern is one that backtracking or doubling would never finish.
import fc from 'fast-check';
import picomatch from 'picomatch';
import { describe, expect, test } from 'vitest';
import { compileGlob } from '../src/pointcut/glob.ts';
import { namePattern } from '../src/pointcut/name-pattern.ts';
import { aspectWith, select, weaveAndRun, weaveProject } from './project.ts';

const seed = 12;
const word = (...letters) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 4 });
const joined = (part, ...separators) =>
  fc
    .tuple(part, fc.array(fc.tuple(fc.constantFrom(...separators), part), { maxLength: 4 }))
    .map((parts) => parts.flat(2).join(''));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const long = 'a'.repeat(80);
const files = { 'main.ts': `export function ${long}() {} export function save(n: number) {}` };
const errorsOf = (members, prelude = '') =>
  weaveProject({ ...files, 'a.aspect.ts': aspectWith(members, prelude) })
    .problems.filter(({ severity }) => severity === 'error')
    .map(({ message, notes }) => `${message}. ${notes[0]}`);
const advice = (pointcut) => `it: before(${JSON.stringify(pointcut)}, () => {})`;

describe('names', () => {
  const byBacktracking = (text) => {
    const parts = { '..': '\\.(?:[^.]+\\.)*', '.': '\\.', $: '\\$' };
    return new RegExp(`^${text.replaceAll(/\.\.|\.|\$|\*+/g, (p) => parts[p] ?? '[^.]*')}$`, 'u');
  };

  test('match as the plain regular expression does', () => {
    const patterns = joined(word('a', '1', '$', '*', '*', '*'), '.', '..').filter((p) => p !== '*');
    const names = fc.array(joined(word('a', 'a', '1', '$', '𝒳'), '.'), { minLength: 10 });
    let matches = 0;
    const property = fc.property(patterns, names, (text, candidates) => {
      // As the runtime compiles it.
      const compiled = new RegExp(namePattern(text, undefined).regexp.source, 'u');
      const plain = byBacktracking(text);
      const expected = candidates.filter((name) => plain.test(name));
      matches += expected.length;
      expect(candidates.filter((name) => compiled.test(name))).toEqual(expected);
    });
    fc.assert(property, { seed, numRuns: 2000 });
    expect(matches).toBeGreaterThan(500);
  });

  test('".." passes over a folder with dots in a row', () => {
    const routes = { 'routes/[...slug]/page.ts': 'export function load() {}' };
    expect(select('execution(* routes..*(..))', routes)).toHaveLength(1);
  });

  test('may hold any number of wildcards', () => {
    expect(select(`execution(* ${'*a'.repeat(30)}*b(..))`, files)).toEqual([]);
    expect(select(`execution(* ${'*a'.repeat(30)}*(..))`, files)).toHaveLength(1);
    const deep = { [`${'a/'.repeat(60)}m.ts`]: 'export class C { m() {} }' };
    expect(select(`execution(* ${'*a*..'.repeat(25)}D.m())`, deep)).toEqual([]);
    expect(select(`execution(* ${'*a*..'.repeat(25)}C.m())`, deep)).toHaveLength(1);
  });
});

describe('globs', () => {
  test('match as picomatch does', () => {
    const name = word('a', 'b', '*', '*', '?', '{a,b}', '{a,{b,ab}}', '{a..c}').filter(
      (text) => !text.includes('**'),
    );
    const globs = joined(fc.oneof(name, fc.constantFrom('*', '**')), '/');
    const paths = fc.array(joined(word('a', 'b'), '/'), { minLength: 10 });
    let matches = 0;
    const property = fc.property(globs, paths, (glob, candidates) => {
      const isMatch = compileGlob(glob);
      fc.pre(isMatch !== undefined);
      const reference = picomatch(glob, { dot: true });
      const expected = candidates.filter((path) => reference(path));
      matches += expected.length;
      expect(candidates.filter(isMatch)).toEqual(expected);
    });
    fc.assert(property, { seed, numRuns: 1000 });
    expect(matches).toBeGreaterThan(500);
  });

  test.each([
    [`file("**/${'*a'.repeat(30)}*b.ts")`, 0],
    [`file("${'**/a/'.repeat(20)}b.ts")`, 0],
    [`file("${'**/a/'.repeat(20)}${'*a'.repeat(30)}.ts")`, 1],
    ['file("**.ts")', 1],
    [`package("${'*a'.repeat(30)}*b")`, 0],
    [`package("${'*a'.repeat(30)}")`, 1],
    ['package("!(pg|mysql)")', 1],
  ])('%s', (place, count) => {
    const project = { [`node_modules/${long}/${'a/'.repeat(60)}${long}.ts`]: 'function f() {}' };
    expect(select(`execution(* f()) && ${place}`, project)).toHaveLength(count);
  });
});

describe('the parser', () => {
  const nest = (depth, wrap, core) => times(depth, () => 0).reduce(wrap, core);

  test.each([
    ['a return type', (inner) => `hasmethod((${inner}) m())`],
    ['a declaring type', (inner) => `hasmethod(* (${inner}).m())`],
    ['a field', (inner) => `hasfield(A<${inner}> f)`],
  ])('reads patterns nested in %s once', (_, wrap) => {
    expect(errorsOf(advice(`within(${nest(40, wrap, 'A')})`))).toEqual([]);
    expect(errorsOf(advice(`within(${nest(40, wrap, 'A B')})`))).toEqual([
      expect.stringContaining('but found "B"'),
    ]);
  });

  const doubling = (use) =>
    `const p0 = pointcut('args(number)');
    ${times(60, (n) => `const p${n + 1} = pointcut(\`${use(n)} || ${use(n)}\`);`).join('\n')}`;
  const chain = times(300, (n) => `const q${n} = 'q${n + 1}()';`).join('\n');

  test.each([
    ['p60()', doubling((n) => `p${n}()`), 'longer than 100000 characters. A named pointcut counts'],
    ['p60()', doubling((n) => `\${p${n}}`), 'It is longer than 1000000 characters'],
    ['q0()', chain, 'nests more than 200 deep'],
    [`within(${'@a '.repeat(9000)}A)`, '', 'nests more than 200 deep'],
    [`args(A${'[]'.repeat(9000)})`, '', 'more than 8 dimensions'],
    [`within(${'a*'.repeat(40_000)})`, '', 'name is longer than 1000 characters'],
    [`file("${'{a,b}'.repeat(40)}")`, '', 'more than 1000 alternatives'],
    ['package("+(a|aa)b")', '', 'could take too long to match. Keep to *, ?'],
  ])('refuses what is past a limit (%#)', (pointcut, prelude, message) => {
    expect(errorsOf(advice(pointcut), prelude)).toEqual([expect.stringContaining(message)]);
  });
});

describe('woven code', () => {
  const run = (pointcuts, main) => {
    const members = pointcuts.map(
      (pointcut, n) => `m${n}: before('${pointcut}', (jp) => console.log(${n}, jp.args.length))`,
    );
    const options = { lint: { 'unknown-type': 'ignore' } };
    return weaveAndRun({ 'main.ts': main, 'a.aspect.ts': aspectWith(members.join()) }, options);
  };

  test('tests long chains, many gaps and many stars', async () => {
    const lines = await run(
      [
        `execution(f(..)) && (${'args(null)||'.repeat(8000)}args(string))`,
        `execution(f(..)) && args(${'.., number, '.repeat(20)}.., string)`,
        `execution(f(..)) && args(${'*a'.repeat(30)}*b)`,
      ],
      `function f(...all) {} class ${long} {} class ${long}b {}
      const numbers = Array(80).fill(1);
      f('s'); f(...numbers); f(...numbers, 's'); f(new ${long}()); f(new ${long}b());`,
    );
    expect(lines).toEqual(['0 1', '1 81', '2 1']);
  });

  test('matches every short list of arguments as a regular expression would', async () => {
    const lists = (items, length) =>
      length === 0
        ? [[]]
        : [[], ...lists(items, length - 1).flatMap((l) => items.map((i) => [i, ...l]))];
    const patterns = lists(['..', 'number', 'string'], 4);
    const calls = lists(['n', 's'], 4).map((list) => list.join(''));
    const members = patterns.map(
      (list, n) => `m${n}: before('execution(f(..)) && args(${list})', () => console.log(${n}))`,
    );
    const main = `function f(...all) {}
      for (const call of ${JSON.stringify(calls)}) {
        console.log('call', call);
        f(...[...call].map((letter) => (letter === 'n' ? 1 : 's')));
      }`;
    const regexps = patterns.map(
      (list) => new RegExp(`^${list.map((item) => (item === '..' ? '.*' : item[0])).join('')}$`),
    );
    expect(
      await weaveAndRun({ 'main.ts': main, 'a.aspect.ts': aspectWith(members.join()) }),
    ).toEqual(
      calls.flatMap((call) => [
        `call ${call}`,
        ...regexps.flatMap((regexp, n) => (regexp.test(call) ? `${n}` : [])),
      ]),
    );
  });
});
