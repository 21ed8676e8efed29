import { relative, sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { route } from '../../src/files/paths.ts';

test("a route is Node's relative path, however the two ends are spelled", () => {
  const tail = fc
    .array(fc.constantFrom('a', 'ab', '.a', '..a', '.', '..', ''), { maxLength: 4 })
    .map((names) => names.map((name) => sep + name).join(''));
  const agrees = fc.property(tail, tail, tail, (shared, from, to) => {
    const [start, end] = [`${sep}r${shared}${from}`, `${sep}r${shared}${to}`];
    expect(route(start, end)).toBe(relative(start, end).replaceAll(sep, '/'));
  });
  fc.assert(agrees, { seed: 3, numRuns: 2000 });
});
