import { penweave } from './plugin.ts';

export type { PluginOptions } from './weave/options.ts';

/**
 * The plug-in for Vite and Vitest.
 *
 * @example
 * plugins: [penweave()]
 */
const plugin: typeof penweave.vite = penweave.vite;
// The second name is what `require` gives.
export { plugin as default, plugin as 'module.exports' };
