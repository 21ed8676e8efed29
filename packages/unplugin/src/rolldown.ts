import { penweave } from './plugin.ts';

export type { PluginOptions } from './weave/options.ts';

/**
 * The plug-in for Rolldown.
 *
 * @example
 * plugins: [penweave()]
 */
const plugin: typeof penweave.rolldown = penweave.rolldown;
export { plugin as default };
/** @internal What `require` gives. TypeScript before 5.6 could not read its declaration. */
export { plugin as 'module.exports' };
