import { join, normalize } from 'node:path';
import { isJavaScript, wovenNames } from '@penweave/project/internal';
import type { Plugin, UserConfig } from 'vite';
import { fileOf } from '../weave/module-ids.ts';
import { report } from '../weave/problems.ts';
import type { Weaving } from '../weave/weaving.ts';

const FACADE = '\0penweave-aspect:';

/**
 * Brings the `weaveDependencies` within the plug-in's reach. Vite would leave them to Node on a
 * server, and for a browser would bundle them ahead with no plug-ins.
 */
export function dependencyConfig(
  weaving: Weaving,
  { hasRolldown, isVitest, isServing }: Record<'hasRolldown' | 'isVitest' | 'isServing', boolean>,
): UserConfig {
  if (weaving.key === undefined) return {};
  const { weaver } = weaving.current;
  const { project, host } = weaver;
  const names = wovenNames(project.root, project.config.weaveDependencies);
  if (names.length === 0) return {};

  // Vite's server runs only ES modules itself, so there CommonJS must be bundled ahead as well.
  const include = names.filter((name) => {
    const main = host.resolve(name, join(project.root, 'package.json'), 'code');
    if (!main || !isJavaScript(main)) return false;
    return (host.format(main) ?? weaver.syntaxOf(main, host.read(main) ?? '')) === 'commonjs';
  });
  if (!hasRolldown) {
    const modules = names.filter((name) => !include.includes(name));
    if (isServing && include.length > 0) {
      const list = include.join(', ');
      console.warn(`Penweave: Vite's server weaves CommonJS only from Vite 8 on, so not ${list}.`);
    }
    return { optimizeDeps: { exclude: modules }, ssr: { noExternal: isServing ? modules : names } };
  }
  const plugins = (): object => ({ rolldownOptions: { plugins: [optimizerPlugin(weaving)] } });
  const config = {
    optimizeDeps: plugins(),
    ssr: { noExternal: names, optimizeDeps: { ...plugins(), include } },
  };
  if (!isVitest || include.length === 0) return config;
  const optimizer = { ssr: { enabled: true, include }, client: { enabled: true, include } };
  // Those bundles import aspects, which Node could not load.
  const test = {
    deps: { optimizer },
    server: { deps: { inline: [/\/\.vite\/.*\/deps(?:_ssr)?\//] } },
  };
  return { ...config, test } as UserConfig;
}

/** Weaves what Vite bundles ahead. Aspects stay outside, so that the page has one copy of each. */
function optimizerPlugin(weaving: Weaving): Plugin {
  const isAspect = (id: string): boolean =>
    weaving.current.weaver.aspectFiles.includes(normalize(id));
  return {
    // Vite keeps its bundles for as long as the names of the plug-ins stay the same.
    name: `penweave:${weaving.key}`,
    resolveId: {
      order: 'pre',
      handler(id, importer) {
        if (!isAspect(id)) return undefined;
        // A browser has no `require`, so CommonJS reaches an aspect through an ES module.
        return importer?.startsWith(FACADE)
          ? { id, external: 'absolute' }
          : `${FACADE}${encodeURIComponent(id)}.aspect`;
      },
    },
    load(id) {
      if (!id.startsWith(FACADE)) return undefined;
      const path = decodeURIComponent(id.slice(FACADE.length, -'.aspect'.length));
      const text = weaving.current.weaver.host.read(normalize(path)) ?? '';
      const hasDefault = /\b(?:export|as)\s+default\b/.test(text);
      const from = JSON.stringify(path);
      return `export * from ${from};${hasDefault ? `export { default } from ${from};` : ''}`;
    },
    transform(text, id) {
      const path = fileOf(id);
      const woven = path === undefined ? undefined : weaving.weave(path, text);
      if (!woven) return undefined;
      report(woven.problems, (message) => this.warn(message));
      return woven.code === text ? undefined : { code: woven.code, map: woven.map };
    },
  };
}
