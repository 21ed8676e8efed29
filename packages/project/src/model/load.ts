import { basename, dirname, join, resolve } from 'node:path';
import { displayPath, encodingNamed, failConfig } from '@penweave/problems/internal';
import { mergeAopFiles } from '../aop/merge.ts';
import { anchorConfig, resolvePath } from '../config/anchor.ts';
import type { Config } from '../config/config.ts';
import { mergeConfigs } from '../config/merge.ts';
import { resolveWarnings } from '../config/resolve-warnings.ts';
import { readTsconfig } from '../config/tsconfig.ts';
import type { CompilerOptions, Tsconfig } from '../config/tsconfig.ts';
import { validateConfig } from '../config/validate.ts';
import { readJsonFile } from '../files/json-file.ts';
import type { JsonFile } from '../files/json-file.ts';
import { ancestors, deepestHolder, isFile, isFolder, realPath, route } from '../files/paths.ts';
import type { Project, ProjectOptions } from './project.ts';
import { argumentSets, configuredSets } from './source-sets.ts';
import { userPatterns } from './user-patterns.ts';

const CONFIG_FILE = 'penweave.json';

/** By custom, as in NestJS, the tsconfig that leaves the tests out. */
const BUILD_TSCONFIG = 'tsconfig.build.json';

/** What applies with no tsconfig: modules as Node runs them, with declarations and maps. */
const DEFAULT_OPTIONS: CompilerOptions = {
  target: 'es2023',
  module: 'nodenext',
  jsx: 'react-jsx',
  types: ['*'],
  allowJs: true,
  declaration: true,
  sourceMap: true,
  resolveJsonModule: true,
  rewriteRelativeImportExtensions: true,
  skipLibCheck: true,
};

/**
 * Finds a project and reads its settings. It starts no compiler and does not load the weaver.
 *
 * @param purpose Only for `building` does `tsconfig.build.json` go before `tsconfig.json`. Whoever
 *   runs or edits the code needs the tests too.
 * @throws BuildError if the settings are wrong.
 * @example
 * const project = loadProject({ cwd: 'apps/shop', config: { weaveDependencies: ['qs'] } });
 */
export function loadProject(options: ProjectOptions = {}, purpose?: 'building'): Project {
  const cwd = realPath(resolve(options.cwd ?? '.'));
  const file = readConfigFile(cwd, options.configFile);
  const root = file ? dirname(file.path) : findRoot(cwd);
  const config = mergeConfigs(
    anchorConfig(validateConfig(file?.value ?? {}, file), root),
    anchorConfig(validateConfig(options.config ?? {}), cwd),
  );
  const locate: Project['locate'] = (key, text) => {
    const way = route(root, text);
    return file?.find(key, text) ?? file?.find(key, way) ?? file?.find(key, `./${way}`);
  };
  const place = { root, locate };
  const folders = (key: 'sourcePath' | 'weaveDirectories'): string[] | undefined =>
    config[key]?.map((dir) => existingFolder(place, key, dir));

  const tsconfig = findTsconfig(config, place, purpose === 'building');
  const compilerOptions = compilerOptionsOf(config, tsconfig);
  const outDir = realPath(config.outDir ?? compilerOptions.outDir ?? join(root, 'dist'));
  const inputs = (options.inputs ?? []).map((input) => ({
    ...input,
    path: realPath(resolvePath(cwd, input.path)),
  }));
  const sources = config.sources
    ?.map((source) => (typeof source === 'string' ? { dir: source } : source))
    .map((source) => ({ ...source, dir: existingFolder(place, 'sources', source.dir) }));
  const weaveDirectories = folders('weaveDirectories') ?? [];
  const configured = configuredSets({ ...place, sources, tsconfig, outDir, weaveDirectories });
  const paths = inputs.map((input) => input.path);
  const sets =
    paths.length > 0 ? argumentSets(paths, configured, folders('sourcePath')) : configured;
  const sourceRoots = [...new Set(sets.map((set) => set.root))];
  const sourcePath = folders('sourcePath') ?? sourceRoots;
  const xml = mergeAopFiles(config, root, sourceRoots);

  return {
    ...place,
    configFile: file?.path,
    config: xml.config,
    aop: xml.aop,
    tsconfig,
    compilerOptions,
    warnings: resolveWarnings({ ...place, config: xml.config }),
    outDir,
    sources: sets,
    ...userPatterns(config, locate),
    sourcePath,
    weaveDirectories,
    roots: [...new Set([...sourceRoots, ...sourcePath, ...weaveDirectories])],
    encodings: encodingsOf(
      config,
      [...(sources ?? []).map((s) => ({ ...s, path: s.dir })), ...inputs],
      locate,
    ),
    inputs: paths,
    isPartial:
      paths.length > 0 &&
      configured.some(({ root }) => sourceRoots.includes(root) && !paths.includes(root)),
    settingsFiles: [
      file?.path,
      ...(tsconfig?.chain ?? []),
      ...xml.paths,
      ...(config.warningRules ?? []).map((rule) => rule.properties),
      ...[config, ...(sources ?? [])].flatMap((part) => [part.includesFile, part.excludesFile]),
    ].filter((path) => path !== undefined),
  };
}

