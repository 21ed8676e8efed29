import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { readFolder, readManifest, readWorkspace, workspaceRoot } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { importsOf } from './imports.ts';

/** What each package may stand on. A package may name only those above it, so there is no cycle. */
const STANDS_ON: [folders: RegExp, below: string][] = [
  [/^(aspect|registry|scanner|weaver)$/, ''],
  [/^pen$/, 'registry'],
  [/^(ink|bridge|appender)-/, 'pen'],
  [/^advice$/, 'aspect pen'],
  [/^problems$/, 'weaver'],
  [/^project$/, 'problems registry scanner weaver'],
  [/^build$/, 'problems project registry scanner weaver'],
  [/^(compiler|problems)-/, 'problems project'],
  [/^processor-/, 'build'],
  [/^formatter$/, 'problems project'],
  [/^loader$/, 'compiler-tsc problems project'],
  [/^jest$/, 'compiler-tsc problems project'],
  [/^unplugin$/, 'compiler-tsc problems project registry'],
  [/^language-server$/, 'build compiler-tsc problems project registry scanner weaver'],
  [/^cli$/, 'advice aspect build compiler-tsc loader problems problems-oxlint project registry'],
  [/^penweave$/, 'advice aspect cli ink-indigenous loader pen'],
];

const packages = readWorkspace('packages');
const packageOf = (specifier: string) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isOurs = (name: string) => /^(@penweave\/|penweave$)/.test(name);

test('the table has no cycle', () => {
  STANDS_ON.forEach(([, below], row) => {
    for (const folder of below.split(' ').filter(Boolean))
      expect(
        STANDS_ON.slice(0, row).some(([folders]) => folders.test(folder)),
        folder,
      ).toBe(true);
  });
});

describe.each(packages)('$folder', ({ folder, dir, manifest }) => {
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  const imports = importsOf(readFolder(join(dir, 'src')));

  test('depends only on packages below it', () => {
    const [, below] = STANDS_ON.find(([folders]) => folders.test(folder));
    const allowed = below.split(' ').map((name) => `@penweave/${name}`);
    expect(Object.keys(declared).filter((name) => isOurs(name) && !allowed.includes(name))).toEqual(
      [],
    );
  });

  test('imports only its own files and what it depends on', () => {
    const isForBuild = (name) => !isOurs(name) && name in { ...manifest.devDependencies };
    const strays = imports.filter(({ file, specifier, isType }) =>
      specifier.startsWith('.')
        ? relative(dir, join(dir, 'src', dirname(file), specifier)).startsWith('..')
        : !isBuiltin(specifier) &&
          !(packageOf(specifier) in declared) &&
          !(isType && isForBuild(packageOf(specifier))),
    );
    expect(imports).not.toEqual([]);
    expect(strays).toEqual([]);
  });

  test('pins the version of a package whose internals it imports', () => {
    const unpinned = imports
      .filter(({ specifier }) => /^@penweave\/[^/]+\/internal\b/.test(specifier))
      .filter(({ specifier }) => declared[packageOf(specifier)] !== 'workspace:*');
    expect(unpinned).toEqual([]);
  });
});

test.each(['aspect', 'pen', 'registry'])('%s has no outside dependency', (folder) => {
  const { dependencies, peerDependencies, optionalDependencies } = readManifest(
    join(workspaceRoot, 'packages', folder),
  );
  const all = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
  expect(all.filter((name) => !isOurs(name))).toEqual([]);
});
