import { normalize, resolve } from 'node:path';
import { isCode } from '@penweave/project/internal';
import { createVitePlugin } from 'unplugin';
import type { UnpluginOptions } from 'unplugin';
import type { DevEnvironment, ViteDevServer } from 'vite';
import { sharedHooks } from './hooks.ts';
import type { HookSettings } from './hooks.ts';
import { slashed } from '../weave/module-ids.ts';
import { report } from '../weave/problems.ts';
import { Weaving } from '../weave/weaving.ts';
import { reloadIfHooksChange } from './fast-refresh.ts';
import { dependencyConfig } from './vite-dependencies.ts';

export function viteHooks(weaving: Weaving, hookSettings: HookSettings): UnpluginOptions['vite'] {
  return {
    config({ root = '.', plugins = [] }, { command }) {
      weaving.options.cwd ??= resolve(root);
      weaving.reset();
      // The dev server takes a watched file for an import, and would not weave its importer again.
      hookSettings.watches = command === 'build';
      // Workers are bundled apart, with plug-ins of their own.
      const forWorkers = createVitePlugin(() =>
        sharedHooks(new Weaving(weaving.options), hookSettings),
      );
      // Before 3.1, Vitest does not say whether it collects coverage.
      weaving.isCovered = () => isVitest(plugins);
      const hasRolldown = 'rolldownVersion' in (this?.meta ?? {});
      return {
        worker: { plugins: () => [forWorkers(undefined)] },
        ...dependencyConfig(weaving, {
          hasRolldown,
          isVitest: isVitest(plugins),
          isServing: command === 'serve',
        }),
      };
    },
    ...vitestHooks(weaving),
    configureServer: (server) => followEdits(weaving, server),
    handleHotUpdate: (context) => reloadIfHooksChange(weaving, context),
    buildStart() {
      weaving.reset();
      if (!hookSettings.watches || !this.meta.watchMode) return;
      for (const dir of weaving.sourceFolders()) this.addWatchFile(dir);
    },
    closeWatcher: () => weaving.rest(),
    buildEnd(error) {
      if (!hookSettings.watches || !this.meta.watchMode) weaving.rest();
      // A dev server has seen only the modules that were asked for.
      if (!error && hookSettings.watches) report(weaving.review(), (message) => this.warn(message));
    },
  };
}

function vitestHooks(weaving: Weaving): object {
  return {
    configureVitest({ vitest }: { vitest: { config: { coverage: { enabled?: boolean } } } }) {
      weaving.isCovered = () => vitest.config.coverage.enabled === true;
    },
  };
}

function isVitest(plugins: readonly unknown[]): boolean {
  return plugins.flat(Infinity).some((plugin) => /^vitest\b/.test(Object(plugin).name));
}

/** Vite 5 has one graph of modules, the server's own. */
function environmentsOf(server: ViteDevServer): Pick<DevEnvironment, 'moduleGraph'>[] {
  return Object.values(server.environments ?? { server });
}

/** Has the server weave again whatever an edit may change. */
function followEdits(weaving: Weaving, server: ViteDevServer): void {
  let { key } = weaving;
  const onEvent = (event: 'add' | 'change' | 'unlink', name: string): void => {
    const file = normalize(name);
    const isInput = key === undefined || weaving.current.inputs.includes(file);
    if (!isInput && !isCode(file) && !file.endsWith('.d.ts')) return;
    weaving.reset();
    const before = key;
    if (isInput || event === 'add') key = weaving.key;
    const stale = weaving.dependentsOf(file);
    if (key === before && stale.length === 0) return;

    for (const { moduleGraph } of environmentsOf(server)) {
      if (key !== before) moduleGraph.invalidateAll();
      const modules = stale.flatMap((path) => [
        ...(moduleGraph.getModulesByFile(slashed(path)) ?? []),
      ]);
      for (const module of modules) moduleGraph.invalidateModule(module);
    }
    const bundlesAhead =
      key !== before &&
      key !== undefined &&
      weaving.current.weaver.project.config.weaveDependencies?.length;
    // Dependencies are bundled as the server starts. Vitest owns its server, which must stay.
    if (bundlesAhead && !isVitest(server.config.plugins)) void server.restart();
    else if (key !== before) server.hot.send({ type: 'full-reload' });
  };
  for (const event of ['add', 'change', 'unlink'] as const)
    server.watcher.prependListener(event, (name: string) => onEvent(event, name));
}