/** The encoding that the user named for a file, if any. */
export function encodingOf(project: Project, path: string): string | undefined {
  const holder = deepestHolder(Object.keys(project.encodings), path);
  if (holder !== undefined) return project.encodings[holder];
  return deepestHolder(project.roots, path) === undefined ? undefined : project.config.encoding;
}

/** The nearest folder that looks like a project. */
export function findRoot(cwd: string): string {
  const isRoot = (dir: string): boolean =>
    [CONFIG_FILE, 'tsconfig.json', 'package.json'].some((name) => isFile(join(dir, name)));
  return isFolder(join(cwd, 'src')) ? cwd : ([...ancestors(cwd)].find(isRoot) ?? cwd);
}

function readConfigFile(cwd: string, given: string | undefined): JsonFile | undefined {
  const path = given === undefined ? join(findRoot(cwd), CONFIG_FILE) : resolvePath(cwd, given);
  if (isFile(path)) return readJsonFile(join(realPath(dirname(path)), basename(path)));
  if (given !== undefined) failConfig(`The config file "${given}" does not exist`, []);
  return undefined;
}

type Place = Pick<Project, 'root' | 'locate'>;

function existingFolder({ root, locate }: Place, key: keyof Config, dir: string): string {
  if (isFolder(dir)) return realPath(dir);
  const fault = isFile(dir) ? 'is a file, not a folder' : 'does not exist';
  const message = `"${displayPath(dir, root)}" in "${key}" ${fault}`;
  return failConfig(message, ['Check the path, or remove it.'], locate(key, dir));
}

function findTsconfig(
  { tsconfig }: Config,
  { root, locate }: Place,
  isForBuild: boolean,
): Tsconfig | undefined {
  if (tsconfig === false) return undefined;
  const forBuild = join(root, BUILD_TSCONFIG);
  if (isForBuild && tsconfig === undefined && isFile(forBuild)) return readTsconfig(forBuild);
  const given = tsconfig ?? root;
  const path = isFolder(given) ? join(given, 'tsconfig.json') : given;
  if (isFile(path)) return readTsconfig(path);
  if (tsconfig === undefined) return undefined;
  const message = `The tsconfig "${displayPath(path, root)}" does not exist`;
  return failConfig(message, [], locate('tsconfig', tsconfig));
}

function compilerOptionsOf(config: Config, tsconfig: Tsconfig | undefined): CompilerOptions {
  const options = { ...(tsconfig?.compilerOptions ?? DEFAULT_OPTIONS) };
  if (config.target) options.target = config.target;
  if (config.sourceMaps === false) {
    options.sourceMap = options.inlineSourceMap = options.declarationMap = false;
  }
  if (config.sourceMaps) options.sourceMap = !options.inlineSourceMap;
  if (options.composite) options.declaration = true;
  return options;
}

function encodingsOf(
  config: Config,
  places: { path: string; encoding?: string }[],
  locate: Project['locate'],
): Project['encodings'] {
  for (const { encoding } of [config, ...places]) {
    if (encoding === undefined || encodingNamed(encoding)) continue;
    failConfig(
      `"${encoding}" is not a known encoding`,
      ['Use a name such as UTF-8, UTF-16, Cp1252, ISO-8859-15 or Shift_JIS.'],
      locate('encoding', encoding) ?? locate('sources', encoding),
    );
  }
  return Object.fromEntries(places.flatMap((p) => (p.encoding ? [[p.path, p.encoding]] : [])));
}
