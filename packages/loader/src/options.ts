import { dirname, resolve } from 'node:path';
import type { Config } from '@penweave/project';
import { checkOptions } from '@penweave/project/internal';
import { followed } from './links.ts';

/** Where the loader finds the project, and what it lays over the project's config. */
export interface LoaderOptions {
  /** Where the search for the project starts, and paths in these options. */
  cwd?: string;
  /** The config to read instead of `penweave.json`. Default: `PENWEAVE_CONFIG`. */
  configFile?: string;
  /** Settings that win over the file's. */
  config?: Config;
  /** Aspect files to use in place of the project's aspects and of its settings for them. */
  aspectFiles?: string[];
  /** Weave every package, and not only the `weaveDependencies`. */
  allDependencies?: boolean;
  /**
   * The folder of the cache, or `false` for none. Default: `PENWEAVE_CACHE`, else `.penweave/load`.
   */
  cache?: string | false;
}

const OPTIONS = ['cwd', 'configFile', 'config', 'aspectFiles', 'allDependencies', 'cache'] as const;

/** The options with the environment's say, and nothing left that depends on the process. */
export function completeOptions(options: LoaderOptions): LoaderOptions & { cwd: string } {
  checkOptions("Penweave's loader", options, OPTIONS);
  const { PENWEAVE_CONFIG, PENWEAVE_CACHE } = process.env;
  const cwd = resolve(options.cwd ?? '.');
  const cache = options.cache ?? (PENWEAVE_CACHE !== 'off' && PENWEAVE_CACHE);
  return {
    ...options,
    cwd,
    configFile: options.configFile ?? (PENWEAVE_CONFIG || undefined),
    cache: cache === false ? false : cache ? resolve(cwd, cache) : undefined,
  };
}

/**
 * The value for Node's `--import` that starts the loader with these options. Workers and forks
 * inherit it with the other flags, and it needs no Penweave package in the project.
 *
 * @example
 * spawn('node', ['--import', registerUrl({ config: { weaveDependencies: ['qs'] } }), 'app.js']);
 */
export function registerUrl(options: LoaderOptions = {}): string {
  const url = new URL('register.js', import.meta.url);
  url.searchParams.set('options', JSON.stringify(completeOptions(options)));
  return url.href;
}

/** The folder of the script that this thread runs. */
export function entryFolder(): string | undefined {
  const [, script] = process.argv;
  // A script may be named without its extension.
  return script && followed(dirname(followed(script)));
}
