import { createRequire } from 'node:module';
import type TypeScript from 'typescript-5';

/** The JavaScript API, which is much the same from TypeScript 3 to 6. */
export type Api = typeof TypeScript;

/** Loads the TypeScript in a package's folder. */
export function loadApi(dir: string): Api {
  return createRequire(import.meta.url)(dir) as Api;
}
