import { withPenweave } from './next/with-penweave.ts';

export type { PluginOptions } from './weave/options.ts';

// The second name is what `require` gives.
export { withPenweave as default, withPenweave as 'module.exports' };
