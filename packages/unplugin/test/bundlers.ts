import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import { build as rolldown } from 'rolldown';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import forEsbuild from '../dist/esbuild.js';
import forRolldown from '../dist/rolldown.js';
import forRollup from '../dist/rollup.js';
import forRspack from '../dist/rspack.js';
import forVite from '../dist/vite.js';
import forWebpack from '../dist/webpack.js';

const typescript = {
  name: 'typescript',
  transform: (code, id) =>
    id.endsWith('.ts')
      ? esbuild.transform(code, { loader: 'ts', sourcemap: true, sourcefile: id })
      : null,
};

/**
 * Each opens a bundler on `src/main.ts`. `build` writes a minified `out/main.mjs` with its map, keeps
 * the bundler's cache for the next call, and gives the warnings.
 */
export const bundlers = {
  vite(root, options) {
    const plugins = [forVite(options)];
    return async () => {
      const warnings = [];
      await vite.build({
        root,
        configFile: false,
        logLevel: 'silent',
        plugins,
        ssr: { noExternal: true },
        build: {
          ssr: 'src/main.ts',
          outDir: 'out',
          minify: true,
          sourcemap: true,
          rolldownOptions: {
            output: { entryFileNames: 'main.mjs' },
            checks: { pluginTimings: false },
            onLog: (_, { message }) => warnings.push(message),
          },
        },
      });
      return warnings;
    };
  },

  rollup(root, options) {
    const plugins = [
      forRollup({ cwd: root, ...options }),
      typescript,
      nodeResolve({ preferBuiltins: true }),
      commonjs(),
    ];
    let cache;
    return async () => {
      const warnings = [];
      const onwarn = ({ message }) => warnings.push(message);
      const bundle = await rollup({ input: join(root, 'src/main.ts'), plugins, cache, onwarn });
      ({ cache } = bundle);
      await bundle.write({ file: join(root, 'out/main.mjs'), sourcemap: true });
      return warnings;
    };
  },

  esbuild(root, options) {
    const plugins = [forEsbuild(options)];
    return async () => {
      const { warnings } = await esbuild.build({
        absWorkingDir: root,
        entryPoints: ['src/main.ts'],
        outfile: 'out/main.mjs',
        bundle: true,
        platform: 'node',
        format: 'esm',
        banner: { js: 'const require = process.getBuiltinModule;' },
        minify: true,
        sourcemap: true,
        logLevel: 'silent',
        plugins,
      });
      return warnings.map(({ text }) => text);
    };
  },

  rolldown(root, options) {
    const plugins = [forRolldown(options)];
    return async () => {
      const warnings = [];
      await rolldown({
        cwd: root,
        input: 'src/main.ts',
        platform: 'node',
        plugins,
        checks: { pluginTimings: false },
        onLog: (_, { message }) => warnings.push(message),
        output: { file: 'out/main.mjs', minify: true, sourcemap: true },
      });
      return warnings;
    };
  },

  webpack: (root, options) =>
    likeWebpack(webpack, root, {
      cache: { type: 'memory' },
      experiments: { outputModule: true },
      module: {
        rules: [{ test: /\.ts$/, loader: 'esbuild-loader', options: { target: 'es2022' } }],
      },
      resolveLoader: { modules: [join(import.meta.dirname, '../node_modules')] },
      plugins: [forWebpack(options)],
    }),

  rspack: (root, options) =>
    likeWebpack(rspack, root, {
      cache: true,
      module: {
        rules: [
          {
            test: /\.ts$/,
            loader: 'builtin:swc-loader',
            options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
          },
        ],
      },
      plugins: [forRspack(options)],
    }),
};

function likeWebpack(bundler, root, config) {
  const compiler = bundler({
    mode: 'production',
    context: root,
    target: 'node20',
    entry: './src/main.ts',
    devtool: 'source-map',
    optimization: { minimize: false },
    output: {
      path: join(root, 'out'),
      filename: 'main.mjs',
      module: true,
      library: { type: 'module' },
    },
    ...config,
  });
  return async () => {
    const stats = await new Promise<webpack.Stats>((resolve, reject) =>
      compiler.run((error, result) => (error ? reject(error) : resolve(result))),
    );
    const { errors, warnings } = stats.compilation;
    if (errors[0]) throw new Error(errors[0].message);
    return warnings.map(({ message }) => message);
  };
}
