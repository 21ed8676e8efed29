// The oldest release of each major version that the plug-in declares as a peer. `npm test` has the
// newest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, linkPackages, run, writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { advised, ASPECT, succeed } from '../test/app.ts';

async function install(packages, files) {
  const cwd = createFolder({
    'package.json': { type: 'module' },
    'src/everything.aspect.js': ASPECT,
    'src/main.js': `import { getLogger } from 'penweave/pen';
      export function work() { return getLogger(import.meta).name; }
      console.log('result', work());`,
    ...files,
  });
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier'];
  expect(await run('npm', ['install', ...flags, ...packages], { cwd })).toMatchObject({
    status: 0,
  });
  const manifest = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  manifest.dependencies.penweave = '*';
  writeFiles(cwd, { 'package.json': manifest });
  linkPackages(cwd, ['penweave', '@penweave/unplugin']);
  return cwd;
}

const likeRollup = (name) => `import { ${name} } from '${name}';
  const bundle = await ${name}({ input: 'src/main.js', external: /^penweave/, plugins: [penweave({ providers: false })] });
  await bundle.write({ file: 'out/main.mjs' });`;

const likeWebpack = (name, more = '') => `import bundler from '${name}';
  (bundler.rspack ?? bundler)({
    mode: 'development', target: 'node', entry: './src/main.js', plugins: [penweave()],
    output: { path: process.cwd() + '/out', filename: 'main.cjs' }, ${more}
  }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`;

const VITE = `import { build } from 'vite';
  await build({ plugins: [penweave()], build: { ssr: 'src/main.js', outDir: 'out' } });`;

const ESBUILD = `import { build } from 'esbuild';
  await build({ entryPoints: ['src/main.js'], bundle: true, platform: 'node', outfile: 'out/main.cjs', plugins: [penweave()] });`;

test.each([
  ['vite@5.4.0', 'vite', VITE, 'js'],
  ['vite@6.0.0', 'vite', VITE, 'js'],
  ['vite@7.0.0', 'vite', VITE, 'js'],
  ['rollup@4.0.0', 'rollup', likeRollup('rollup'), 'mjs'],
  ['rolldown@1.0.0', 'rolldown', likeRollup('rolldown'), 'mjs'],
  ['esbuild@0.21.0', 'esbuild', ESBUILD, 'cjs'],
  ['webpack@5.80.0', 'webpack', likeWebpack('webpack'), 'cjs'],
  ['@rspack/core@1.5.0', 'rspack', likeWebpack('@rspack/core'), 'cjs'],
])('%s', async (release, entry, script, extension) => {
  const cwd = await install([release], {
    'build.js': `import penweave from '@penweave/unplugin/${entry}';\n${script}`,
  });
  await succeed(cwd, ['build.js']);
  const output = await succeed(cwd, [`out/main.${extension}`]);
  expect(output).toContain('result main');
  expect(advised(output)).toEqual(['work src/main.js:2']);
});

test('next@16.0.0', async () => {
  const cwd = await install(['next@16.0.0', 'react@19', 'react-dom@19'], {
    'next.config.js': `import withPenweave from '@penweave/unplugin/next';
      export default withPenweave({ turbopack: { root: '/' }, experimental: { cpus: 1 } });`,
    'src/app/route.js': `export const dynamic = 'force-static';
      export function GET() { return new Response('ok'); }`,
  });
  const output = await succeed(cwd, ['node_modules/next/dist/bin/next', 'build']);
  expect(advised(output)).toEqual(['GET src/app/route.js:2']);
});

test('vue-loader, which asks for a component once for each part', async () => {
  const rules = `module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }] },
    plugins: [penweave(), new loader.VueLoaderPlugin()], externals: { 'vue/server-renderer': 'commonjs vue/server-renderer', vue: 'commonjs vue' },`;
  const cwd = await install(['webpack@5', 'vue-loader@17', 'vue@3'], {
    'src/Hello.vue': `<template><p>{{ greet() }}</p></template>
      <script setup>const greet = () => 'hello';</script>`,
    'src/main.js': `import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      import Hello from './Hello.vue';
      renderToString(createSSRApp(Hello)).then(console.log);`,
    'build.js': `import penweave from '@penweave/unplugin/webpack';
      import loader from 'vue-loader';\n${likeWebpack('webpack', rules)}`,
  });
  await succeed(cwd, ['build.js']);
  const output = await succeed(cwd, ['out/main.cjs']);
  expect(output).toContain('<p>hello</p>');
  expect(output.match(/advised .*/g)).toEqual(['advised greet src/Hello.vue:2']);
});
