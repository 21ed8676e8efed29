import type * as Fs from 'node:fs';
import type * as Module from 'node:module';
import type * as Path from 'node:path';
import type * as Url from 'node:url';

// Node's modules are asked for at run time, never imported, so that browser bundles need no shims.

/** Under the global's bare name, a bundler would add a shim or warn of an edge runtime. */
export const process: NodeJS.Process = globalThis.process;

/** The build of this package for CommonJS puts its `require` here. */
declare const commonJsRequire: NodeJS.Require | undefined;

/** Cloudflare's and Next's runtimes imitate Node's API, but have no executable and no packages. */
export function hasFileSystem(): boolean {
  try {
    return Boolean(process.execPath && fs().readFileSync);
  } catch {
    return false;
  }
}

export function environment(name: string): string | undefined {
  try {
    return process.env[name]?.trim() || undefined;
  } catch {
    // A browser has none, and Deno may forbid the look.
    return undefined;
  }
}

export const fs = (): typeof Fs => process.getBuiltinModule('node:fs');
export const path = (): typeof Path => process.getBuiltinModule('node:path');
export const url = (): typeof Url => process.getBuiltinModule('node:url');
export const modules = (): Modules => process.getBuiltinModule('node:module');

interface Modules extends Pick<typeof Module, 'createRequire'> {
  findPnpApi?(path: string): {
    resolveToUnqualified(name: string, issuer: string, options: object): string | null;
  } | null;
}

/** Under Plug'n'Play, and Deno with hooks, the imports of a required ES module may fail. */
export const canRequireModules = (): boolean =>
  !(foreignRequire || process.versions.pnp || process.versions.deno);

/** Set only under a loader of its own, such as Jest's, which may be unable to load an ES module. */
export const foreignRequire: NodeJS.Require | undefined =
  typeof commonJsRequire === 'function' ? commonJsRequire : undefined;
