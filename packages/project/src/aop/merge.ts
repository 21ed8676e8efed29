import { isAbsolute, join } from 'node:path';
import type { WeaverOptions } from '@penweave/weaver';
import type { Config, WeaverConfig } from '../config/config.ts';
import { deepestHolder, isFile, isFolder, realPath } from '../files/paths.ts';
import { findPackage } from '../packages/manifests.ts';
import { readDefinition } from './definition.ts';
import type { Definition } from './definition.ts';

/** What a project's `aop.xml` files say that `penweave.json` has no key for. */
export interface AopSettings extends Pick<
  Definition,
  'aspectIncludes' | 'aspectExcludes' | 'dump'
> {
  /** Whether the project's own file lists aspects, which then speaks for all of them. */
  listsAll: boolean;
  /** The libraries whose file lists aspects, which speaks for that library's. */
  listingLibraries: string[];
}

export interface AopResult {
  /** With the files' aspects, patterns and options added. */
  config: Config;
  aop?: AopSettings;
  /** Every place that was looked at. */
  paths: string[];
}

/** Reads the `aop.xml` of the project, of its roots and of each aspect library, and merges them. */
export function mergeAopFiles(config: Config, root: string, roots: readonly string[]): AopResult {
  const libraries = (config.aspectLibraries ?? []).flatMap((entry) => libraryFolders(entry, root));
  const own = [root, ...roots];
  const places = [...new Set([...libraries, ...own])].flatMap((dir) =>
    ['aop.xml', 'META-INF/aop.xml'].map((name) => ({ dir, path: join(dir, name) })),
  );
  const paths = places.map(({ path }) => path);
  const files = places.flatMap(({ dir, path }) =>
    isFile(path) ? { dir, ...readDefinition(path) } : [],
  );
  if (files.length === 0) return { config, paths };

  const { weaver = {}, aspects = [] } = config;
  const patterns = (key: 'include' | 'exclude'): string[] => [
    ...new Set([...(weaver[key] ?? []), ...files.flatMap((file) => file[key])]),
  ];
  // The project's file has the last word over a library's, and penweave.json over both.
  const stated = Object.entries(weaver).filter(([, value]) => value !== undefined);
  const options = [
    ...files.map((file) => file.options),
    Object.fromEntries(stated) as WeaverConfig,
  ];
  const listing = files.filter((file) => file.aspects.length > 0).map(({ dir }) => dir);
  return {
    config: {
      ...config,
      aspects: [...aspects, ...files.flatMap((file) => file.aspects)],
      weaver: {
        ...Object.assign({}, ...options),
        lint: Object.assign({}, ...options.map(({ lint }) => lint)),
        include: patterns('include'),
        exclude: patterns('exclude'),
      },
    },
    aop: {
      listsAll: listing.some((dir) => own.includes(dir)),
      listingLibraries: listing.filter((dir) => !own.includes(dir)),
      aspectIncludes: files.flatMap((file) => file.aspectIncludes),
      aspectExcludes: files.flatMap((file) => file.aspectExcludes),
      dump: files.flatMap((file) => file.dump),
    },
    paths,
  };
}

/** A library that is a single file, or only part of a package, has no say. */
function libraryFolders(entry: string, root: string): string[] {
  const dir = isAbsolute(entry) ? entry : findPackage(entry, root);
  return dir !== undefined && isFolder(dir) ? [realPath(dir)] : [];
}

/** The weaver's options for what only `aop.xml` can say. */
export function aopOptions(
  aop: AopSettings | undefined,
  aspectFiles: readonly string[],
): Pick<WeaverOptions, 'selection' | 'dump'> {
  if (!aop) return {};
  const isListed = (path: string): boolean =>
    aop.listsAll || !!deepestHolder(aop.listingLibraries, path);
  return {
    selection: {
      onlyIfNamed: aspectFiles.filter(isListed),
      include: aop.aspectIncludes,
      exclude: aop.aspectExcludes,
    },
    dump: aop.dump.map(({ within }) => within),
  };
}
