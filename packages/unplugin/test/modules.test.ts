import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import { findScripts } from '../dist/components/script-blocks.js';
import forEsbuild from '../dist/esbuild.js';
import { Weaving } from '../dist/weave/weaving.js';

function createProject(members, files) {
  const dir = createFolder({
    'package.json': { name: 'app', type: 'module' },
    'penweave.json': { weaver: { checker: false } },
    'src/all.aspect.js': `import { aspect, before, declareError } from 'penweave/aspect';
      export const All = aspect({ ${members} });`,
    ...files,
  });
  linkPackages(dir, ['penweave']);
  return dir;
}

const EVERY_FUNCTION = `a: before('execution(* *(..))', () => {})`;

test.each(['esm', 'cjs'])(
  'a logger has the name in a bundle (%s) that it has outside',
  async (format) => {
    const show = 'console.log(getLogger(import.meta).name);';
    const cwd = createProject(`a: before('call(* *(..))', () => {})`, {
      'src/main.js': `import { getLogger as named } from 'penweave/pen';
      import * as pen from 'penweave/pen';
      import './shop/orders.js';
      import '../lib/old.cjs';
      import '@acme/tool';
      console.log(named(import.meta).name, pen.LoggerManager.getLogger(import.meta).name);
      const getLogger = (meta) => typeof meta;
      console.log(getLogger(import.meta));`,
      'src/log.js': `export { getLogger } from 'penweave/pen';`,
      'src/shop/orders.js': `import { getLogger } from '../log.js'; ${show}`,
      'lib/old.cjs': `const { getLogger } = require('penweave/pen'); console.log(getLogger(module).name);`,
      'node_modules/@acme/tool/package.json': { name: '@acme/tool', type: 'module', main: 'a.js' },
      'node_modules/@acme/tool/a.js': `import { getLogger } from 'penweave/pen'; ${show}`,
    });
    const outfile = join(cwd, format === 'esm' ? 'out/bundle.mjs' : 'out/bundle.cjs');
    await esbuild.build({
      absWorkingDir: cwd,
      entryPoints: ['src/main.js'],
      bundle: true,
      platform: 'node',
      format,
      outfile,
      logLevel: 'error',
      plugins: [forEsbuild()],
    });
    const names = { stdout: 'shop.orders\nold\nacme.tool.a\nmain main\nobject\n' };
    expect(await runNode(['src/main.js'], { cwd })).toMatchObject(names);
    expect(await runNode([outfile], { cwd })).toMatchObject(names);
  },
);

test.each([
  ['vue', '<script setup lang="ts" generic="T extends Map<1, 2>">own</script>'],
  [
    'vue',
    '<template><template v-if="a > b">{{ a <b }}</template><br></template><script>own</script>',
  ],
  ['vue', '<docs><script>shown</script></docs>\n<!-- <script>old</script> --><script>own</script>'],
  ['vue', `<template lang="pug">p it's <a</template><script>own</script>`],
  ['svelte', `<p>it's {@html '<script>' + "}"}</p><input on:x={() => a > b}><script>own</script>`],
  [
    'svelte',
    '{#if a}<script>page</script>{/if}<ul><li>a<li>b</ul><A /><script module>own</script>',
  ],
  [
    'svelte',
    '<style>a > b { c: "<script>" }</style><svelte:head><script>page</script></svelte:head><script>own</script>',
  ],
])('finds the own script of a %s component in %s', (kind, text) => {
  const scripts = findScripts(text, kind === 'svelte');
  expect(scripts.map(({ start, end }) => text.slice(start, end))).toEqual(['own']);
});

function problemsIn(name, text, { members = EVERY_FUNCTION, given = text, config } = {}) {
  const cwd = createProject(members, { [name]: text });
  const { problems } = new Weaving({ cwd, config, reactCompiler: true }).weave(
    join(cwd, name),
    given,
  );
  return problems.map(({ id, span, location }) => {
    expect(span.path).toBe(join(cwd, name));
    return `${id}:${location.line}`;
  });
}

test('a problem in a component is at its line, and a script that cannot be woven is told of', () => {
  const members = `a: declareError('call(* console.*(..))', 'no')`;
  const text = '<template>\r\n<p>é😀</p>\r\n</template>\r\n<script>\r\nconsole.log()</script>';
  expect(problemsIn('src/A.vue', text, { members })).toEqual(['declared-error:5']);
  expect(problemsIn('src/A.vue', '\n<script lang="coffee">f = -> 1</script>')).toEqual([
    'component-not-woven:2',
  ]);
  expect(problemsIn('src/A.vue', text, { given: 'export default {};' })).toEqual([
    'compiled-before-weaving:1',
  ]);
});

test('warns where React Compiler will not memoise, or has come first', () => {
  const text = `import { getLogger } from 'penweave/pen';
    export function Cart() { getLogger('a').info('b'); return <p />; }
    export function OptedOut() { 'use no memo'; getLogger('a').info('b'); return <p />; }`;
  const lost = ['component-not-memoised:2'];
  expect(problemsIn('src/a.jsx', text)).toEqual([]);
  const members = `a: before('call(* info(..))', () => {})`;
  expect(problemsIn('src/a.jsx', text, { members })).toEqual(lost);
  expect(problemsIn('src/a.jsx', text, { config: { logging: { callSites: true } } })).toEqual(lost);
  const given = `import { c } from 'react/compiler-runtime';`;
  expect(problemsIn('src/a.jsx', text, { given })).toEqual(['compiled-before-weaving:1']);
});

test('a function that was lifted out of a component is advised as any other', async () => {
  const cwd = createProject('', {
    'src/all.aspect.js': `import { around, aspect } from 'penweave/aspect';
      export const All = aspect({
        a: around('execution(* *(..)) || execution(anonymous * *(..))', (jp) => {
          console.log(jp.signature.name, JSON.stringify(jp.args));
          return jp.signature.name === 'scale' ? jp.proceed({ by: 10 }) : jp.proceed();
        }),
      });`,
    'src/main.ts': `const useNothing = () => 0;
      function useSums<T>(start = 1, ...rest: T[]) {
        useNothing();
        function count(n: number): number { return n && count(n - 1) + start; }
        const scale = ({ by }: { by: number }, from = start) => from * by;
        const fail = async x => { throw new Error(x); };
        return { values: [count(1), [2].map((n) => scale({ by: n })), count.length, scale.name], fail };
      }
      const { values, fail } = useSums(3, 4);
      console.log(JSON.stringify(values));
      fail('no').catch((error) => console.log(error.stack.split('\\n')[1].match(/main.ts:\\d+/)[0]));`,
  });
  const outputs = [];
  for (const reactCompiler of [false, true]) {
    const { warnings } = await esbuild.build({
      absWorkingDir: cwd,
      entryPoints: ['src/main.ts'],
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile: 'out/main.mjs',
      sourcemap: true,
      plugins: [forEsbuild({ reactCompiler })],
    });
    expect(warnings).toEqual([]);
    outputs.push((await runNode(['--enable-source-maps', 'out/main.mjs'], { cwd })).stdout);
  }
  expect(outputs[0]).toMatch(/^useSums \[3,4\]\n[^]*\[3,\[30\],1,"scale"\]\n[^]*main.ts:6\n$/);
  expect(outputs[1]).toBe(outputs[0]);
});
