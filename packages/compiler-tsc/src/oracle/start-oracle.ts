import { createRequire } from 'node:module';
import { checkTypeScript } from '../typescript-version.ts';
import type * as Checked from './checker-oracle.ts';

/** Loads TypeScript's API only once it is known to be the right one. */
export function startOracle(root: string): Checked.CheckerOracle {
  checkTypeScript(import.meta.url);
  // The path is from the bundle that holds this code.
  const module: typeof Checked = createRequire(import.meta.url)('./oracle/checker-oracle.js');
  return new module.CheckerOracle(root);
}
