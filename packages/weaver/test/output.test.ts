import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transformSync } from 'oxc-transform';
import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { api, aspectWith, runFiles, weaveProject } from './project.ts';

const saying = (name, pointcut = 'execution(* *(..))') =>
  `${api} export const ${name} = aspect({ it: around('${pointcut}', (jp) => (console.log('${name}', jp.signature.name), jp.proceed())) });`;

const weave = (text, aspects, options = {}, name = 'main.js') => {
  const { results, problems } = weaveProject({ [name]: text, ...aspects }, options);
  return { ...results[name], problems };
};

test('a file with no match comes out byte for byte', () => {
  const text = '\uFEFF// é\r\nexport function   f( ) { }\r\n\t';
  expect(weave(text, { 'a.aspect.js': saying('A', 'execution(g())') })).toMatchObject({
    code: text,
    changed: false,
    imports: [],
  });
});

test('a syntax error is a problem, and the text comes back as it was', () => {
  const result = weave('const é = 1;\nfunction f( {', { 'a.aspect.js': saying('A') });
  expect(result).toMatchObject({ code: 'const é = 1;\nfunction f( {', changed: false });
  expect(result.problems[0]).toMatchObject({
    id: 'syntax-error',
    severity: 'error',
    file: 'main.js',
  });
});

test('a tree too deep for the stack is a problem, not a crash', () => {
  const deep = (terms) =>
    weave(`function f() { return ${'1+'.repeat(terms)}1 }`, { 'a.aspect.js': saying('A') });
  expect(deep(2000)).toMatchObject({ changed: true, problems: [] });
  expect(deep(15_000).problems[0]).toMatchObject({ id: 'nesting-too-deep' });
});

describe('source maps', () => {
  const text = `const émoji = '😀';\nclass K {\n  m({ a }) { return new Error(a.b?.c(marker1)); }\n}\nconst f = (x) => marker2 + x.y++;\n`;

  test('lead every original word back to its place, and no line moves', () => {
    const everything =
      'execution(* *(..)) || call(* *(..)) || call(new(..)) || get(* *) || set(* *)';
    const { code, map } = weave(text, { 'a.aspect.js': saying('A', everything) });
    const position = (source, word) => {
      const line = source.split('\n').findIndex((candidate) => candidate.includes(word));
      return { line: line + 1, column: source.split('\n')[line].indexOf(word) };
    };
    for (const word of ['émoji', 'marker1', 'marker2']) {
      expect(originalPositionFor(new TraceMap(map), position(code, word))).toMatchObject(
        position(text, word),
      );
      expect(position(code, word).line).toBe(position(text, word).line);
    }
  });

  test('need not move a line for parameters that are written twice', async () => {
    const lines = [
      'class A extends Object {',
      '  constructor({',
      '    a, // the first',
      '    b = 2,',
      '  }, c = [',
      '    3,',
      '  ]) { super(); console.log(a, b, c); }',
      '}',
      'function* g(text = `x',
      'y`) { yield text; }',
      'new A({ a: 1 }); console.log(JSON.stringify([...g()]));',
    ];
    const aspects = {
      'a.aspect.js': aspectWith(
        `it: around('execution(new(..)) || execution(g(..))', (jp) => jp.proceed(...jp.args, undefined))`,
      ),
    };
    const { code } = weave(lines.join('\n'), aspects);
    expect(code.split('\n')[7]).toBe('}');
    expect(await runFiles({ ...aspects, 'main.js': code })).toEqual(['1 2 [ 3 ]', '["x\\ny"]']);
  });

  test('give a stack trace the original name, line and column', async () => {
    const aspect = aspectWith(`it: around('execution(* *(..))', (jp) => jp.proceed())`);
    const { code, map } = weave(
      `class K {\n  fail() { const inner = () => { throw new Error(); }; inner(); }\n}\nnew K().fail();`,
      { 'a.aspect.js': aspect },
    );
    const dir = createFolder({
      'package.json': { type: 'module' },
      'a.aspect.js': aspect,
      'main.js': `${code}//# sourceMappingURL=main.js.map`,
      'main.js.map': { ...map, sources: ['source.js'] },
    });
    linkPackages(dir, ['@penweave/aspect']);
    const { stderr } = await runNode(
      ['--enable-source-maps', '--stack-trace-limit=40', 'main.js'],
      { cwd: dir },
    );
    expect(stderr).toMatch(/at (K\.)?inner \(.*source\.js:2:40\)/);
    expect(stderr).toMatch(/at K\.fail \(.*source\.js:2:56\)/);
  });
});

