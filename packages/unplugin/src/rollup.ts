import { penweave } from './plugin.ts';

export type { PluginOptions } from './weave/options.ts';

/**
 * The plug-in for Rollup.
 *
 * @example
 * plugins: [penweave()]
 */
const plugin: typeof penweave.rollup = penweave.rollup;
// The second name is what `require` gives.
export { plugin as default, plugin as 'module.exports' };
