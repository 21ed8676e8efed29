import { sep } from 'node:path';
import { isFile } from '@penweave/project/internal';
import type { SourceMapCompact, UnpluginOptions } from 'unplugin';
import { mapComment } from './map-comment.ts';
import { fileOf } from './module-ids.ts';
import { report } from './problems.ts';
import { PEN_SPECIFIER, PROVIDERS_ID, providersId, providersModule } from './providers.ts';
import type { Weaving } from './weaving.ts';

/** What a bundler's own part of the plug-in may change in the hooks that all share. */
export interface HookSettings {
  hasProviders: boolean;
  /** Whether to tell the bundler which files each module rests on. */
  watches: boolean;
}

/** The hooks that are the same in every bundler. */
export function sharedHooks(weaving: Weaving, hookSettings: HookSettings): UnpluginOptions {
  return {
    name: 'penweave',
    // Pointcuts speak of types, decorators and comments, which compilers remove.
    enforce: 'pre',
    buildStart: () => weaving.reset(),
    resolveId: {
      filter: { id: PEN_SPECIFIER },
      handler: (specifier, importer) =>
        hookSettings.hasProviders && importer
          ? providersId(weaving.current.weaver, specifier, importer)
          : undefined,
    },
    // Not a `filter`, which Rollup 5 never lets a virtual module pass.
    loadInclude: (id) => PROVIDERS_ID.test(id),
    load: (id) => providersModule(weaving.current.weaver, id),
    transform: {
      filter: { id: /\.[cm]?[jt]sx?(?:\?|$)/ },
      handler(text, id) {
        const path = fileOf(id);
        if (path === undefined) return undefined;
        // Own files report a broken aspect, and a dev server's client must load to show it.
        if (weaving.key === undefined && path.split(sep).includes('node_modules')) return undefined;
        const native = this.getNativeBuildContext?.();
        const warnings = weaving.takeWarnings();
        const woven = weaving.weave(path, text);
        // In esbuild, naming files to watch keeps a module from the plug-ins that come later.
        const isPassedOn =
          native?.framework === 'esbuild' && woven?.code === text && woven.problems.length === 0;
        if (woven && hookSettings.watches && !isPassedOn) {
          const { inputs, weaver } = weaving.current;
          const files = [
            ...inputs,
            ...woven.dependencies,
            ...(woven.isWide ? weaver.programFiles : []),
          ];
          for (const file of files) if (isFile(file)) this.addWatchFile(file);
        }
        report([...warnings, ...(woven?.problems ?? [])], (message) => this.warn(message));
        if (!woven || woven.code === text) return undefined;
        // With no content, the woven text would be taken for that of the sources.
        const map = woven.map && {
          sourcesContent: woven.map.sources.map(() => null),
          ...woven.map,
        };
        const code = woven.code + (map ? mapComment(native, map) : '');
        return { code, map: (map as SourceMapCompact | undefined) ?? null };
      },
    },
  };
}
