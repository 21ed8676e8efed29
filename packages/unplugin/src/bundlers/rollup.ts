import type { UnpluginOptions } from 'unplugin';
import { report } from '../weave/problems.ts';
import type { Weaving } from '../weave/weaving.ts';

export function rollupHooks(weaving: Weaving): UnpluginOptions['rollup'] {
  let builtWith: string | undefined;
  return {
    buildStart() {
      weaving.reset();
      if (this.meta.watchMode) for (const dir of weaving.sourceFolders()) this.addWatchFile(dir);
    },
    shouldTransformCachedModule: () => builtWith !== weaving.key || null,
    closeWatcher: () => weaving.rest(),
    buildEnd(error) {
      if (!this.meta.watchMode) weaving.rest();
      if (error) return;
      builtWith = weaving.key;
      report(weaving.review(), (message) => this.warn(message));
    },
  };
}

/** Rolldown keeps no module from one build to the next. */
export function rolldownHooks(weaving: Weaving): UnpluginOptions['rolldown'] {
  const { buildStart, buildEnd, closeWatcher } = rollupHooks(weaving)!;
  return {
    ...({ buildStart, buildEnd, closeWatcher } as UnpluginOptions['rolldown']),
    options: ({ cwd }) => void (weaving.options.cwd ??= cwd),
  };
}
