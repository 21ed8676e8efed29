import { readFileSync } from 'node:fs';
import { diffLines } from 'diff';
import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.ts';
import { reasonForNoEffect } from '../../src/options/no-effect.ts';
import { OLDER_KEYS } from '../../src/options/older-keys.ts';
import { SPACES } from '../../src/options/spaces.ts';
import { OPTIONS } from '../../src/options/table.ts';
import { DEFAULTS, fixture } from '../fixture.ts';
import { SAMPLES } from './samples.ts';

/** The whitespace before each character that is none. */
const gapsOf = (text) => Array.from(text.matchAll(/(\s*)\S/g), (found) => found[1]);

test.each(Object.entries(SPACES))(
  '%s puts a space where its example has one, and nowhere else',
  (key, { effect }) => {
    const example = effect.slice(1, -1);
    const code = example.replaceAll('␣', '');
    // A space is there if either neighbour asks for it, and `=` would.
    const base = { insert_space_after_assignment_operator: !key.includes('brace_in_array') };
    const gaps = (value) => gapsOf(format(code, { settings: { ...base, [key]: value } }));
    const marked = Array.from(example.matchAll(/([\s␣]*)[^\s␣]/g), (found) =>
      found[1].includes('␣'),
    );
    const tight = gaps('do not insert');
    expect(marked).toContain(true);
    expect(tight.filter((gap, i) => marked[i] && gap !== '')).toEqual([]);
    expect(gaps('insert')).toEqual(tight.map((gap, i) => (marked[i] ? ' ' : gap)));
  },
);

test('each other option changes its sample as recorded', async () => {
  const show = (text, sign) =>
    text
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => `${sign} ${line.replaceAll('\t', '→   ')}`.trimEnd());
  const lines = SAMPLES.flatMap(({ code, base = {}, tries }) =>
    Object.entries(tries).flatMap(([key, values]) =>
      values.flatMap((value) => {
        const before = format(code, { settings: base });
        const after = format(code, { settings: { ...base, [key]: value } });
        expect(after, `${key}=${value}`).not.toBe(before);
        const parts = diffLines(before, after);
        const shown = parts.flatMap((part) =>
          show(part.value, part.added ? '+' : part.removed ? '-' : ' '),
        );
        return [`# ${key}=${value}`, ...shown];
      }),
    ),
  );
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('../fixtures/options.snap.txt');
});

test('no option is without such a test', () => {
  const tried = new Set(SAMPLES.flatMap(({ tries }) => Object.keys(tries)));
  expect(Object.keys(OPTIONS).filter((key) => !tried.has(key) && !(key in SPACES))).toEqual([]);
});

describe('older keys', () => {
  const narrow = { lineSplit: 12 };
  test.each([
    ['alignment_for_binary_expression', 49, 'a + b;', 'a\n\t\t+ b;', {}],
    [
      'wrap_before_binary_operator',
      false,
      'aaaaaa && bbbbbb;',
      'aaaaaa &&\n\t\tbbbbbb;',
      { lineSplit: 16 },
    ],
    ['insert_space_before_binary_operator', false, 'a < b * c;', 'a< b* c;', {}],
    ['insert_space_after_binary_operator', false, 'a < b * c;', 'a <b *c;', {}],
    ['insert_space_after_unary_operator', true, '!a;', '! a;', {}],
    [
      'insert_new_line_in_empty_anonymous_type_declaration',
      false,
      'a = class {};',
      'a = class {};',
      {},
    ],
    ['insert_new_line_in_empty_block', false, 'if (a) {}', 'if (a) {}', {}],
    ['insert_new_line_in_empty_enum_declaration', false, 'enum A {}', 'enum A {}', {}],
    ['insert_new_line_in_empty_method_body', false, 'function f() {}', 'function f() {}', narrow],
    ['insert_new_line_in_empty_type_declaration', false, 'class A {}', 'class A {}', {}],
    [
      'insert_new_line_after_annotation_on_member',
      false,
      '@A @B class C {}',
      '@A @B class C {\n}',
      {},
    ],
    ['insert_new_line_after_annotation', false, '@A @B class C {}', '@A @B class C {\n}', {}],
    ['comment.format_comments', false, 'a(); //b', 'a(); //b', {}],
    [
      'comment.clear_blank_lines',
      true,
      'a();\n/*\n * b\n *\n * c\n */',
      'a();\n/*\n * b c\n */',
      {},
    ],
  ])('%s', (key, value, code, expected, base) => {
    expect(format(code, { settings: { ...base, [key]: value } })).toBe(expected);
    expect(format(code, { settings: base })).not.toBe(expected);
  });

  test('give way to the keys that replaced them', () => {
    const settings = {
      insert_space_before_binary_operator: false,
      insert_space_before_additive_operator: true,
    };
    expect(format('a + b * c;', { settings })).toBe('a + b* c;');
  });
});

test("the defaults are Eclipse's", () => {
  const ours = Object.keys(DEFAULTS).filter((key) => key in OPTIONS);
  expect(ours.length).toBeGreaterThan(300);
  expect(ours.filter((key) => OPTIONS[key].read(DEFAULTS[key]) !== OPTIONS[key].value)).toEqual([]);
});

test("each of Eclipse's options has an effect or a reason for none, and 232 of the manual's have one", () => {
  const manual = readFileSync(fixture('manual-keys.txt'), 'utf8').trim().split('\n');
  const isHonoured = (key) => key in OPTIONS || key in OLDER_KEYS;
  const all = [...manual, ...Object.keys(DEFAULTS)];
  expect(all.filter((key) => !isHonoured(key) && !reasonForNoEffect(key))).toEqual([]);
  expect([manual.filter(isHonoured).length, manual.length]).toEqual([232, 278]);
});
