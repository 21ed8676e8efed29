import { join } from 'node:path';
import { linkPackages, runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, PRINT, tracer, tsconfig } from '../project.ts';

const PATHS = { baseUrl: '.', paths: { '@app/*': ['src/*'], settings: ['src/settings.json'] } };

test.each(['commonjs', 'esnext'])('every kind of import by an alias runs as %s', async (module) => {
  const isModule = module === 'esnext';
  const project = createProject(
    {
      'tsconfig.json': tsconfig({ ...PATHS, module, resolveJsonModule: true }),
      'src/settings.json': { port: 80 },
      'src/shop/index.ts': `export * from '@app/shop/cart';\nexport type { Id } from 'src/ids';`,
      'src/shop/cart.ts': 'export function total(): number {\n  return 3;\n}\n',
      'src/ids.ts': 'export type Id = number;\n',
      'src/plain.js': isModule
        ? `export { total } from '@app/shop';`
        : `exports.total = require('@app/shop').total;`,
      'src/plain.d.ts': 'export function total(): number;',
      'src/main.ts': `import { total } from '@app/plain';
        import settings from 'settings'${isModule ? ` with { type: 'json' }` : ''};
        ${PRINT}export const id: import('@app/shop').Id = 1;
        console.log(total(), settings.port, Array.from('src/ids').length, "from '@app/shop'");
        import('@app/shop/cart.js').then(() => { throw new Error('late'); });`,
      'src/trace.aspect.ts': tracer('execution(* total())'),
    },
    { manifest: { type: isModule ? 'module' : undefined } },
  );
  await project.buildWell();
  const { stdout, stderr } = await runNode(['--enable-source-maps', 'dist/main.js'], {
    cwd: project.dir,
  });
  expect(stdout).toBe("Trace total\n3 80 7 from '@app/shop'\n");
  expect(stderr).toContain(`${join(project.dir, 'src/main.ts')}:6:56`);
  expect(project.read('dist/shop/index.d.ts')).toContain(`{ Id } from '../ids.js'`);
  expect(project.read('dist/main.d.ts')).toContain(`import('./shop/index.js').Id`);
});

test('an alias that only gives types to a dependency or a subpath import is left', async () => {
  const paths = {
    dep: ['./src/stand-in.ts'],
    '#own': ['./src/stand-in.ts'],
    stray: ['./src/stand-in.ts'],
  };
  const project = createProject(
    {
      'tsconfig.json': tsconfig({ paths }),
      'node_modules/dep/package.json': { name: 'dep', type: 'module', exports: './index.js' },
      'node_modules/dep/index.js': `export default 'package';`,
      'node_modules/stray/package.json': { name: 'stray' },
      'own.js': `export default 'subpath';`,
      'src/stand-in.ts': `export default 'alias';`,
      'src/main.ts': `import a from 'dep';\nimport b from '#own';\nimport c from 'stray';
        ${PRINT}console.log(a, b, c);`,
    },
    { manifest: { dependencies: { dep: '*' }, imports: { '#own': './own.js' } } },
  );
  await project.buildWell();
  expect(await project.run()).toEqual(['package subpath alias']);
});

test.each(['tsc', 'oxc'])('under %s an alias follows a file that moves', async (compiler) => {
  const project = createProject(
    {
      'tsconfig.json': tsconfig({ ...PATHS, module: 'esnext' }),
      'src/n.ts': 'export const n: number = 1;\n',
      'src/main.ts': `import { n } from '@app/n';\n${PRINT}console.log(n);\n`,
    },
    { manifest: { dependencies: { '@penweave/compiler-oxc': '*' } } },
  );
  linkPackages(project.dir, ['@penweave/compiler-oxc']);
  await project.buildWell({ compiler });
  project.remove('src/n.ts');
  project.write({ 'src/n/index.ts': 'export const n: number = 2;\n' });
  await project.buildWell({ compiler });
  expect(await project.run()).toEqual(['2']);
});

test('an alias leads into the output of a referenced project', async () => {
  const part = (options, rest) =>
    tsconfig(
      { composite: true, module: 'esnext', rootDir: 'src', outDir: 'lib', ...options },
      rest,
    );
  const project = createProject({
    'tsconfig.json': { files: [], references: [{ path: 'app' }] },
    'core/tsconfig.json': part(),
    'core/src/one.ts': 'export const one = 1;\n',
    'app/tsconfig.json': part(
      { paths: { '@core/*': ['../core/src/*'] } },
      { references: [{ path: '../core' }] },
    ),
    'app/src/main.ts': `import { one } from '@core/one';\n${PRINT}console.log(one);\n`,
  });
  await project.buildWell();
  expect(await project.run('app/lib/main.js')).toEqual(['1']);
});
