import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { latestNode } from 'penweave-node-versions';
import { createFolder, linkPackages } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { createProject, tracer } from './project.ts';

/** The aspect and the program count in one module, of which there must be one copy. */
const counting = {
  'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } }, include: ['src'] },
  'src/count.aspect.js': `import { aspect, before } from '@penweave/aspect';
    import { seen } from './seen.js';
    export const Count = aspect({ all: before('execution(* *(..))', ({ signature }) => void seen.push(signature.declaringType)) });`,
  'src/seen.js': 'export const seen = [];',
  'src/main.ts': `import { seen } from '@/seen.js';
    import { plain } from './plain.js';
    import { old } from './old.cjs';
    function main(): void { plain(); old(); }
    main();
    console.log(seen.join());`,
  'src/plain.js': 'export function plain() {}',
  'src/old.cjs': 'exports.old = function () {};',
};

describe.each([process.execPath, latestNode])('under %s', (node) => {
  test('weaves a program that is started through a link, whichever links are preserved', async () => {
    const { dir, output } = createProject(counting, node);
    const current = join(createFolder(), 'current');
    symlinkSync(dir, current, 'junction');
    // With links preserved, Node finds no dependency of a linked package, so none may be needed.
    linkPackages(dir, ['@penweave/aspect']);
    const loader = new URL('../dist/register.js', import.meta.url).href;
    const [main, modules] = ['--preserve-symlinks-main', '--preserve-symlinks'];
    for (const given of [[], [main], [modules], [main, modules]]) {
      const flags = [...given, '--import', loader];
      expect(await output(join(current, 'src/main.ts'), { flags }), given.join()).toEqual([
        'main,plain,old',
      ]);
    }
  });

  test('weaves sources that are links to elsewhere, and a command with no extension', async () => {
    const outside = createFolder({ 'tax.mjs': 'export function tax() {}' });
    const { dir, output } = createProject(
      {
        'src/trace.aspect.js': tracer(),
        'bin/shop': `#!/usr/bin/env node\nimport { tax } from '../src/shared/tax.mjs'; function main() { tax(); } main();`,
      },
      node,
    );
    symlinkSync(outside, join(dir, 'src/shared'), 'junction');
    expect(await output('bin/shop')).toEqual(['Trace bin.shop.main', 'Trace shared.tax.tax']);
  });
});

test('uses the compiled aspects of output that is started through a link', async () => {
  const { dir, output } = createProject({
    'src/trace.aspect.js': tracer('execution(* *(..))', 'Source'),
    'dist/trace.aspect.js': tracer('execution(* *(..))', 'Compiled'),
    'dist/main.js': 'function main() {} main();',
  });
  const current = join(createFolder(), 'current');
  symlinkSync(dir, current, 'junction');
  expect(await output(join(current, 'dist/main.js'))).toEqual(['Compiled main.main']);
});
