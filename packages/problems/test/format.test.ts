import { join } from 'node:path';
import { formatProblem, locateProblems } from '@penweave/problems';
import { expect, test } from 'vitest';

function show(text, at, options = {}) {
  const start = text.indexOf(at);
  const span = { path: join(process.cwd(), 'src/a.ts'), start, end: start + at.length };
  const [problem] = locateProblems(
    [{ id: 'x', severity: 'warning', message: 'Odd', span, notes: ['Mend it.'] }],
    () => text,
  );
  return formatProblem(problem, options);
}

test.each([
  ['tabs and CRLF', 'a\r\n\tb(bad)\r\n', 'bad', '2:4', '  b(bad)', '    ^^^'],
  ['wide characters', 'x\n"日本😀" + bad', 'bad', '2:10', '"日本😀" + bad', '           ^^^'],
  ['a span of several lines', '\nf({\n})', '{\n}', '2:3', 'f({', '  ^'],
  ['control characters', '\n\u001B[2J bad', 'bad', '2:6', '\uFFFD[2J bad', '     ^^^'],
])('the marks stand under the fault with %s', (_, text, at, place, line, marks) => {
  expect(show(text, at)).toBe(
    `warning[x]: Odd\n  src/a.ts:${place}\n  2 │ ${line}\n    │ ${marks}\n  Mend it.`,
  );
});

test('a minified line is cut down to what is around the fault', () => {
  const [, place, line, marks] = show(`${'a,'.repeat(5000)}bad${',a'.repeat(5000)}`, 'bad').split(
    '\n',
  );
  expect(place).toBe('  src/a.ts:1:10001');
  expect(line.length).toBeLessThan(200);
  expect(line.indexOf('bad')).toBe(marks.indexOf('^^^'));
});

test('the Emacs style is one line and its notes, and colour comes only on request', () => {
  expect(show('bad', 'bad', { style: 'emacs' })).toBe('src/a.ts:1:1: warning: Odd [x]\n  Mend it.');
  expect(show('bad', 'bad', { color: true })).toContain('\u001B[33mwarning[x]');
});
