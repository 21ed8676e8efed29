import { decode, encode } from '@jridgewell/sourcemap-codec';
import { createWeaver } from '@penweave/weaver';
import { expect, test } from 'vitest';
import { EditedText } from '../../src/source-maps/edited-text.ts';

const ASPECT = `import { around, aspect } from '@penweave/aspect';
export const A = aspect({ a: around('execution(* *(..)) || call(* *(..)) || get(* *)', f) });`;

const LINES = [
  '/** Ünï 😀 */',
  'export function add(a: number, b = 2) { return Math.abs(a) + b; }',
  'export class Cart {',
  '  items = [1];',
  '  total = () =>',
  'this.items.map((item) => add(item, new.target ? 1 : 2))',
  '}',
];

test.each(['\n', '\r\n', '\r', '\u2028'])("edits lead where the weaver's map does: %j", (end) => {
  const text = LINES.join(end);
  const weaver = createWeaver({
    aspectFiles: ['/a.aspect.js'],
    host: {
      read: (path) => (path === '/a.aspect.js' ? ASPECT : undefined),
      resolve: () => undefined,
      identify: (path) => ({ name: path[1], file: path.slice(1) }),
      packageVersion: () => undefined,
    },
  });
  const { code, map, edits } = weaver.weave({ path: '/m.ts', text, importSpecifier: () => './a' });
  const wanted = decode(map.mappings);
  const identity = wanted.map((line, row) => line.map(([column]) => [column, 0, row, column]));
  // The last segment only marks the end of the file.
  const later = { names: [], mappings: encode(identity.slice(0, -1)) };

  const edited = new EditedText(text, code, edits);
  expect(edits.length).toBeGreaterThan(8);
  expect(wanted.flat().filter(({ length }) => length === 1).length).toBeGreaterThan(20);
  expect(decode(edited.retrace(later).mappings)).toEqual(wanted);

  const moved = decode(edited.movedParts());
  expect(moved[3]).toEqual([]);
  for (const word of ['Math', 'Cart {', '1 : 2']) {
    const find = (whole) => {
      const lines = whole.split(end);
      const row = lines.findLastIndex((line, at) => at < LINES.length && line.includes(word));
      return [row, lines[row].lastIndexOf(word)];
    };
    const [row, column] = find(code);
    const segment = moved[row].findLast(([start]) => start <= column);
    expect(segment?.length > 1 ? segment.slice(2) : [row, column]).toEqual(find(text));
  }
});
