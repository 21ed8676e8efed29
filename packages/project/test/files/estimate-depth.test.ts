import { expect, test } from 'vitest';
import { estimateDepth } from '../../src/files/estimate-depth.ts';

const DEEP = {
  brackets: (n) => `x = ${'['.repeat(n)}${']'.repeat(n)};`,
  blocks: (n) => `${'{'.repeat(n)}${'}'.repeat(n)}`,
  sums: (n) => `x = ${'";" + /[,;]/ + /* ; */\n'.repeat(n)}1;`,
  negations: (n) => `x = ${'!'.repeat(n)}1;`,
  keywords: (n) => `x = ${'typeof\n'.repeat(n)}1;`,
  arrows: (n) => `x = ${'(a, b) =>\n'.repeat(n)}1;`,
  calls: (n) => `x${'.y(1, 2)'.repeat(n)};`,
  conditions: (n) => `${'if (a) b;\nelse '.repeat(n)}c;`,
  'braced conditions': (n) => `${'if (a) {\n}\nelse '.repeat(n)}c;`,
  templates: (n) => `x = ${'`;${'.repeat(n)}1${'}`'.repeat(n)};`,
  types: (n) => `type T = ${'A<B, '.repeat(n)}C${'>'.repeat(n)};`,
  elements: (n) => `x = ${'<a>'.repeat(n)}${'</a>'.repeat(n)};`,
};

test.each(Object.keys(DEEP))('deep %s are suspected without parsing', (name) => {
  expect(estimateDepth(DEEP[name](2100), 2000)).toBeDefined();
  expect(estimateDepth(`${DEEP[name](20)}\n`.repeat(500), 2000)).toBeUndefined();
});
