import { createRequire } from 'node:module';
import type * as Tsc from '@penweave/compiler-tsc/internal/checker';
import { CheckerProcess, checkOptions } from '@penweave/project/internal';
import { createUnplugin } from 'unplugin';
import type { UnpluginInstance } from 'unplugin';
import { esbuildHooks } from './bundlers/esbuild.ts';
import { rollupHooks } from './bundlers/rollup.ts';
import { viteHooks } from './bundlers/vite.ts';
import { hookWebpack } from './bundlers/webpack.ts';
import { sharedHooks } from './hooks.ts';
import type { PluginOptions } from './options.ts';
import { Weaving } from './weaving.ts';

/** Most projects never ask for it. */
const tsc = (): typeof Tsc =>
  createRequire(import.meta.url)('@penweave/compiler-tsc/internal/checker');

/** The plug-in for each bundler, under the bundler's name. */
export const penweave: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options: PluginOptions | undefined = {}) => {
    checkOptions("Penweave's plug-in", options, ['cwd', 'configFile', 'config', 'providers']);
    const { cwd, configFile, config, providers = true } = options;
    const checker = new CheckerProcess((settings) => tsc().startChecker(settings));
    const weaving = new Weaving({ cwd, configFile, config, checker });
    const hookSettings = { hasProviders: providers, watches: true };
    return {
      ...sharedHooks(weaving, hookSettings),
      rollup: rollupHooks(weaving),
      vite: viteHooks(weaving, hookSettings),
      esbuild: esbuildHooks(weaving, hookSettings),
      webpack: (compiler) => hookWebpack(weaving, compiler),
    };
  },
);
