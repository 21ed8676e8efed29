import { watch } from 'node:fs';
import type { FSWatcher } from 'node:fs';
import { join } from 'node:path';
import {
  isAspectFile,
  isFolder,
  relativeSpecifier,
  STATE_FOLDER,
  wovenNames,
} from '@penweave/project/internal';
import { keepKeyFile, keepStateFile } from '../weave/key-file.ts';
import type { PluginOptions } from '../weave/options.ts';
import { report } from '../weave/problems.ts';
import { registration } from '../weave/providers.ts';
import { Weaving } from '../weave/weaving.ts';

/** What the loader needs, and the packages to weave. */
export interface Prepared {
  names: string[];
  keyFile?: string;
  /** A module that registers the installed ink and bridges. */
  providersFile?: string;
}

const PROVIDERS_FILE = 'next-providers.mjs';

/** Next loads its config in several processes, which inherit this from the first. */
const WARNED = '__PENWEAVE_NEXT_WARNED';

const watched = new Set<string>();

/**
 * Reads the project as Next starts, and says what is wrong with it.
 *
 * @param externals The packages that the user has Next leave out of its bundles.
 * @throws Error if the config or an aspect is wrong.
 */
export function prepare(options: PluginOptions, externals: readonly string[]): Prepared {
  // A server that only serves a build may have no sources, and no right to write.
  if (isServingBuild()) return { names: [] };
  const weaving = new Weaving(options);
  const { weaver } = weaving.current;
  const { root, config } = weaver.project;
  const names = wovenNames(root, config.weaveDependencies);
  if (process.env[WARNED] !== root) {
    process.env[WARNED] = root;
    report(weaving.takeWarnings(), console.warn);
    for (const name of names.filter((each) => externals.includes(each)))
      console.warn(`Penweave: "${name}" is not woven, since "serverExternalPackages" lists it.`);
  }
  const keyFile = keepKeyFile(weaving)!;
  if (process.env.NODE_ENV === 'development' && !watched.has(keyFile)) {
    watched.add(keyFile);
    watchForAspects(weaving);
  }
  const importer = join(root, STATE_FOLDER, PROVIDERS_FILE);
  const text =
    options.providers !== false &&
    registration(weaver, (file) => relativeSpecifier(importer, file));
  return {
    names,
    keyFile,
    providersFile: text ? keepStateFile(root, PROVIDERS_FILE, text) : undefined,
  };
}

function isServingBuild(): boolean {
  const [, script = '', command] = process.argv;
  return command === 'start' && /\bnext$/.test(script);
}

/** Next watches the aspects that it is told of. A new one shows only in the key. */
function watchForAspects(weaving: Weaving): void {
  const watchers = new Map<string, FSWatcher>();
  const follow = (): void => {
    // A broken project has no folders to go by, and Next watches the file that broke it.
    if (!keepKeyFile(weaving)) return;
    for (const watcher of watchers.values()) watcher.close();
    watchers.clear();
    for (const dir of weaving.current.weaver.folders().filter(isFolder)) {
      const watcher = watch(dir, { persistent: false }, (_, name) => {
        if (!name || name.startsWith('.') || !(isAspectFile(name) || isFolder(join(dir, name))))
          return;
        timer.refresh();
      });
      // A folder that has gone needs no watching.
      watchers.set(
        dir,
        watcher.on('error', () => watcher.close()),
      );
    }
  };
  const timer = setTimeout(() => {
    weaving.reset();
    follow();
  }, 50).unref();
}
