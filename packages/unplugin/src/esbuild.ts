import { penweave } from './plugin.ts';

export type { PluginOptions } from './weave/options.ts';

/**
 * The plug-in for esbuild.
 *
 * @example
 * plugins: [penweave()]
 */
const plugin: typeof penweave.esbuild = penweave.esbuild;
export { plugin as default };
/** @internal What `require` gives. TypeScript before 5.6 could not read its declaration. */
export { plugin as 'module.exports' };
