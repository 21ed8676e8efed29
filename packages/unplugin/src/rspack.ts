import { penweave } from './plugin.ts';

export type { PluginOptions } from './weave/options.ts';

/**
 * The plug-in for Rspack.
 *
 * @example
 * plugins: [penweave()]
 */
const plugin: typeof penweave.rspack = penweave.rspack;
// The second name is what `require` gives.
export { plugin as default, plugin as 'module.exports' };
