import { join, resolve } from 'node:path';
import { isCode, isInstalled } from '@penweave/project/internal';
import { checkPluginOptions } from '../weave/options.ts';
import type { PluginOptions } from '../weave/options.ts';
import { configFolder } from './config-folder.ts';
import type { LoaderOptions } from './load-module.ts';
import { prepare } from './prepare.ts';

/** The parts of Next's config that are read here. */
interface NextConfig {
  reactCompiler?: unknown;
  transpilePackages?: string[];
  serverExternalPackages?: string[];
  turbopack?: { rules?: object };
  webpack?: ((config: WebpackConfig, context: WebpackContext) => unknown) | null;
}

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface WebpackContext {
  nextRuntime?: string;
}

const LOADER = join(import.meta.dirname, 'loader.js');

/** In an order of its own, so that it takes the place of no rule of the user's. */
const SCRIPTS = '*.{cts,mts,cjs,mjs,tsx,jsx,ts,js}';

/**
 * Adds weaving to the config of Next.js, for Turbopack and for webpack.
 *
 * @param config An object, a promise of one, or a function that gives either.
 * @example
 * export default withPenweave({ reactCompiler: true });
 */
export function withPenweave<Config extends object = object>(
  config: Config = {} as Config,
  options: PluginOptions = {},
): Config {
  checkPluginOptions(options);
  const cwd = resolve(configFolder(), options.cwd ?? '.');
  const add = (given: Config): NextConfig => withLoader(given, { ...options, cwd });
  if (typeof config === 'function')
    return (async (...args: unknown[]) =>
      add(await Reflect.apply(config, undefined, args))) as Config;
  return (config instanceof Promise ? config.then(add) : add(config)) as Config;
}

function withLoader(config: NextConfig, options: PluginOptions): NextConfig {
  const settings = { reactCompiler: Boolean(config.reactCompiler), ...options };
  const { names, ...files } = prepare(settings, config.serverExternalPackages ?? []);
  const loader = (isNode: boolean): { loader: string; options: LoaderOptions } => ({
    loader: LOADER,
    // Turbopack takes only JSON. Inks and bridges are for Node, where a bundle can load them.
    options: JSON.parse(
      JSON.stringify({
        ...files,
        settings,
        providersFile: isNode ? files.providersFile : undefined,
      }),
    ),
  });
  const listed = names.map((name) => name.replaceAll(/[^\w@/-]/g, '\\$&')).join('|');
  const wanted = {
    any: [
      { not: 'foreign' },
      ...(listed ? [{ path: new RegExp(`node_modules/(?:${listed})/`) }] : []),
    ],
  };
  const rules = [true, false].map((isNode) => ({
    condition: { all: [wanted, isNode ? 'node' : { not: 'node' }] },
    loaders: [loader(isNode)],
  }));
  // Next would leave some packages to Node, where no loader sees them.
  const bundled = names.filter((name) => !config.serverExternalPackages?.includes(name));
  return {
    ...config,
    ...(bundled.length > 0 && {
      transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...bundled])],
    }),
    turbopack: { ...config.turbopack, rules: { ...config.turbopack?.rules, [SCRIPTS]: rules } },
    webpack(given, context) {
      given.module.rules.push({
        // Next drops its own rules for CSS if a `test` or an `include` alone would let a style pass.
        test: (path: string) =>
          isCode(path) &&
          (!isInstalled(options.cwd!, path) ||
            names.some((name) => path.includes(join('node_modules', name, '/')))),
        enforce: 'pre',
        use: [loader(context.nextRuntime === 'nodejs')],
      });
      return config.webpack ? config.webpack(given, context) : given;
    },
  };
}
