import { expect, test } from 'vitest';
import { createProject, tsconfig } from '../project.ts';

const headlines = ({ problems }) => problems.map(({ id, message }) => `${id}: ${message}`);

test('what the output imports and will not find is named, at its place in the source', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ module: 'esnext', paths: { '@lib/*': ['./lib/*'] } }),
    'lib/one.ts': 'export const one = 1;\n',
    'node_modules/@types/typed/index.d.ts': 'export const typed: 1;',
    'src/native.d.ts': 'export const native: 1;',
    'src/a.ts': `export { one } from '@lib/one';
export { typed } from 'typed';
export { native } from './native.js';`,
    'src/b.js': `import 'typed';\nimport 'penweave/nothing';\nimport '#nowhere';`,
  });
  const result = await project.build();
  expect(headlines(result)).toEqual([
    'import-outside-build: "lib/one.ts" is imported, but is no part of the build',
    'missing-import: The output imports "typed", which is not installed',
    'missing-import: "dist/a.js" imports "dist/native.js", which will not exist',
    'missing-import: The output imports "penweave/nothing", which "penweave" does not provide',
    'missing-import: The output imports "#nowhere", which leads nowhere',
  ]);
  expect(result.report).toContain('src/a.ts:3:25');
  expect(result.report).toContain('"src/native.d.ts" only declares it');

  // The files that are not rebuilt keep their warnings, but for the one that is mended.
  project.write({ 'src/c.ts': 'export {};', 'dist/native.js': 'export const native = 1;' });
  expect(headlines(await project.build())).toEqual(headlines(result).toSpliced(2, 1));
});

test('types, comments, strings and what the host supplies are not missed', async () => {
  const project = createProject(
    {
      'tsconfig.json': tsconfig({ module: 'esnext', paths: { '@lib/*': ['./lib/*'] } }),
      'lib/id.ts': 'export type Id = 1;\n',
      'src/a.ts': `import { Id } from '@lib/id';
/**
 * import { a } from 'example';
 */
export const a: [Id, string[]] = [1, Array.from('letters')]; // from './old.js'`,
      'src/b.js': `import 'node:fs';\nimport 'path';\nimport 'bun:test';\nimport 'vscode';
import 'app/a';\nimport '#a';\nimport '../package.json';\nimport './logo.svg?raw';`,
      'src/logo.svg': '',
    },
    {
      manifest: {
        peerDependencies: { vscode: '*' },
        exports: { './*': './dist/*.js' },
        imports: { '#a': './dist/a.js' },
      },
    },
  );
  await project.buildWell();
});

test('a file that a script imports is missed once it is deleted', async () => {
  const project = createProject({ 'src/a.js': `import './b.js';`, 'src/b.js': '' });
  await project.buildWell();
  project.remove('src/b.js');
  expect(headlines(await project.build())).toEqual([
    'missing-import: "dist/a.js" imports "dist/b.js", which will not exist',
  ]);
});
