import { basename, dirname, join } from 'node:path';
import { displayPath, failConfig } from '@penweave/problems/internal';
import type { SourceConfig } from '../config/config.ts';
import type { Tsconfig } from '../config/tsconfig.ts';
import { isCode, isJavaScript } from '../files/kinds.ts';
import {
  ancestors,
  commonFolder,
  deepestHolder,
  isFolder,
  isWithin,
  realPath,
  route,
  statOf,
} from '../files/paths.ts';
import { scanFolder } from '../files/scan-folder.ts';
import type { Project, SourceSet } from './project.ts';
import { userPatterns } from './user-patterns.ts';

type Settings = Pick<Project, 'root' | 'locate' | 'tsconfig' | 'outDir' | 'weaveDirectories'> & {
  sources: SourceConfig[] | undefined;
};

/** What the wildcards of a tsconfig never match. */
const HIDDEN = ['**/node_modules/', '**/bower_components/', '**/jspm_packages/', '**/.*/**/*'];

export function wholeFolder(dir: string): SourceSet {
  return { root: dir, dir, implied: { excludes: [] }, files: [], includes: [], excludes: [] };
}

/** The sources that `penweave.json` names, else those of the tsconfig, else `src`. */
export function configuredSets(settings: Settings): SourceSet[] {
  const { root, sources, tsconfig, locate } = settings;
  if (sources) {
    return sources.map((source) => ({
      ...wholeFolder(source.dir),
      ...userPatterns(source, locate),
      outDir: source.outDir && realPath(source.outDir),
    }));
  }
  if (tsconfig) return tsconfigSets(tsconfig, settings);
  const src = join(root, 'src');
  return isFolder(src) && !settings.weaveDirectories.includes(src) ? [wholeFolder(src)] : [];
}

function tsconfigSets(tsconfig: Tsconfig, { outDir, weaveDirectories }: Settings): SourceSet[] {
  const { files = [], compilerOptions } = tsconfig;
  const home = dirname(tsconfig.path);
  const include = tsconfig.include ?? (tsconfig.files ? [] : [home]);
  if (include.length + files.length === 0) return [];
  const dir = commonFolder([...include.map(fixedPart), ...files.map((file) => dirname(file))]);
  if (!isFolder(dir)) return [];

  const isFolderPattern = (pattern: string): boolean =>
    isFolder(pattern) || !/[.*?]/.test(basename(pattern));
  const outputs = [outDir, compilerOptions.outDir, compilerOptions.declarationDir];
  const excluded = [...(tsconfig.exclude ?? []), ...outputs, ...weaveDirectories];
  const implied = {
    includes: include.map((pattern) =>
      route(dir, isFolderPattern(pattern) ? join(pattern, '**') : pattern),
    ),
    excludes: [
      ...HIDDEN,
      ...excluded
        .filter((path) => path !== undefined)
        .filter((path) => !isWithin(path, dir))
        .map((path) => `${route(dir, path)}/**`),
    ],
  };
  const set = { ...wholeFolder(dir), implied, files };
  return [{ ...set, root: compilerOptions.rootDir ?? inferRoot(set, tsconfig) }];
}

/**
 * With no `rootDir`, the root is the folder that the patterns share, or `src` if all code is
 * there. It does not follow the files further down, so that adding one renames no module.
 */
function inferRoot({ dir, implied, files }: SourceSet, tsconfig: Tsconfig): string {
  const src = join(dirname(tsconfig.path), 'src');
  if (isWithin(src, dir)) return src;
  if (dir !== dirname(tsconfig.path) || !isFolder(src)) return dir;
  const excludes = [...implied.excludes, 'src/'];
  const found = implied.includes?.length ? scanFolder({ dir, ...implied, excludes }).files : [];
  const isCompiled = (path: string): boolean =>
    isCode(path) && (tsconfig.compilerOptions.allowJs === true || !isJavaScript(path));
  const elsewhere = [...found, ...files.filter((file) => !isWithin(src, file))];
  return elsewhere.some(isCompiled) ? dir : src;
}

/** The folder that a pattern names before its first wildcard. */
function fixedPart(pattern: string): string {
  const fixed = [...ancestors(pattern)].find((path) => !/[*?]/.test(path))!;
  return fixed === pattern && basename(fixed).includes('.') && !isFolder(fixed)
    ? dirname(fixed)
    : fixed;
}

/**
 * The sets for files and folders given as arguments. One that lies in a known root keeps that
 * root, with its aspects and declaration files, so that it compiles as it does in a whole build.
 */
export function argumentSets(
  paths: readonly string[],
  configured: readonly SourceSet[],
  sourcePath: readonly string[] = [],
): SourceSet[] {
  const missing = paths.find((path) => !statOf(path));
  if (missing) failConfig(`"${displayPath(missing)}" does not exist`, ['Check the path.']);
  const known = [...configured.map((set) => set.root), ...sourcePath];
  const holders = [...known, ...paths.filter(isFolder).filter((dir) => !deepestHolder(known, dir))];
  const loose = paths.filter((path) => !deepestHolder(holders, path)).map((path) => dirname(path));
  const rootOf = (path: string): string => deepestHolder(holders, path) ?? commonFolder(loose);

  const sets = paths.map((path): SourceSet => {
    const root = rootOf(path);
    const { excludes = [], outDir } = configured.find((set) => set.root === root) ?? {};
    if (isFolder(path)) return { ...wholeFolder(path), root, excludes, outDir };
    return { ...wholeFolder(root), outDir, implied: { includes: [], excludes: [] }, files: [path] };
  });
  const companions = configured
    .filter((set) => paths.some((path) => rootOf(path) === set.root))
    .map((set) => ({
      ...set,
      implied: { ...set.implied, includes: ['**/*.aspect.*', '**/*.d.ts'] },
      files: [],
      includes: [],
    }));
  return [...sets, ...companions];
}
