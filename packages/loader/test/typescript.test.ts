import { join } from 'node:path';
import { latestNode } from 'penweave-node-versions';
import { run, runNode, workspaceRoot, writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, installed, tracer } from './project.ts';

const command = join(workspaceRoot, 'packages/penweave/bin/penweave.js');

/** Each is a module that prints one line, which starts with its name. */
const samples = {
  reexports: `import * as all from './lib/barrel.js'; console.log('reexports', Object.keys(all).sort().join());`,
  constants: `import { Color, Deep } from './lib/enums.js'; import * as enums from './lib/enums.js';
    import { Level } from 'typed'; import { Level as Again } from './lib/levels.js';
    function early() { return Late.A; } const first = early(); const enum Late { A = 7 }
    console.log('constants', Color.Red, Deep.Inner.X, enums.Ghost.Boo, Level.High, Again['High'], first);`,
  global: `console.log('global', Everywhere.One); export {};`,
  computed: `import { Word } from './lib/enums.js'; enum Copy { A = Word.Hello } console.log('computed', JSON.stringify(Copy));`,
  aliases: `import * as shapes from './lib/shapes.js'; import Only = shapes.Types; import Square = shapes.Square;
    const side: Only.Side = 2; console.log('aliases', new Square().area(side));`,
  equals: `import two = require('./lib/two.cjs'); import path = require('node:path'); console.log('equals', two, path.sep.length);`,
  names: `import { one, two } from './lib/assigned.cjs'; import { fromPackage } from './lib/star.cjs'; console.log('names', one, two, fromPackage);`,
  subpaths: `import { where } from '#lib/where'; import { where as again } from 'app/where'; import { where as near } from './lib/where.js';
    console.log('subpaths', where === near, again === near);`,
  rewritten: `import { where } from './lib/where.ts'; console.log('rewritten', typeof where);`,
  modern: `class Box { accessor size = 1; static #count = 2; static { console.log('modern', this.#count, new this().size, close()); } }
    function close() { const seen: string[] = []; { using _ = { [Symbol.dispose]: () => void seen.push('closed') }; } return seen.join(); } export { Box };`,
};

const library = {
  'src/trace.aspect.ts': tracer(
    'execution(* area(..)) || execution(* early(..)) || execution(* find(..))',
  ),
  'src/globals.d.ts': `declare const enum Everywhere { One = 1 }
    declare var console: { log(...all: unknown[]): void }; declare module 'node:path' { const sep: string; }`,
  'src/lib/barrel.ts': `import { Shape, Square } from './shapes.js'; import Plan from './plan.js';
    export { Shape, Square, Plan }; export { Side as Edge, Types } from './shapes.js';
    export { Options, fromPackage } from 'typed'; export default Shape;`,
  'src/lib/plan.ts': 'export default interface Plan {}',
  'src/lib/shapes.ts': `export interface Shape {} export type Side = number; export namespace Types { export type Side = number; }
    export class Square { area(side: Side) { return side * side; } }`,
  'src/lib/enums.ts': `export const enum Color { Red = 1 } export declare const enum Ghost { Boo = 3 }
    export namespace Deep { export const enum Inner { X = 2 } } export enum Word { Hello = 'hello' }`,
  'src/lib/levels.ts': `export { Level } from 'typed';`,
  'src/lib/two.cts': 'export = 2;',
  'src/lib/assigned.cts': 'const one = 1, two = 2; export = { one, two };',
  'src/lib/star.cts': `export * from 'typed';`,
  'src/lib/where.ts': 'export const where = {};',
  ...installed('typed', {
    'index.js': 'exports.fromPackage = 5;',
    'index.d.ts': `export * from './more';`,
    'more.d.ts':
      'export declare const enum Level { High = 9 } export interface Options {} export declare const fromPackage: number;',
  }),
};

const said = [
  'reexports Square,fromPackage',
  'Trace constants.early',
  'constants 1 2 3 9 9 7',
  'global 1',
  'computed {"A":"hello"}',
  'Trace lib.shapes.Square.area',
  'aliases 4',
  'equals 2 1',
  'names 1 2 5',
  'subpaths true true',
  'rewritten object',
  'modern 2 1 closed',
];

function project(type, more, options = {}) {
  const all = { ...samples, ...more };
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    lib: ['esnext'],
    types: [],
    rootDir: 'src',
    outDir: 'dist',
    resolveJsonModule: true,
    rewriteRelativeImportExtensions: true,
    ...options,
  };
  return {
    'package.json': {
      name: 'app',
      type,
      imports: { '#lib/*': './dist/lib/*.js' },
      exports: { './where': './dist/lib/where.js' },
      dependencies: { penweave: '*' },
    },
    'tsconfig.json': { compilerOptions, include: ['src'] },
    ...library,
    ...Object.fromEntries(Object.entries(all).map(([name, text]) => [`src/${name}.ts`, text])),
    'src/main.ts':
      Object.keys(all)
        .map((name) =>
          type === 'module' ? `await import('./${name}.js');` : `import './${name}.js';`,
        )
        .join('\n') + '\nexport {};',
  };
}

