import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { failConfig } from '@penweave/problems/internal';
import { readJsonFile } from '../files/json-file.ts';
import type { JsonFile } from '../files/json-file.ts';
import { isFile, isFolder, realPath } from '../files/paths.ts';
import { findPackage, readManifest } from '../packages/manifests.ts';
import { isPathLike, resolvePath } from './anchor.ts';
import { modernise } from './older-tsconfig.ts';
import type { Dialect } from './older-tsconfig.ts';

/** `compilerOptions` as a tsconfig writes them, with `extends` followed and paths absolute. */
export interface CompilerOptions {
  /** The folder whose layout the output repeats. */
  rootDir?: string;
  /** Folders that imports treat as one. */
  rootDirs?: string[];
  /** The tsconfig's output folder, which the config may override. */
  outDir?: string;
  /** Where declarations go, if not beside the JavaScript. */
  declarationDir?: string;
  /** Import aliases, with absolute targets. A `baseUrl` has been worked into them. */
  paths?: Record<string, string[]>;
  /** In lower case, such as `nodenext`. */
  module?: string;
  /** In lower case, such as `es2022`. */
  target?: string;
  /** In lower case, such as `react-jsx`. */
  jsx?: string;
  [option: string]: unknown;
}

/** What the build needs to know of a tsconfig before any compiler starts. */
export interface Tsconfig {
  path: string;
  /** This file and all that it extends. */
  chain: string[];
  compilerOptions: CompilerOptions;
  dialect: Dialect;
  /** Absolute, like the two lists of patterns. */
  files?: string[];
  include?: string[];
  exclude?: string[];
}

/** Reads a tsconfig. One that only refers to its neighbours, like Vite's, stands for the first. */
export function readTsconfig(path: string): Tsconfig {
  const file = readJsonFile(path);
  const { files, include, references } = file.value;
  if (Array.isArray(files) && files.length === 0 && !include && Array.isArray(references)) {
    const first = resolvePath(dirname(path), String(references[0]?.path));
    if (first !== path && dirname(first) === dirname(path) && isFile(first)) {
      const referred = complete(readJsonFile(first));
      return { ...referred, chain: [path, ...referred.chain] };
    }
  }
  return complete(file);
}

function complete(file: JsonFile): Tsconfig {
  const dir = dirname(file.path);
  const { pathsFrom, ...tsconfig } = follow(file, dir, []);
  const options = tsconfig.compilerOptions;
  const { baseUrl } = options;
  if (options.paths && typeof baseUrl === 'string') options.paths = pathsFrom?.(baseUrl);
  return { ...tsconfig, ...modernise(options, dir) };
}

/** `paths` start at the `baseUrl`, which any file of the chain may set. */
type Followed = Omit<Tsconfig, 'dialect'> & {
  pathsFrom?: (baseUrl: string) => CompilerOptions['paths'];
};

function follow(file: JsonFile, configDir: string, visiting: string[]): Followed {
  const { path, value } = file;
  const at = (given: string, from = dirname(path)): string =>
    resolvePath(
      from,
      given.replace(/^\$\{configDir\}/, () => configDir),
    );
  const result: Followed = { path, chain: [path], compilerOptions: {} };

  for (const name of strings(file, 'extends') ?? []) {
    const parentPath = findExtended(name, path);
    const span = (): ReturnType<JsonFile['find']> => file.find('extends', name);
    if (!parentPath) {
      const fix = isPathLike(name) ? 'Check the path.' : 'Install the package that holds it.';
      failConfig(`The tsconfig "${name}" cannot be found`, [fix], span());
    }
    if ([...visiting, path].includes(parentPath)) {
      failConfig(`Extending "${name}" leads in a circle`, [], span());
    }
    const parent = follow(readJsonFile(parentPath), configDir, [...visiting, path]);
    result.chain.push(...parent.chain);
    result.pathsFrom = parent.pathsFrom ?? result.pathsFrom;
    Object.assign(result.compilerOptions, parent.compilerOptions);
    for (const key of LISTS) result[key] = parent[key] ?? result[key];
  }

  for (const key of LISTS) result[key] = strings(file, key)?.map((item) => at(item)) ?? result[key];
  for (const [name, option] of Object.entries(Object(value.compilerOptions))) {
    result.compilerOptions[name] = normalise(name, option, at);
    if (name === 'paths') {
      result.pathsFrom = (base) =>
        normalise(name, option, (to) => at(to, base)) as CompilerOptions['paths'];
    }
  }
  return result;
}

const LISTS = ['files', 'include', 'exclude'] as const;

function strings(file: JsonFile, key: string): string[] | undefined {
  const given = file.value[key];
  if (given == null) return undefined;
  const list: unknown = key === 'extends' ? [given].flat() : given;
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return list;
  return failConfig(`"${key}" must be an array of strings`, [], file.spanOf([key]));
}

/** A value of the wrong type is left out here, for the compiler to report. */
function normalise(name: string, option: unknown, at: (path: string) => string): unknown {
  const paths = (list: unknown): string[] => [list].flat().map((path) => at(String(path)));
  const text = typeof option === 'string' ? option : undefined;
  if (option === null) return undefined;
  if (['baseUrl', 'rootDir', 'outDir', 'declarationDir'].includes(name)) return text && at(text);
  if (['module', 'target', 'jsx', 'newLine'].includes(name)) return text?.toLowerCase();
  if (name === 'rootDirs') return paths(option);
  if (name !== 'paths') return option;
  return Object.fromEntries(Object.entries(Object(option)).map(([key, to]) => [key, paths(to)]));
}

function findExtended(name: string, from: string): string | undefined {
  const asFile = (path: string): string | undefined =>
    [path, `${path}.json`, join(path, 'tsconfig.json')].find(isFile);
  if (isPathLike(name)) return asFile(resolvePath(dirname(from), name));
  try {
    const exported = createRequire(from).resolve(name);
    if (exported.endsWith('.json')) return exported;
  } catch {
    // A package of configs often has no entry point, and is searched as a folder.
  }
  const [, packageName = name, rest = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(name) ?? [];
  const dir = findPackage(packageName, dirname(from));
  if (!dir || !isFolder(dir)) return undefined;
  const found = asFile(join(dir, rest || (readManifest(dir)?.tsconfig ?? 'tsconfig.json')));
  return found && realPath(found);
}
