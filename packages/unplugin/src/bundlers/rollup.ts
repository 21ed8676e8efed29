import type { UnpluginOptions } from 'unplugin';
import { report } from '../problems.ts';
import type { Weaving } from '../weaving.ts';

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
