import { sep } from 'node:path';
import { isComponent } from '@penweave/project/internal';
import type { SourceMapCompact, UnpluginOptions } from 'unplugin';
import { mapComment } from './map-comment.ts';
import { fileOf, withoutQuery } from '../weave/module-ids.ts';
import { report } from '../weave/problems.ts';
import { PEN_SPECIFIER, PROVIDERS_ID, providersId, providersModule } from '../weave/providers.ts';
import type { Weaving } from '../weave/weaving.ts';

/** What a bundler's own part of the plug-in may change in the hooks that all share. */
export interface HookSettings {
  hasProviders: boolean;
  /** Whether to tell the bundler which files each module rests on. */
  watches: boolean;
  /** One more file that every module rests on. */
  keyFile?: string;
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
      filter: { id: /\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?|$)/ },
      handler(text, id) {
        const native = this.getNativeBuildContext?.();
        // A loader gets the whole component each time that a part of it is asked for.
        const isLoader = native?.framework === 'webpack' || native?.framework === 'rspack';
        const path = fileOf(isLoader && isComponent(withoutQuery(id)) ? withoutQuery(id) : id);
        if (path === undefined) return undefined;
        // Own files report a broken aspect, and a dev server's client must load to show it.
        if (weaving.key === undefined && path.split(sep).includes('node_modules')) return undefined;
        const warnings = weaving.takeWarnings();
        const woven = weaving.weave(path, text);
        // In esbuild, naming files to watch keeps a module from the plug-ins that come later.
        const isPassedOn =
          native?.framework === 'esbuild' && woven?.code === text && woven.problems.length === 0;
        if (woven && hookSettings.watches && !isPassedOn) {
          for (const file of weaving.restsOn(woven)) this.addWatchFile(file);
          if (hookSettings.keyFile) this.addWatchFile(hookSettings.keyFile);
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
