import { describe, expect, test } from 'vitest';
import { aspectWith, runFiles, weaveAndRun, weaveProject } from './project.ts';

const splitting = { weavesAspect: () => true };

/** Whether `f` runs its own body, as its stack shows. */
const probe = `function f(a) { return new Error().stack.split('\\n').filter((l) => l.includes('main.js')).length === 2; }`;

describe('the weaver reads around advice', () => {
  const shapes: [string, boolean][] = [
    ['(jp) => jp.proceed()', true],
    ['({ proceed, signature }) => (signature.name ? proceed() : 0)', true],
    ['function (jp) { if (jp.args[0] === 0) return 0; return jp.proceed(); }', true],
    ['named', true],
    ['(jp) => { for (const a of jp.args) try { note(a); } catch {} return jp.proceed(); }', true],
    ['(jp) => { const r = jp.proceed(); note(`${jp}`); return r; }', true],
    ['(jp) => { note(); try { return jp.proceed(); } finally { note(); } }', true],
    [
      '(jp) => { if (!jp.args[0]) return jp.proceed(); let r; try { r = jp.proceed(); } catch {} return r; }',
      true,
    ],
    ['(jp) => Boolean(jp.proceed())', true],
    ['(jp) => jp.proceed(1)', false],
    ['(jp) => { jp.proceed(); return jp.proceed(); }', false],
    ['(jp) => { try { note(); return jp.proceed(); } finally {} }', false],
    ['(jp) => { for (const _ of [1]) return jp.proceed(); }', false],
    ['(jp) => { const early = () => late; const late = jp.proceed(); return early(); }', false],
    ['(jp) => (() => jp.proceed())()', false],
    ['(jp) => named(jp)', false],
    ['(...all) => all[0].proceed()', false],
    ['function () { return arguments[0].proceed(); }', false],
    ['changing', false],
  ];

  test('and leaves the body in place only where that means the same', async () => {
    const members = shapes.map(([advice], i) => `m${i}: around('execution(f${i}(..))', ${advice})`);
    const prelude = `const note = () => {}; function named(jp) { return jp.proceed(); }
      let changing = (jp) => jp.proceed(); changing = (jp) => !!jp.proceed();`;
    const main = shapes.map((_, i) => `${probe.replace('f(', `f${i}(`)}\nconsole.log(f${i}(1));`);
    const files = {
      'a.aspect.js': aspectWith(members.join(), prelude),
      'main.js': main.join('\n'),
    };
    const lines = await weaveAndRun(files, splitting);
    expect(shapes.map(([advice], i) => [advice, lines[i] === 'true'])).toEqual(shapes);
    expect(await weaveAndRun(files, { ...splitting, inline: false })).toEqual(
      shapes.map(() => 'false'),
    );
  });

  test('but not that of an installed aspect, which may be upgraded', () => {
    const { output } = weaveProject({
      'node_modules/lib/a.aspect.js': aspectWith(
        `it: around('execution(f(..))', (jp) => jp.proceed())`,
      ),
      'main.js': probe,
    });
    expect(output['main.js']).toContain('"wrap"');
  });
});

test('any chain does in place what it does around an inner function', async () => {
  const advice = [
    `before(P, (jp) => { log('before', jp.args[0]); if (jp.args[0] === 'refuse') throw 'refused'; })`,
    `after(P, () => log('after'))`,
    `afterReturning(P, (jp, value) => { log('returned', value); if (value === 'bad') throw 'late'; })`,
    `afterThrowing(P, (jp, error) => log('threw', jp.signature.name, error))`,
    `around(P, (jp) => (jp.args[0] === 'skip' ? 'skipped' : jp.proceed()))`,
    `around(P, (jp) => { log('in'); try { return jp.proceed() + '!'; } catch (e) { return 'rescued ' + e; } finally { log('out'); } })`,
    `around(P + ' && args(number)', (jp) => { const r = jp.proceed(); return r + 1; })`,
  ];
  // Every order of every two, and of some three.
  const chains = advice.flatMap((a, i) =>
    advice.flatMap((b, j) => [
      [a, b],
      [a, b, advice[(i + 2 * j + 1) % advice.length]],
    ]),
  );
  const members = chains.flatMap((chain, i) =>
    chain.map((text, j) => `m${i}_${j}: ${text.replace('P', `'execution(f${i}(..))'`)}`),
  );
  const main = chains.map(
    (_, i) => `function f${i}(x) { if (x === 'throw') throw 'thrown'; return x; }
      for (const x of ['plain', 'throw', 'refuse', 'skip', 'bad', 1])
        try { console.log(${i}, f${i}(x)); } catch (e) { console.log(${i}, 'caught', e); }`,
  );
  const files = {
    'a.aspect.js': aspectWith(members.join(), 'const { log } = console;'),
    'main.js': main.join('\n'),
  };
  expect(weaveProject(files, splitting).output['main.js']).not.toContain('"wrap"');
  const general = await weaveAndRun(files, { inline: false });
  expect(general.length).toBeGreaterThan(chains.length * 6);
  expect(await weaveAndRun(files, splitting)).toEqual(general);
});

test('split advice still runs where the body cannot stay, and when it is called by hand', async () => {
  const lines = await weaveAndRun(
    {
      'a.aspect.ts': aspectWith(
        `it: around('execution(f(..)) || call(toFixed(..))', (jp: any): unknown => { const r = jp.proceed() as unknown; console.log(typeof r); return r; })`,
      ),
      'main.js': `import { A } from './a.aspect.js';
        async function f() { return (1).toFixed(); }
        console.log(await f(), A.it.run({ proceed: () => 5 }));`,
    },
    splitting,
  );
  expect(lines).toEqual(['string', 'object', 'number', '1 5']);
});

test('an aspect that was split where it lies weaves to the same bytes again', () => {
  const aspect = aspectWith(`it: around('execution(f(..))', (jp) => !jp.proceed())`);
  const files = { 'a.aspect.js': aspect, 'main.js': probe };
  const { output } = weaveProject(files, splitting);
  expect(output['a.aspect.js']).not.toBe(aspect);
  expect(weaveProject(output, splitting).output).toEqual(output);
});

test.each([
  ['(jp) => jp.proceed()'],
  ['(jp) => { depth++; try { return jp.proceed(); } finally { depth--; } }'],
])('recursion under %s goes at least a quarter as deep', async (advice) => {
  const files = {
    'a.aspect.js': aspectWith(`it: around('execution(down(..))', ${advice})`, 'let depth = 0;'),
    'main.js': `let reached = 0; function down(n) { reached = n; return 1 + down(n + 1); }
      try { down(0); } catch { console.log(reached); }`,
  };
  const [plain] = await runFiles(files);
  const [woven] = await weaveAndRun(files, splitting);
  expect(Number(woven) / Number(plain)).toBeGreaterThan(0.25);
});

test('a join point has the same keys at every call', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(
      `it: around('execution(add(..))', (jp) => (seen.add(Object.keys(jp).join()), { ...jp }.proceed()))`,
      `const seen = new Set(); process.on('exit', () => console.log(seen.size));`,
    ),
    'main.js': `function add(a, b) { return a + b; } let n = 0; while (n < 50000) n = add(n, 1); console.log(n);`,
  });
  expect(lines).toEqual(['50000', '1']);
});

