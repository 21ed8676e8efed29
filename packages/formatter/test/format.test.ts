import { describe, expect, test } from 'vitest';
import { format } from '../src/index.ts';
import { fixture, readFixture } from './fixture.ts';

const ONE_LINE = { keep_method_body_on_one_line: 'one_line_always' };

test.each(['syntax.ts', 'syntax.tsx'])('formats all the syntax of %s', async (path) => {
  const result = format(readFixture(`${path}.txt`), { path });
  await expect(result).toMatchFileSnapshot(fixture(`${path}.snap.txt`));
});

describe('line breaks that carry meaning', () => {
  test.each([
    ['function f() { return\na }', ONE_LINE, 'function f() {\n\treturn\n\ta\n}'],
    ['function f() { a\nb }', ONE_LINE, 'function f() {\n\ta\n\tb\n}'],
    [
      'function f() { a = () => {}\nb }',
      { ...ONE_LINE, keep_lambda_body_block_on_one_line: 'one_line_always' },
      'function f() {\n\ta = () => {}\n\tb\n}',
    ],
    [
      'function f() { return { a } }',
      { brace_position_for_array_initializer: 'next_line' },
      'function f() {\n\treturn { a }\n}',
    ],
    ['a\n++b', {}, 'a\n++b'],
    ['do a\nwhile (b)', { keep_simple_do_while_body_on_same_line: true }, 'do a\nwhile (b)'],
    [
      'throw /* a comment that is too long for one line */ a',
      { 'comment.line_length': 30 },
      'throw /* a comment that is too long for one line */ a',
    ],
  ])('%j', (code, settings, expected) => expect(format(code, { settings })).toBe(expected));
});

test('keeps the spaces without which tokens would merge', () => {
  const settings = {
    insert_space_before_binary_operator: false,
    insert_space_after_binary_operator: false,
  };
  expect(format('a + +b - -c / /d/ in e;', { settings })).toBe('a+ +b- -c/ /d/ in e;');
});

describe('line ends', () => {
  test.each(['\n', '\r\n', '\r'])('%j is kept, in comments too', (end) => {
    const lines = (...all) => all.join(end);
    expect(format(lines('if(a){', '/*', 'b', '*/', 'c}', ''))).toBe(
      lines('if (a) {', '\t/*', '\t * b', '\t */', '\tc', '}', ''),
    );
  });

  test("a mixed file gets its most common one, but a template's stay", () => {
    expect(format('a\r\nb\r\nc\r\nd\ne = `\n`')).toBe('a\r\nb\r\nc\r\nd\r\ne = `\n`');
  });

  test('a byte order mark is kept', () => expect(format('\uFEFFa=1')).toBe('\uFEFFa = 1'));
  test.each(['', '// a\n', '/* a */'])('%j stays', (text) => expect(format(text)).toBe(text));
});

describe('a range', () => {
  const text = 'a( 1 );\nif(b){\n      c( 2 );d( 3 );\n   e( 4 );\n}\n';
  const at = (part) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length });

  test('formats the lines that it touches, and no others', () => {
    expect(format(text, { range: at('d(') })).toBe(
      'a( 1 );\nif(b){\n\tc(2);\n\td(3);\n   e( 4 );\n}\n',
    );
    expect(format(text, { range: at('a( 1 );\n') })).toBe(text.replace('a( 1 )', 'a(1)'));
  });

  test('may be empty', () => {
    expect(format(text, { range: { start: 0, end: 0 } })).toBe(text.replace('a( 1 )', 'a(1)'));
  });

  test('must lie in the text', () => {
    expect(() => format('a', { range: { start: 0, end: 2 } })).toThrow('not within the text');
  });
});

describe('comments', () => {
  const settings = { 'comment.line_length': 30, lineSplit: 40 };

  test.each([
    '// eslint-disable-next-line no-console, no-alert, no-debugger\n\ta()',
    '/// <reference path="a-long-name-that-would-be-wrapped.d.ts" />\n\ta()',
    '/*#__PURE__*/a()',
    '/*! Licence    text that would be wrapped */\n\ta()',
    '// @ts-expect-error\n\tcall(aaaaaaaaaaaaaaaaaaaa, bbbbbbbbbbbbbbbbbbbbbbbb)',
    'call(aaaaaaaaaaaaaaaaaaaa, bbbbbbbbbbbbbbbbbbbbbbbb) // eslint-disable-line',
    '/**\n\t * ```\n\t * keep   this\n\t *\n\t * @as it is\n\t * ```\n\t */\n\ta()',
    '/**\n\t * @typedef {{\n\t *   a: 1\n\t * }} A\n\t */\n\ta()',
    '/**\n\t * ```ts\n\t * not ( code\n\t * ```\n\t */\n\ta()',
  ])('%j is left alone', (lines) => {
    const text = `{\n\t${lines}\n}`;
    expect(format(text, { settings })).toBe(text);
  });

  test('wrapping makes no tag or list item', () => {
    expect(
      format('a;\n/**\n * Write to the user named at @home or to all of us at - one\n */', {
        settings,
      }),
    ).toBe('a;\n/**\n * Write to the user named\n * at @home or to all of us\n * at - one\n */');
  });

  test('a trailing one wraps below itself, and stays so', () => {
    const result = format('call(); // one two three four five six\nb();', { settings });
    expect(result).toBe('call(); // one two three four five six\nb();');
    const wrapped = format('call(); // one two three four five six seven\nb();', { settings });
    expect(wrapped).toBe('call(); // one two three four five six\n\t\t// seven\nb();');
  });
});

describe('bad input', () => {
  test('a syntax error has its place', () => {
    expect(() => format('a(;', { path: 'a.js' })).toThrow(
      expect.objectContaining({
        problems: [
          expect.objectContaining({ id: 'syntax-error', span: { path: 'a.js', start: 2, end: 3 } }),
        ],
      }),
    );
  });

  test.each([
    [{ linesplit: 80 }, 'Did you mean "lineSplit"'],
    [{ lineSplit: 'wide' }, '"lineSplit" cannot be "wide". It takes a whole number'],
    [{ brace_position_for_block: 'below' }, 'one of end_of_line, next_line'],
    [
      { insert_new_line_in_empty_block: 'no' },
      '"insert_new_line_in_empty_block" cannot be "no". It takes true, false',
    ],
    [{ insert_space_before_colon_in_assert: true }, 'TypeScript has no `assert` statement'],
  ])('%j is refused', (settings, message) =>
    expect(() => format('a', { settings })).toThrow(message),
  );

  test('a very long list and a very long chain are wrapped', () => {
    const list = `a = [${'123, '.repeat(20_000)}1];`;
    const chain = `a = b${' + c'.repeat(1500)};`;
    for (const line of format(list + chain).split('\n'))
      expect(line.replaceAll('\t', '    ').length).toBeLessThanOrEqual(120);
  });
});
