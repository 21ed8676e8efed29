import { latestNode, nodeVersions } from 'penweave-node-versions';
import { linkPackages } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { createProject, installed, tracer } from './project.ts';

const LOADER = ['--import', 'penweave/register'];

/** Every kind of module, reached in every way. The pointcut would match a hook's code too. */
const program = {
  'penweave.json': { sources: ['src'] },
  'src/trace.aspect.mjs': tracer('execution(* *(..))'),
  'src/main.cjs': `function entry() { return require.cache[__filename] && require.main === module; }
    console.log(entry(), require('./required.cjs').required(), require('./typed.cts').typed(1));
    import('./modern.js');`,
  'src/required.cjs': `exports.required = function () { return 'WORD'; };`,
  'src/typed.cts': `export function typed(n: number): number { return n; }`,
  'src/modern.js': `import { imported } from './imported.cjs';
    import { price } from './price.ts';
    import { legacy } from './legacy.cts';
    export function modern() { return 'WORD'; }
    console.log(modern(), imported(), price(), legacy());
    await import('./last.ts');`,
  'src/imported.cjs': `exports.imported = function () { return typeof require.cache; };`,
  'src/price.ts': `enum Price { Low = 3 } export interface Priced {} export const price = (): Price => Price.Low;`,
  'src/legacy.cts': `export function legacy(): number { return 4; }`,
  'src/last.ts': 'export {};',
};

const advised = [
  'main.entry',
  'required.required',
  'typed.typed',
  'modern.modern',
  'imported.imported',
  'price.price',
  'legacy.legacy',
];

/** Starts the program with the other hooks on either side of the loader, and gives what it said. */
async function inBothOrders({ output }, other, file = 'src/main.cjs', names = advised) {
  const said = [];
  for (const flags of [
    [...LOADER, ...other],
    [...other, ...LOADER],
  ]) {
    const lines = await output(file, { flags: ['--no-deprecation', ...flags] });
    const traced = lines.filter((line) => line.startsWith('Trace '));
    expect(traced, flags.join(' ')).toEqual(names.map((name) => `Trace ${name}`));
    said.push(lines.filter((line) => !traced.includes(line)));
  }
  return said;
}

/** One hook in both kinds. It rewrites `required` and `modern`, and reads `modern` on its own. */
const rewriter = {
  'rewrite.js': `import { readFileSync } from 'node:fs';
    const rewrite = (source) => 'function helper() {} helper();' + String(source).replace('WORD', 'word');
    export const own = (url) => url.endsWith('modern.js') &&
      { format: 'module', source: rewrite(readFileSync(new URL(url))), shortCircuit: true };
    export const after = (url, loaded) =>
      url.endsWith('required.cjs') && loaded.source ? { ...loaded, source: rewrite(loaded.source) } : loaded;
    export const load = async (url, context, next) => own(url) || after(url, await next(url, context));`,
  'register.js': `import { register } from 'node:module'; register('./rewrite.js', import.meta.url);`,
  'registerHooks.js': `import { registerHooks } from 'node:module';
    import { own, after } from './rewrite.js';
    registerHooks({ load: (url, context, next) => own(url) || after(url, next(url, context)) });`,
};

