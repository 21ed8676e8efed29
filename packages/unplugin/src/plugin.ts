import { createUnplugin } from 'unplugin';
import type { UnpluginInstance } from 'unplugin';
import { esbuildHooks } from './bundlers/esbuild.ts';
import { sharedHooks } from './bundlers/hooks.ts';
import type { HookSettings } from './bundlers/hooks.ts';
import { rolldownHooks, rollupHooks } from './bundlers/rollup.ts';
import { hookRspack } from './bundlers/rspack.ts';
import { viteHooks } from './bundlers/vite.ts';
import { hookWebpack } from './bundlers/webpack.ts';
import { checkPluginOptions } from './weave/options.ts';
import type { PluginOptions } from './weave/options.ts';
import { Weaving } from './weave/weaving.ts';

/** The plug-in for each bundler, under the bundler's name. */
export const penweave: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options: PluginOptions | undefined = {}) => {
    checkPluginOptions(options);
    const weaving = new Weaving(options);
    const hookSettings: HookSettings = { hasProviders: options.providers ?? true, watches: true };
    return {
      ...sharedHooks(weaving, hookSettings),
      rollup: rollupHooks(weaving),
      rolldown: rolldownHooks(weaving),
      vite: viteHooks(weaving, hookSettings),
      esbuild: esbuildHooks(weaving, hookSettings),
      webpack: (compiler) => hookWebpack(weaving, compiler),
      rspack: (compiler) => hookRspack(weaving, hookSettings, compiler),
    };
  },
);