describe('weaving twice', () => {
  const text = `#!/usr/bin/env node\nfunction F() { console.log(new.target === F, 'é'); }\nnew F();\n//# sourceMappingURL=main.js.map\n`;
  const first = { 'first.aspect.js': saying('First', 'execution(* *(..)) || call(new(..))') };
  const second = { 'second.aspect.js': saying('Second') };
  const once = weave(text, first).code;

  test('gives the same bytes as weaving once', () => {
    expect(weave(once, first)).toMatchObject({
      code: once,
      changed: false,
      original: text,
      problems: [],
    });
    expect(once).toMatch(/\n\/\/# sourceMappingURL=main\.js\.map\n$/);
  });

  test('with other aspects replaces the old weave, and with none takes it out', () => {
    expect(weave(once, second).code).toBe(weave(text, second).code);
    expect(weave(once, {})).toMatchObject({ code: text, changed: true });
  });

  test('does not mind a new source map comment', () => {
    const remapped = (code) => code.replace('main.js.map\n', 'other.map');
    expect(weave(remapped(once), second).code).toBe(weave(remapped(text), second).code);
  });

  const tools = [
    ['edited', (code) => code.replace("'é'", "'edited'"), 'true edited'],
    ['added to', (code) => `${code}console.log('added');`, 'true é,added'],
    [
      'reprinted',
      (code) => transformSync('main.js', code.replace(/\/\/# penweave.*/, '')).code,
      'true é',
    ],
  ];

  test.each(tools)(
    'refuses a file that another tool has %s, and points to overWeaving',
    (_, change) => {
      const result = weave(change(once), second);
      expect(result).toMatchObject({ code: change(once), changed: false });
      expect(result.problems[0]).toMatchObject({ id: 'woven-file-changed', severity: 'error' });
      expect(result.problems[0].notes.join()).toContain('overWeaving');
    },
  );

  test.each(tools)(
    'with overWeaving keeps what a tool has %s, and applies no aspect twice',
    async (_, change, printed) => {
      const aspects = { ...first, ...second };
      const { code, problems } = weave(change(once), aspects, { overWeaving: true });
      expect(problems).toEqual([]);
      expect(await runFiles({ ...aspects, 'main.js': code })).toEqual([
        'First constructor',
        'Second F',
        'First F',
        ...printed.split(','),
      ]);
      expect(weave(code, aspects, { overWeaving: true }).code).toBe(code);
    },
  );

  test.each(['esnext', 'es2018'])(
    'recognises what was compiled from woven TypeScript to %s',
    async (target) => {
      const aspects = { ...second, 'third.aspect.js': saying('Third') };
      const typescript = weave(
        'export function f(n: number) {}\nf(1);',
        aspects,
        {},
        'main.ts',
      ).code;
      const compiled = transformSync('main.ts', typescript, { target }).code;
      const again = weave(compiled, aspects);
      expect(again).toMatchObject({
        code: compiled,
        problems: [{ id: 'already-woven', message: 'main.js already holds Second, Third' }],
      });
      const more = { ...aspects, 'fourth.aspect.js': saying('Fourth') };
      expect(await runFiles({ ...more, 'main.js': weave(compiled, more).code })).toEqual([
        'Fourth f',
        'Second f',
        'Third f',
      ]);
    },
  );

  test('refuses a format from the future', () => {
    const { problems } = weave(once.replace('penweave=2', 'penweave=3'), second);
    expect(problems[0].message).toContain('format 3');
  });
});