describe.each(Object.entries(nodeVersions))('on Node %s', (major, node) => {
  test("weaves beside OpenTelemetry's hooks, which still see packages", async () => {
    const project = createProject(
      {
        ...program,
        'penweave.json': { sources: ['src'], weaveDependencies: ['esm', 'cjs'] },
        'src/last.ts': `import { one } from 'esm'; import './last.cjs'; console.log(one());`,
        'src/last.cjs': `console.log(require('cjs').two());`,
        ...installed(
          'esm',
          { 'index.js': 'export function one() { return 1; }' },
          { type: 'module', main: 'index.js' },
        ),
        ...installed('cjs', { 'index.js': 'exports.two = function () { return 2; };' }),
        'otel.js': `import { register } from 'node:module';
          import { InstrumentationBase, InstrumentationNodeModuleDefinition as Module } from '@opentelemetry/instrumentation';
          register('@opentelemetry/instrumentation/hook.mjs', import.meta.url);
          class Spans extends InstrumentationBase {
            init() {
              return Object.entries({ esm: 'one', cjs: 'two' }).map(([name, key]) =>
                new Module(name, ['*'], (all) => (this._wrap(all, key, (real) => () => 'span ' + real()), all)));
            }
          }
          new Spans('spans', '1', {});`,
      },
      node,
    );
    linkPackages(project.dir, ['@opentelemetry/instrumentation'], import.meta.url);
    const names = [...advised, 'cjs.index.two', 'esm.index.one'];
    const said = ['true WORD 1', 'WORD object 3 4', 'span 2', 'span 1'];
    const other = ['--import', './otel.js'];
    expect(await inBothOrders(project, other, 'src/main.cjs', names)).toEqual([said, said]);
  });

  test('weaves beside tsx, with the types and the format that the program relies on', async () => {
    const project = createProject(
      {
        ...program,
        'package.json': { name: 'app' },
        'src/trace.aspect.mjs': tracer('execution(* *(..)) && !execution(* untyped(string))'),
        'src/main.ts': `import { typed } from './typed.cjs';
          import { loose } from './loose.js';
          function untyped(text: string) { return text.slice(-7); }
          console.log(untyped(__filename), untyped(import.meta.url), typed(1), loose());
          import('./late.mjs');`,
        'src/loose.js': 'export const loose = () => 2;',
        'src/late.mts': `import { legacy } from './legacy.cjs'; function late(): number { return legacy(); } console.log(late());`,
      },
      node,
    );
    linkPackages(project.dir, ['tsx'], import.meta.url);
    const names = ['typed.typed', 'loose.loose', 'late.late', 'legacy.legacy'];
    const said = ['main.ts main.ts 1 2', '4'];
    const other = ['--import', 'tsx'];
    expect(await inBothOrders(project, other, 'src/main.ts', names)).toEqual([said, said]);
  });

  test.each(major === '20' ? ['register'] : ['register', 'registerHooks'])(
    'weaves the program, and not what a hook of %s adds to it',
    async (kind) => {
      const project = createProject({ ...program, ...rewriter }, node);
      // The first kind does not see `require`.
      const said = [`true ${kind === 'register' ? 'WORD' : 'word'} 1`, 'word object 3 4'];
      expect(await inBothOrders(project, ['--import', `./${kind}.js`])).toEqual([said, said]);
    },
  );
});

test('warns of advice whose join point a hook has done away with', async () => {
  const { start } = createProject({
    ...rewriter,
    'src/trace.aspect.js': tracer('execution(* modern.*(..))'),
    'src/modern.js': 'function WORD() {}\nfunction stays() {} stays();',
  });
  const flags = ['--no-deprecation', '--import', './register.js', ...LOADER];
  const { stdout, stderr } = await start('src/modern.js', { flags });
  expect(stdout).toBe('Trace modern.stays\n');
  expect(stderr).toMatch(/^warning\[lost-to-other-hook]: .*modern.WORD.*\n.*modern.js:1:10/);
});

test('weaves after a hook of require that caches, so that its cache holds no advice', async () => {
  const { output } = createProject(
    {
      'src/trace.aspect.js': tracer('execution(* main..*(..))'),
      'src/main.cjs': 'function main() {} main();',
      'hook.cjs': `const { '.js': load } = require.extensions;
        require.extensions['.js'] = function spy(module, path) {
          const compile = module._compile.bind(module);
          if (path.endsWith('main.cjs')) module._compile = (text) => (console.log(text), compile(text, path));
          load(module, path);
        };`,
    },
    latestNode,
  );
  const flags = ['--require', 'penweave/register', '--require', './hook.cjs'];
  expect(await output('src/main.cjs', { flags })).toEqual([
    'function main() {} main();',
    'Trace main.main',
  ]);
});

test('warns of advice for what was required before the loader', async () => {
  const { start } = createProject({
    'src/trace.aspect.js': tracer('execution(* check(..))'),
    'first.cjs': `require('./src/guard.cjs'); require('./src/other.cjs');`,
    'src/guard.cjs': 'exports.check = function () {};',
    'src/other.cjs': 'exports.other = function () {};',
    'src/main.js': '',
  });
  const { stderr } = await start('src/main.js', { flags: ['--require', './first.cjs', ...LOADER] });
  expect(stderr).toMatch(/^warning\[loaded-too-early]: .*guard.cjs" was loaded before.*\n +Make/);
});

test.each([process.execPath, latestNode])(
  'applies the aspects of two loaders, under %s',
  async (node) => {
    const project = createProject(
      {
        ...program,
        'more.aspect.mjs': tracer('execution(* *(..))', 'More'),
        'more.js': `import { register } from '@penweave/loader/api';
        await register({ aspectFiles: ['more.aspect.mjs'], config: { weaver: { overWeaving: true } } });`,
      },
      node,
    );
    linkPackages(project.dir, ['@penweave/loader']);
    const lines = await project.output('src/main.cjs', {
      flags: [...LOADER, '--import', './more.js'],
    });
    expect(lines.filter((line) => /^(?:Trace|More) /.test(line)).toSorted()).toEqual(
      advised.flatMap((name) => [`More ${name}`, `Trace ${name}`]).toSorted(),
    );
  },
);