/** Holds the loader to the build, before that has run and with its output in the way. */
async function expectAsBuilt(files, expected) {
  const { dir, output } = createProject(files);
  const [oldest, latest] = [process.execPath, latestNode];
  const underLoader = async (node) => {
    const { stdout, stderr } = await run(node, ['--import', 'penweave/register', 'src/main.ts'], {
      cwd: dir,
    });
    expect({ stderr, lines: stdout.trimEnd().split('\n') }).toEqual({
      stderr: '',
      lines: expected,
    });
  };
  await underLoader(oldest);
  await underLoader(latest);
  expect(await runNode([command, 'build'], { cwd: dir })).toMatchObject({ status: 0 });
  expect(await output('dist/main.js', { flags: [] })).toEqual(expected);
  await underLoader(oldest);
  await underLoader(latest);
}

test('runs ES modules as the build compiles them', async () => {
  const more = {
    urls: `const load = (name: string) => import(name); const near = await load('./lib/where.js');
      const [query, hash, spaced, full] = await Promise.all(['./lib/where.js?v=2', './lib/where.js#top', './lib/a%20b.js',
        (import.meta as { url: string }).url.replace(/urls\\.\\w+$/, 'lib/where.js')].map(load));
      console.log('urls', query.where !== near.where, hash.where !== near.where, spaced.n, full === near); export {};`,
    json: `import data from './lib/data.json' with { type: 'json' }; console.log('json', data.n);`,
    worker: `const load = (name: string) => import(name); const { Worker } = await load('node:worker_threads'); const { URL } = await load('node:url');
      const job = new Worker(new URL('./lib/job.js', (import.meta as { url: string }).url));
      console.log('worker', await new Promise((done) => job.on('exit', done))); export {};`,
  };
  const files = {
    ...project('module', more),
    'src/lib/a b.ts': 'export const n: number = 1;',
    'src/lib/data.json': { n: 1 },
    'src/lib/job.ts': '(globalThis as any).process.exitCode = 6; export {};',
  };
  await expectAsBuilt(files, [...said, 'urls true true 1 true', 'json 1', 'worker 6']);
});

test('runs CommonJS as the build compiles it, with the same decorator metadata', async () => {
  const metadata = `import { Shape, Side, Square } from './lib/shapes.js'; import { Word } from './lib/enums.js';
    (Reflect as any).metadata = (key: string, types: Function[]) => () => {
      if (key === 'design:paramtypes') console.log('metadata', types.map((type) => type.name).join());
    };
    const marked: MethodDecorator = () => {};
    class Shop { @marked find(a: Shape, b: Side, c: Square, d: Word, e: ReadonlyArray<string>) {} }
    new Shop().find({}, 1, new Square(), Word.Hello, []);`;
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
  await expectAsBuilt(project('commonjs', { metadata }, options), [
    ...said,
    'metadata Object,Number,Square,String,Array',
    'Trace metadata.Shop.find',
  ]);
});

test('compiles a file again when what it took from another has changed', async () => {
  const { dir, output } = createProject({
    'src/trace.aspect.js': tracer(),
    'src/main.ts': `import * as all from './barrel.js'; import { Size } from './size.js'; console.log(Object.keys(all).join(), Size.Large);`,
    'src/barrel.ts': `export { Cart } from './cart.js';`,
    'src/cart.ts': 'export class Cart {}',
    'src/size.ts': `import { Base } from './base.js'; export const enum Size { Large = Base.One + 1 }`,
    'src/base.ts': 'export const enum Base { One = 1 }',
  });
  expect(await output('src/main.ts')).toEqual(['Cart 2']);
  writeFiles(dir, {
    'src/cart.ts': 'export interface Cart {}',
    'src/base.ts': 'export const enum Base { One = 10 }',
  });
  expect(await output('src/main.ts')).toEqual([' 11']);
});

test('takes `export =` and `import x = require()` for CommonJS where nothing else says', async () => {
  const { output } = createProject({
    'package.json': { name: 'app' },
    'src/trace.aspect.mjs': tracer(),
    'src/main.ts': `import two = require('./two'); console.log(two(), typeof __dirname);`,
    'src/two.ts': 'function two() { return 2; } export = two;',
  });
  expect(await output('src/main.ts')).toEqual(['Trace two.two', '2 string']);
});
