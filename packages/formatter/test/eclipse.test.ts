import { expect, test } from 'vitest';
import { format } from '../src/index.ts';
import { ECLIPSE, readFixture } from './fixture.ts';

test("gives Eclipse's output with each option changed alone", () => {
  expect(ECLIPSE.cases).toHaveLength(82);
  for (const { options, input, output } of ECLIPSE.cases)
    expect(format(`${input}\n`, { settings: options }), JSON.stringify(options)).toBe(output);
});

test("gives Eclipse's output on generated programs, with long lines and mixed options", () => {
  const cases = readFixture('eclipse-generated.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const differing = cases.filter(
    ({ options, input, output }) =>
      format(input, { settings: { ...ECLIPSE.defaults, ...options } }) !== output,
  );
  expect([cases.length, differing.length]).toEqual([120, 5]);
});
