import { decode, encode } from '@jridgewell/sourcemap-codec';
import { createWeaver } from '@penweave/weaver';
import { expect, test } from 'vitest';
import { EditedText } from '../../src/source-maps/edited-text.ts';
import { chain } from '../../src/source-maps/source-map.ts';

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
  const tokens = code
    .split(/\r\n?|[\n\u2028]/)
    .map((line, row) =>
      Array.from(line.matchAll(/\w+|[^\w\s]/gu), ({ index }) => [index, 0, row, index]),
    );
  const later = { names: [], mappings: encode(tokens) };

  const retraced = new EditedText(text, code, edits).retrace(later);
  expect(edits.length).toBeGreaterThan(8);
  expect(decode(retraced.mappings).flat().length).toBeGreaterThan(50);
  expect(decode(retraced.mappings).flat()).toEqual(decode(chain(later, map).mappings).flat());
});
