import { expect, test } from 'vitest';
import { entryPoints } from './public-exports.ts';

test('every export has a doc comment', () => {
  const undocumented = entryPoints.flatMap(({ specifier, exports }) =>
    exports
      .filter(({ declared: { file, statements } }) => !statements.some((each) => file.docOf(each)))
      .map(({ name }) => `${name} of ${specifier}`),
  );
  expect(undocumented).toEqual([]);
});
