import type { UnpluginOptions } from 'unplugin';
import type { HookSettings } from './hooks.ts';
import { report } from '../weave/problems.ts';
import { PEN_SPECIFIER } from '../weave/providers.ts';
import type { Weaving } from '../weave/weaving.ts';

export function esbuildHooks(
  weaving: Weaving,
  hookSettings: HookSettings,
): UnpluginOptions['esbuild'] {
  return {
    // Each call from esbuild's process to a plug-in is a round trip.
    onResolveFilter: PEN_SPECIFIER,
    onLoadFilter: /\.(?:[cm]?[jt]sx?|pen)$/,
    config({ absWorkingDir, bundle, packages, external = [] }) {
      weaving.options.cwd ??= absWorkingDir;
      // esbuild reads a file's own map only if no plug-in gives it another.
      weaving.options.followsMaps = true;
      // It asks plug-ins before it looks at what is external. Pen outside a bundle does its own
      // discovery.
      const isExternal =
        packages === 'external' || external.some((name) => /^@?penweave\b/.test(name));
      if (!bundle || isExternal) hookSettings.hasProviders = false;
    },
    setup(build) {
      build.onDispose(() => weaving.rest());
      build.onEnd(({ errors }) => {
        const warnings: { text: string }[] = [];
        if (errors.length === 0) report(weaving.review(), (text) => warnings.push({ text }));
        return { warnings };
      });
    },
  };
}
