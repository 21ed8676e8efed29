import { join } from 'node:path';
import { readFolder, readWorkspace } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { folderCycles } from './folder-cycles.ts';

const packages = readWorkspace('packages');

test.each(packages)('no cycle passes through a folder of $folder', ({ dir }) => {
  expect(folderCycles(readFolder(join(dir, 'src')))).toEqual([]);
});

describe('the check', () => {
  test.each([
    "import { y } from '../a/y.ts';",
    "import type { Y } from '../a/y.ts';",
    "import '../a/y.ts';",
    "export * from '../a/y.ts';",
    "export type { Y } from '../a/y.ts';",
    "await import('../a/y.ts');",
    "let y: import('../a/y.ts').Y;",
  ])('finds a cycle that no two files have, closed by %s', (back) => {
    expect(folderCycles({ 'a/x.ts': "import '../b/x.ts';", 'b/y.ts': back })).toMatchObject([
      expect.arrayContaining(['a/x.ts imports b/x.ts', 'b/y.ts imports a/y.ts']),
    ]);
  });

  test.each([
    ['three folders', { 'a/x.ts': '../b/x.ts', 'b/y.ts': '../c/x.ts', 'c/y.ts': '../a/y.ts' }],
    ['nested folders', { 'p/a/x.ts': '../b/x.ts', 'p/b/y.ts': '../a/y.ts' }],
    ['a subfolder', { 'a/deep/x.ts': '../../b/x.ts', 'b/y.ts': '../a/y.ts' }],
    ['a file at the root', { 'main.ts': './a/x.ts', 'a/y.ts': '../main.ts' }],
  ])('finds a cycle through %s', (_name, imports) => {
    const files = Object.entries(imports).map(([file, path]) => [file, `import '${path}';`]);
    expect(folderCycles(Object.fromEntries(files))).toMatchObject([{ length: files.length }]);
  });

  test('lets some files stand above the folders and others below', () => {
    const files = {
      'index.ts': "export * from './a/x.ts'; export * from './types.ts';",
      'a/x.ts': "import '../b/x.ts'; import '../types.ts';",
      'b/x.ts': "import '../types.ts';",
    };
    expect(folderCycles(files)).toEqual([]);
  });
});