test('a function inside code that runs again sees the new variables', async () => {
  const lines = await weaveAndRun({
    'a.aspect.js': aspectWith(`
      twice: around('execution(anonymous * *(..)) || staticinitialization(*)', (jp) => (jp.proceed(), jp.proceed())),
      pass: around('execution(which(..))', (jp) => jp.proceed(0))`),
    'main.js': `let runs = 0;
      (() => { const run = ++runs; function which() { return run; } console.log(which()); })();
      class K { static { const run = ++runs; function which() { return run; } console.log(which()); } }`,
  });
  expect(lines).toEqual(['1', '2', '3', '4']);
});

describe('woven code says so when its aspect has changed under it', () => {
  const lead = 'main.js was woven with another version of its aspects:';
  const reads = `${lead} some advice now reads more of its join point. Weave it again.`;
  const proceeds = `${lead} A.it now proceeds in another way. Weave it again.`;
  const last = `around(p, (jp) => jp.proceed())`;

  test.each([
    ['before(p, () => {})', '', `${lead} A has no member "it". Weave it again.`],
    [
      'before(p, () => {})',
      'it: around(p, () => {})',
      `${lead} A.it is now around advice. Weave it again.`,
    ],
    [
      'before(p, () => {})',
      'it: after(p, () => {})',
      `${lead} A.it is now after advice. Weave it again.`,
    ],
    ['before(p, () => {})', 'it: before(p, (jp) => jp.signature)', reads],
    ['before(p, (jp) => jp.kind)', 'it: before(p, (jp) => jp.args)', reads],
    [last, 'it: around(p, (jp) => [jp.proceed()])', proceeds],
    [last, 'it: around(p, (jp) => jp.proceed(1))', proceeds],
    [last, 'it: around(p, (jp) => { const r = jp.proceed(); return r; })', proceeds],
    [last, 'it: around(p, (jp) => { try { return jp.proceed(); } finally {} })', proceeds],
    [last, 'it: around(p, (jp) => (jp.proceed(), jp.proceed()))', proceeds],
    [
      'around(p, (jp) => !jp.proceed())',
      'it: around(p, (jp) => !jp.proceed())',
      expect.stringContaining('"inline": false'),
    ],
  ])('from %s to %s', async (woven, members, message) => {
    const prelude = `const p = 'execution(f())';`;
    const main = 'function f() {} try { f(); } catch (e) { console.log(e.message); }';
    const { output } = weaveProject(
      { 'a.aspect.js': aspectWith(`it: ${woven}`, prelude), 'main.js': main },
      splitting,
    );
    expect(await runFiles({ ...output, 'a.aspect.js': aspectWith(members, prelude) })).toEqual([
      message,
    ]);
  });
});
