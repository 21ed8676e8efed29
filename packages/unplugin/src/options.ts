import type { Config } from '@penweave/project';

/** Where the plug-in finds the project, and what it lays over the project's config. */
export interface PluginOptions {
  /**
   * Where the search for the project starts, and paths in these options. Default: the bundler's
   * root.
   */
  cwd?: string;
  /** The config to read instead of `penweave.json`. */
  configFile?: string;
  /** Settings that win over the file's. */
  config?: Config;
  /** Whether to register the installed ink and bridges in the bundle. Default: true. */
  providers?: boolean;
}
