import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, linkPackages, workspaceRoot, writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { advised, succeed } from './app.ts';

const PENWEAVE = join(workspaceRoot, 'packages/penweave/bin/penweave.js');

const sibling = (name, rest) => ({ name, version: '1.0.0', type: 'module', ...rest });

/** Laid out as pnpm does: a package finds only what it declares. */
function createWorkspace(config) {
  const root = createFolder({
    'tsconfig.base.json': { compilerOptions: { module: 'preserve', target: 'es2022' } },
    'app/package.json': sibling('@acme/app', {
      dependencies: { penweave: '*', '@acme/cart': '*', receipts: '*' },
    }),
    'app/penweave.json': config,
    'app/src/note.aspect.js': `import { aspect, before } from 'penweave/aspect';
      export const Note = aspect({
        note: before('execution(* *(..))', ({ signature, location }) =>
          console.log(\`advised \${signature.name} \${location.file}:\${location.line}\`)),
      });`,
    'app/src/main.js': `import { total } from '@acme/cart';
      import { print } from 'receipts';
      console.log('result', total([1, 2]), print());`,
    'cart/package.json': sibling('@acme/cart', {
      exports: { '.': { types: './src/index.ts', default: './src/index.ts' } },
      dependencies: { '@acme/money': '*' },
    }),
    'cart/tsconfig.json': { extends: '../tsconfig.base.json' },
    'cart/src/index.ts': `export { total, Lines } from './total.ts';`,
    'cart/src/total.ts': `import { format } from '@acme/money/format';
      import { Rate } from './rate';
      export type Lines = number[];
      export function total(lines: Lines): string {
        return format(lines.reduce((sum, line) => sum + line, 0) * Rate.Usual);
      }`,
    'cart/src/rate.ts': 'export const enum Rate { Usual = 2 }',
    'money/package.json': sibling('@acme/money', { exports: { './*': './*.ts' } }),
    'money/format.ts': 'export const format = (cents: number): string => `${cents}c`;',
    // Not selected, but it must load the woven copy of one that is.
    'receipts/package.json': sibling('receipts', {
      main: 'main.ts',
      dependencies: { '@acme/money': '*' },
    }),
    'receipts/main.ts': `import { format } from '@acme/money/format';
      export function print(): string { return format(7); }`,
  });
  for (const [from, name, to] of [
    ['app', '@acme/cart', 'cart'],
    ['app', 'receipts', 'receipts'],
    ['cart', '@acme/money', 'money'],
    ['receipts', '@acme/money', 'money'],
  ]) {
    const link = join(root, from, 'node_modules', name);
    mkdirSync(join(link, '..'), { recursive: true });
    symlinkSync(join(root, to), link, 'junction');
  }
  linkPackages(join(root, 'app'), ['penweave', '@penweave/unplugin', 'vite'], import.meta.url);
  return root;
}

function expectWoven(output, result = '6c 7c') {
  expect(output).toContain(`result ${result}`);
  expect(advised(output)).toEqual([
    'format @acme/money/format.ts:1',
    'total @acme/cart/src/total.ts:4',
  ]);
  expect(output.match(/advised format/g)).toHaveLength(2);
}

test('a wildcard selects siblings in TypeScript, for the build, the loader and a bundler', async () => {
  const root = createWorkspace({ weaveDependencies: ['@acme/*'] });
  const app = join(root, 'app');
  expect(await succeed(app, [PENWEAVE, 'build'])).not.toContain('warning');
  expectWoven(await succeed(app, ['dist/main.js']));

  writeFiles(root, { 'cart/src/rate.ts': 'export const enum Rate { Usual = 3 }' });
  await succeed(app, [PENWEAVE, 'build']);
  expectWoven(await succeed(app, ['dist/main.js']), '9c 7c');
  expectWoven(await succeed(app, [PENWEAVE, 'run', 'src/main.js']), '9c 7c');

  writeFiles(root, {
    'cart/src/index.ts': `export { total } from './total';`,
    'app/vite.config.js': `import penweave from '@penweave/unplugin/vite';
      export default { plugins: [penweave()], build: { ssr: 'src/main.js', outDir: 'out' } };`,
  });
  await succeed(app, ['node_modules/vite/bin/vite.js', 'build']);
  expectWoven(await succeed(app, ['out/main.js']), '9c 7c');
});

test('a wildcard that selects nothing fails the build', async () => {
  const app = join(createWorkspace({ weaveDependencies: ['@acne/*'] }), 'app');
  await expect(succeed(app, [PENWEAVE, 'build'])).rejects.toThrow(
    '"@acne/*" in "weaveDependencies" matches no installed package',
  );
});
