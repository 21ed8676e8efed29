import { join } from 'node:path';
import { nodeVersions } from 'penweave-node-versions';
import { linkPackages } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { createProject, installed, tracer } from './project.ts';

describe.each(Object.entries(nodeVersions))('on Node %s', (major, node) => {
  test('weaves ES modules, CommonJS, TypeScript and listed packages, cold and warm', async () => {
    const project = createProject(
      {
        'penweave.json': { weaveDependencies: ['qs', 'modern'] },
        'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } }, include: ['src'] },
        'src/trace.aspect.ts': tracer(
          'execution(* *(..)) && (!package("qs") || execution(* qs.lib.parse.parseValues(..)))',
        ),
        'src/main.ts': `import qs from 'qs';
          import { modern } from 'modern';
          import unlisted from 'unlisted';
          import { Cart } from './shop/cart.js';
          import { tax } from '@/shop/tax';
          import { plain } from './plain #1.mjs';
          import { old } from './old.cjs';
          import { typed, again } from './typed.cts';
          console.log(qs.parse('a=1').a, modern(), unlisted(), new Cart().total(), tax(), plain(), old(), typed(), again());`.replace(
          'plain #1',
          'plain%20%231',
        ),
        'src/shop/cart.ts': `const kept = (method: unknown) => method as never;
          enum Price { Low = 3 }
          export class Cart { constructor(private price = Price.Low) {} @kept total(): number { return this.price; } }`,
        'src/shop/tax.ts': Buffer.from('\uFEFFexport const tax = (): number => 4;', 'utf16le'),
        'src/plain #1.mjs': '\uFEFFexport function plain() { return 5; }',
        'src/old.cjs':
          '#!/usr/bin/env node\nexports.old = function () { return require.cache[__filename] && 6; };',
        'src/typed.cts': `export * from './again.cjs'; export function typed(): number { return require.cache[__filename] && 7; }`,
        'src/again.cts': 'export const again = () => 8;',
        ...installed(
          'modern',
          { 'index.js': 'export const modern = () => 2;' },
          { type: 'module', main: 'index.js' },
        ),
        ...installed('unlisted', {
          'index.js': 'module.exports = function unlisted() { return 0; };',
        }),
      },
      node,
    );
    linkPackages(project.dir, ['qs'], import.meta.url);
    const expected = [
      'Trace qs.lib.parse.parseValues',
      'Trace modern.index.modern',
      'Trace shop.cart.Cart.total',
      'Trace shop.tax.tax',
      'Trace plain #1.plain',
      'Trace old.old',
      'Trace typed.typed',
      'Trace again.again',
      '1 2 0 3 4 5 6 7 8',
    ];
    const calls = async () =>
      (await project.output('src/main.ts')).filter((line) => !line.endsWith('kept'));
    expect(await calls()).toEqual(expected);
    expect(await calls()).toEqual(expected);
  });

  test('runs TypeScript that its tsconfig compiles to CommonJS, with decorator metadata', async () => {
    const compilerOptions = {
      module: 'commonjs',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    };
    const project = createProject(
      {
        'package.json': { name: 'app' },
        'tsconfig.json': { compilerOptions },
        'src/trace.aspect.ts': tracer('execution(* Service.*(..))'),
        'src/main.ts': `Reflect.metadata = (key, types) => () => void console.log(key, types[0].name);
          import { Service } from './service';
          console.log(require.main === module, new Service('x').run());`,
        'src/service/index.ts': `const Injectable = (type) => type;
          @Injectable export class Service { constructor(private name: string) {} run() { return this.name; } }`,
      },
      node,
    );
    expect(await project.output('src/main.ts')).toEqual([
      'design:paramtypes String',
      'Trace service.index.Service.run',
      'true x',
    ]);
  });

  test('weaves what a required ES module imports, and keeps one copy of the aspect', async () => {
    const project = createProject(
      {
        'package.json': { name: 'app' },
        'count.aspect.mts': `import { aspect, before } from 'penweave/aspect';
          import { next } from './counter.mjs';
          console.log('aspect');
          export const Count = aspect({ count: before('execution(* step*(..))', (jp) => console.log(next(), jp.signature.name)) });`,
        'counter.mts':
          'let count: number = 0; export const next = () => ++count; export function stepUnused() {}',
        'main.js': `console.log('main');
          function stepOne() {}
          stepOne();
          require('./outer.mjs').stepTwo();
          import('./late.mjs').then((late) => late.stepFour());`,
        'outer.mjs': `import { readFileSync } from 'node:fs';
          import { stepThree } from './inner.mjs';
          console.log(String(readFileSync(new URL('inner.mjs', import.meta.url))));
          export function stepTwo() { stepThree(); }`,
        'inner.mjs': 'export function stepThree() {}',
        'late.mjs': 'export function stepFour() {}',
      },
      node,
    );
    // Nothing can be written, not even to the temporary folder.
    const nowhere = join(project.dir, 'package.json/below-a-file');
    const env = { TMPDIR: nowhere, TEMP: nowhere, PENWEAVE_CACHE: nowhere };
    expect(await project.output('main.js', { env })).toEqual([
      'main',
      'aspect',
      '1 stepOne',
      'export function stepThree() {}',
      '2 stepTwo',
      '3 stepThree',
      '4 stepFour',
    ]);
  });

  test('can be registered anew after a wrong config was refused', async () => {
    const project = createProject(
      {
        'start.js': `import { setTimeout } from 'node:timers/promises';
          import { register } from '@penweave/loader/api';
          await register({ configFile: 'absent.json' }).catch(({ code }) => console.log(code));
          await setTimeout(200);
          await register();`,
        'src/trace.aspect.ts': tracer(),
        'src/main.ts': 'function main(): void {} main();',
      },
      node,
    );
    linkPackages(project.dir, ['@penweave/loader']);
    expect(await project.output('src/main.ts', { flags: ['--import', './start.js'] })).toEqual([
      'ERR_PENWEAVE',
      'Trace main.main',
    ]);
  });

  test('weaves in workers and forks', async () => {
    const project = createProject(
      {
        'src/trace.aspect.js': tracer(),
        'src/main.js': `import { fork } from 'node:child_process';
          import { once } from 'node:events';
          import { Worker } from 'node:worker_threads';
          const job = new URL('job.ts', import.meta.url);
          await once(new Worker(job), 'exit');
          await once(fork(job), 'exit');`,
        'src/job.ts': `import { old } from './old.cjs'; function work(): void { old(); } work();`,
        'src/old.cjs': 'exports.old = () => {};',
      },
      node,
    );
    const once = ['Trace job.work', 'Trace old.old'];
    expect(await project.output('src/main.js')).toEqual([...once, ...once]);
  });

  test('names original lines and columns in stack traces', async () => {
    const project = createProject(
      {
        'src/pass.aspect.ts': `import { aspect, around } from 'penweave/aspect';
          export const Pass = aspect({ pass: around('execution(* *(..))', (jp) => jp.proceed()) });`,
        'src/main.ts': `import { middle } from './middle.js';\ninterface A {\n  a: 1;\n}\nfunction top(a?: A): void { middle(); }\ntop();`,
        'src/middle.js': `import { fail } from './fail.cjs';\nexport function middle() { fail(); }`,
        'src/fail.cjs': `Error.stackTraceLimit = 50;\nexports.fail = function () { throw new Error('no'); };`,
      },
      node,
    );
    const { stderr, status } = await project.start('src/main.ts');
    expect(status).toBe(1);
    for (const place of ['fail.cjs:2:36', 'middle.js:2:28', 'main.ts:5:29', 'main.ts:6:1'])
      expect(stderr).toContain(join(project.dir, 'src', place));
  });

  test('loads TypeScript through a required ES module, or says why not', async () => {
    const project = createProject(
      {
        'src/trace.aspect.js': tracer(),
        'src/main.cjs': `require('./outer.js');`,
        'src/outer.js': `import { inner } from './inner.ts'; inner();`,
        'src/inner.ts': 'export function inner(): void {}',
      },
      node,
    );
    const { stdout, stderr } = await project.start('src/main.cjs');
    expect(stdout + stderr).toContain(
      major === '20' ? 'Load that module with import()' : 'Trace inner.inner',
    );
  });
});
