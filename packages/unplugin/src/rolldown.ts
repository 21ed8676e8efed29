import { penweave } from './plugin.ts';

export type { PluginOptions } from './weave/options.ts';

/**
 * The plug-in for Rolldown.
 *
 * @example
 * plugins: [penweave()]
 */
const plugin: typeof penweave.rolldown = penweave.rolldown;
// The second name is what `require` gives.
export { plugin as default, plugin as 'module.exports' };
