import { join } from 'node:path';
import { findPackage, readManifest } from '../packages/manifests.ts';
import type { CompilerOptions } from './tsconfig.ts';

/** The defaults that TypeScript 6 changed, and that decide whether a program checks. */
const OLDER_DEFAULTS = { strict: false, types: ['*'], noUncheckedSideEffectImports: false };

/**
 * Says in TypeScript 7's terms what a tsconfig for an earlier release means. Removed options that
 * would change the JavaScript, such as the target `es5`, stay for the compiler to refuse.
 *
 * @param dir The folder of the tsconfig.
 */
export function modernise(written: CompilerOptions, dir: string): CompilerOptions {
  const { baseUrl, downlevelIteration, ...options } = written;
  const resolvesAsOfOld = /^(?:node|node10)$/i.test(String(options.moduleResolution));
  if (resolvesAsOfOld) delete options.moduleResolution;
  if (typeof baseUrl === 'string') options.paths = { '*': [join(baseUrl, '*')], ...options.paths };

  // TypeScript 7 may be there only because Penweave brought it.
  const installed = findPackage('typescript', dir);
  const major = Number.parseInt((installed && readManifest(installed)?.version) ?? '');
  const hasRemoved = Boolean(baseUrl || downlevelIteration || resolvesAsOfOld);
  return major < 6 || (major !== 6 && hasRemoved) ? { ...OLDER_DEFAULTS, ...options } : options;
}
