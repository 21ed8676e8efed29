import type { Config } from '@penweave/project';
import { checkOptions } from '@penweave/project/internal';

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
  /**
   * Whether to weave components and hooks so that React Compiler still memoises them. Default:
   * whether it is installed, and in Next.js whether it is on.
   */
  reactCompiler?: boolean;
}

export function checkPluginOptions(options: PluginOptions): void {
  const known = ['cwd', 'configFile', 'config', 'providers', 'reactCompiler'] as const;
  checkOptions("Penweave's plug-in", options, known);
}
