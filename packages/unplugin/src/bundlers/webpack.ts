import type { WebpackCompiler } from 'unplugin';
import { report } from '../weave/problems.ts';
import { PROVIDERS_ID } from '../weave/providers.ts';
import type { Weaving } from '../weave/weaving.ts';

const NAME = 'penweave';

export function hookWebpack(weaving: Weaving, compiler: WebpackCompiler): void {
  const { NormalModule, WebpackError } = compiler.webpack;
  weaving.options.cwd ??= compiler.context;
  // It would otherwise fall under the application's own `"sideEffects": false`.
  compiler.options.module.rules.push({ test: PROVIDERS_ID, sideEffects: true });

  compiler.hooks.done.tap(NAME, () => void (compiler.watchMode || weaving.rest()));
  compiler.hooks.watchClose.tap(NAME, () => weaving.rest());
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    // A cache, in memory or on disk, knows nothing of a new aspect or of the plug-in's options.
    compilation.hooks.succeedModule.tap(NAME, ({ buildInfo }) => {
      if (buildInfo) buildInfo.penweave = weaving.key;
    });
    NormalModule.getCompilationHooks(compilation).needBuild.tap(NAME, ({ buildInfo }) =>
      buildInfo?.penweave === weaving.key ? undefined! : true,
    );
    compilation.hooks.finishModules.tap(NAME, () => {
      compilation.contextDependencies.addAll(weaving.sourceFolders());
      // Modules from a cache on disk were never seen, and their matches with them.
      const { cache } = compiler.options;
      if (compilation.errors.length > 0 || (cache && cache.type === 'filesystem')) return;
      report(weaving.review(), (text) => compilation.warnings.push(new WebpackError(text)));
    });
  });
}
