import { checkOptions } from '@penweave/build/internal/on-demand';
import { createUnplugin } from 'unplugin';
import type { UnpluginInstance } from 'unplugin';
import { esbuildHooks } from './bundlers/esbuild.ts';
import { rollupHooks } from './bundlers/rollup.ts';
import { viteHooks } from './bundlers/vite.ts';
import { hookWebpack } from './bundlers/webpack.ts';
import { sharedHooks } from './hooks.ts';
import type { PluginOptions } from './options.ts';
import { Weaving } from './weaving.ts';

/** The plug-in for each bundler, under the bundler's name. */
export const penweave: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options: PluginOptions | undefined = {}) => {
    checkOptions("Penweave's plug-in", options, ['cwd', 'configFile', 'config', 'providers']);
    const { cwd, configFile, config, providers = true } = options;
    const weaving = new Weaving({ cwd, configFile, config });
    const behaviour = { hasProviders: providers, watches: true };
    return {
      ...sharedHooks(weaving, behaviour),
      rollup: rollupHooks(weaving),
      vite: viteHooks(weaving, behaviour),
      esbuild: esbuildHooks(weaving, behaviour),
      webpack: (compiler) => hookWebpack(weaving, compiler),
    };
  },
);
