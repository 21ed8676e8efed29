import type { RspackCompiler } from 'unplugin';
import { keepKeyFile } from '../weave/key-file.ts';
import { report } from '../weave/problems.ts';
import { PROVIDERS_ID } from '../weave/providers.ts';
import type { Weaving } from '../weave/weaving.ts';
import type { HookSettings } from './hooks.ts';

const NAME = 'penweave';

export function hookRspack(
  weaving: Weaving,
  hookSettings: HookSettings,
  compiler: RspackCompiler,
): void {
  const { hooks, options, rspack } = compiler;
  weaving.options.cwd ??= compiler.context;
  options.module.rules.push({ test: PROVIDERS_ID, sideEffects: true });

  // Rspack cannot be asked to build a module again. It does so when a file of the module's changes.
  const refresh = (): void => {
    weaving.reset();
    hookSettings.keyFile = keepKeyFile(weaving) ?? hookSettings.keyFile;
  };
  hooks.beforeRun.tap(NAME, refresh);
  hooks.watchRun.tap(NAME, refresh);
  hooks.done.tap(NAME, () => void (compiler.watchMode || weaving.rest()));
  hooks.watchClose.tap(NAME, () => weaving.rest());
  hooks.afterCompile.tap(NAME, (compilation) => {
    if (compilation.compiler !== compiler) return;
    compilation.contextDependencies.addAll(weaving.sourceFolders());
    // Modules from a cache on disk were never seen, and their matches with them.
    const caches = [options.cache, Object(options.experiments).cache];
    if (compilation.errors.length > 0 || caches.some((cache) => cache?.type === 'persistent'))
      return;
    report(weaving.review(), (text) => compilation.warnings.push(new rspack.WebpackError(text)));
  });
}
