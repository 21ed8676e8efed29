import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, readWorkspace, workspaceRoot } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { completeManifest } from '../src/complete-manifest.js';

describe.each(readWorkspace('packages'))('$folder', ({ dir, manifest }) => {
  test('has a complete manifest', () => {
    expect(manifest).toMatchObject({
      description: expect.any(String),
      license: 'MIT',
      type: 'module',
      files: expect.arrayContaining(['dist']),
      exports: { './package.json': './package.json' },
    });
  });

  test('serves both module formats, as `npm run manifests` makes it', () => {
    expect(manifest).toEqual(completeManifest(manifest));
  });

  test('names as side effects just the modules that are imported for nothing else', () => {
    const registers = Object.values(manifest.exports)
      .filter((target) => /\/(?:register|coverage)\.js$/.test(target.default))
      .flatMap((target) => [target.default, target.require.module, target.require.default]);
    expect(manifest.sideEffects).toEqual(registers.length > 0 ? [...new Set(registers)] : false);
  });

  test('has a README with an example, which makes sense apart from the repository', () => {
    const readme = readFileSync(join(dir, 'README.md'), 'utf8');
    expect(readme).toMatch(/^```\w+$/m);
    expect(readme.match(/\]\((?!https:).*?\)/g)).toBeNull();
    const pages = readme.match(/docs\/[\w-]+\.md/g);
    expect(pages.filter((page) => !existsSync(join(workspaceRoot, page)))).toEqual([]);
  });
});

test('no tool or example can be published', () => {
  const others = [...readWorkspace('tools'), ...readWorkspace('examples')];
  expect(others.filter(({ manifest }) => manifest.private !== true)).toEqual([]);
});

test('for an install from Git, the root offers and needs what the penweave package does', () => {
  const manifests = new Map(
    readWorkspace('packages').map(({ manifest }) => [manifest.name, manifest]),
  );
  const needed = new Set(['penweave']);
  const outside = {};
  for (const name of needed) {
    for (const [dependency, range] of Object.entries(manifests.get(name).dependencies ?? {})) {
      if (manifests.has(dependency)) needed.add(dependency);
      else outside[dependency] = range;
    }
  }
  const root = readManifest(workspaceRoot);
  expect(root.dependencies).toEqual(outside);
  for (const key of ['exports', 'typesVersions', 'engines'])
    expect(root[key]).toEqual(manifests.get('penweave')[key]);
  expect(root.private).toBe(true);
});
