import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createFolder,
  linkPackages,
  readManifest,
  readWorkspace,
  runNode,
  usualTsconfig,
  workspaceRoot,
} from 'penweave-testing';
import { expect, test } from 'vitest';
import { TYPESCRIPT_VERSION } from '../src/typescript-version.ts';

test('whatever needs TypeScript when it runs pins the one version', () => {
  const manifests = [
    readManifest(workspaceRoot),
    ...readWorkspace('packages').map((p) => p.manifest),
  ];
  const ranges = manifests.flatMap(({ dependencies }) => dependencies?.typescript ?? []);
  expect(new Set(ranges)).toEqual(new Set([TYPESCRIPT_VERSION]));
});

/** As after an override: copies of the two packages, beside a TypeScript that has no such API. */
function withTypeScript5() {
  const cwd = createFolder({
    'package.json': { type: 'module', dependencies: { '@penweave/compiler-tsc': '*' } },
    'tsconfig.json': usualTsconfig,
    'node_modules/typescript/package.json': { name: 'typescript', version: '5.9.3' },
    'src/main.ts': 'export const one: number = 1;',
  });
  for (const { folder, dir, manifest } of readWorkspace('packages')) {
    if (folder !== 'compiler-tsc' && folder !== 'loader') continue;
    const copy = join(cwd, 'node_modules', manifest.name);
    for (const name of ['dist', 'package.json'])
      cpSync(join(dir, name), join(copy, name), { recursive: true });
    const others = Object.keys(manifest.dependencies).filter(
      (name) => name !== 'typescript' && name !== '@penweave/compiler-tsc',
    );
    linkPackages(copy, others, pathToFileURL(join(dir, 'package.json')).href);
  }
  return cwd;
}

test.each([
  ['build', [join(workspaceRoot, 'packages/cli/bin/penweave.js'), 'build']],
  ['loader', ['--import', '@penweave/loader', 'src/main.ts']],
  ['checker', ['-e', "require('@penweave/compiler-tsc/internal/checker').startChecker({})"]],
])('the %s names a wrong TypeScript, its place and the fix', async (_name, args) => {
  const cwd = withTypeScript5();
  const { status, stdout, stderr } = await runNode(args, { cwd });
  const place = join(cwd, 'node_modules/typescript');
  expect(stdout + stderr).toContain(
    `TypeScript ${TYPESCRIPT_VERSION}, but found 5.9.3 in "${place}"`,
  );
  expect(stdout + stderr).toContain('"overrides"');
  expect(status).toBe(1);
});
