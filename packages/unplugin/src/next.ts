import { withPenweave } from './next/with-penweave.ts';

export type { PluginOptions } from './weave/options.ts';

export { withPenweave as default };
/** @internal What `require` gives. TypeScript before 5.6 could not read its declaration. */
export { withPenweave as 'module.exports' };
