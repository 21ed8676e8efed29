import { expect, test } from 'vitest';
import { BLANK_LINES } from '../../src/options/blank-lines.ts';
import { COMMENTS } from '../../src/options/comments.ts';
import { INDENTATION } from '../../src/options/indentation.ts';
import { BRACES, NEW_LINES } from '../../src/options/lines.ts';
import { reasonForNoEffect } from '../../src/options/no-effect.ts';
import { OLDER_KEYS } from '../../src/options/older-keys.ts';
import { SPACES } from '../../src/options/spaces.ts';
import { OPTIONS } from '../../src/options/table.ts';
import { WRAPPING } from '../../src/options/wrapping.ts';
import { DEFAULTS, readFixture } from '../fixture.ts';

const code = (text) => `\`${text}\``;
const choicesOf = (key) =>
  OPTIONS[key].takes.replace('one of ', '').split(', ').map(code).join(', ');

/** As oxfmt writes one. */
function table(...rows) {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

const SECTIONS = [
  [
    'Indentation',
    INDENTATION,
    `${code('tabulation.char')} is one of ${choicesOf('tabulation.char')}.`,
  ],
  [
    'Braces and parentheses',
    BRACES,
    `Braces take ${choicesOf('brace_position_for_block')}.\n\nParentheses take ${choicesOf('parentheses_positions_in_annotation')}.`,
  ],
  [
    'New lines',
    NEW_LINES,
    `The options whose default is ${code('one_line_never')} take ${choicesOf('keep_code_block_on_one_line')}.`,
  ],
  [
    'Blank lines',
    BLANK_LINES,
    'A number is the least that a place gets. `-1` asks for none at all, `-2` for exactly one, and so on.',
  ],
  [
    'Wrapping',
    WRAPPING,
    `An ${code('alignment_for_')} value is one of these policies, plus 1 to wrap even where the line fits, plus 2\nto line up on a column or 4 to indent by one level.\n\n` +
      table(
        ['Value', 'When a line is too long'],
        ['0', 'Do not wrap'],
        ['16', 'Wrap where needed'],
        ['32', 'Wrap before the first item, and then where needed'],
        ['48', 'Give each item a line'],
        ['64', 'The same, and indent all but the first further'],
        ['80', 'Give each item but the first a line'],
      ),
  ],
  ['Comments', COMMENTS, '[Formatting](formatter.md#comments) says which comments are left alone.'],
  [
    'Spaces',
    SPACES,
    '`␣` marks the space. Two tokens have one between them if either asks for it.',
  ],
];

function page() {
  const manual = readFixture('manual-keys.txt').trim().split('\n');
  const isHonoured = (key) => key in OPTIONS || key in OLDER_KEYS;
  const idle = [...new Set([...manual, ...Object.keys(DEFAULTS)])]
    .filter((key) => !isHonoured(key))
    .sort();
  const older = Object.entries(OLDER_KEYS).map(
    ([key, { heirs }]) => `- ${code(key)}: ${heirs.map(code).join(', ')}`,
  );
  return [
    '# Formatter options',
    '<!-- Generated from packages/formatter/src/options: npx vitest run formatter/test/options/page --update -->',
    `What each of Eclipse's options does when [${code('penweave format')}](formatter.md) applies it to TypeScript. Keys
are shown without ${code('org.eclipse.jdt.core.formatter.')}, and ${code('true')} and ${code('false')} may be written ${code('insert')}
and ${code('do not insert')}.`,
    `Of the ${manual.length} options in JDT's manual, ${manual.filter(isHonoured).length} have an effect. The tables also have those that came
later, up to JDT 3.32, and those of Eclipse's JavaScript tools for object literals and ${code('function')}.
An ${code('objlit')} option that is left out follows its ${code('array')} twin.`,
    ...SECTIONS.flatMap(([title, options, note]) => [
      `## ${title}`,
      note,
      table(
        ['Option', 'Default', 'Effect'],
        ...Object.entries(options).map(([key, { value, effect }]) => [
          code(key),
          code(value),
          effect,
        ]),
      ),
    ]),
    '## Keys that set others',
    'Later versions of Eclipse split these. Each sets those of its heirs that the profile leaves out.',
    older.join('\n'),
    '## Options without effect',
    table(['Option', 'Reason'], ...idle.map((key) => [code(key), reasonForNoEffect(key)])),
  ].join('\n\n');
}

test('the page of options is that of the table', async () => {
  expect(Object.assign({}, ...SECTIONS.map(([, options]) => options))).toEqual(OPTIONS);
  await expect(`${page()}\n`).toMatchFileSnapshot('../../../../docs/format-options.md');
});
