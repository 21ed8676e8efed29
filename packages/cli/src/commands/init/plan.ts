import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join, relative, resolve } from 'node:path';
import type { Config } from '@penweave/build';
import { createHost, findProjectFiles, loadProject } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { aspectText, configText } from './templates.ts';

/** What `init` does to a project. Paths are absolute. */
export interface SetUp {
  files: { path: string; text: string }[];
  kept: string[];
  /** The command that installs Penweave, where the project lacks it. */
  install?: string;
  /** The likely file to run. */
  entry?: string;
  /** The bundler that builds the project, and its config. */
  bundler?: { name: string; file: string; install?: string };
}

/** Patterns for what may lie in a project's root and is no part of the program, by its name. */
const NOT_THE_PROGRAM = {
  '.*/': /^\.(?!git\/|penweave\/).*\/$/,
  'coverage/': /^coverage\/$/,
  '*.config.*': /\.config\./,
};
/** By custom, as in NestJS, the tsconfig that leaves the tests out. */
const BUILD_TSCONFIG = 'tsconfig.build.json';
const INSTALLERS = { 'pnpm-lock.yaml': 'pnpm add', 'yarn.lock': 'yarn add', 'bun.lock': 'bun add' };

/** Decides, and writes nothing. */
export function planSetUp(found: Project): SetUp {
  const { root, configFile } = found;
  const tsconfig =
    !configFile && existsSync(join(root, BUILD_TSCONFIG)) ? BUILD_TSCONFIG : undefined;
  const sources = configFile
    ? undefined
    : sourcesFor(loadProject({ cwd: root, config: { tsconfig } }));
  const project = configFile ? found : loadProject({ cwd: root, config: { tsconfig, sources } });
  const { aspectFiles, programFiles } = findProjectFiles(project);
  const isScoped =
    !has(root, 'penweave') && has(root, '@penweave/aspect') && has(root, '@penweave/advice');
  const installer = Object.entries(INSTALLERS).find(([lock]) => existsSync(join(root, lock)));
  const add = installer?.[1] ?? 'npm install';

  const files: SetUp['files'] = [];
  if (!configFile) {
    const schema = isScoped ? '@penweave/build/schema.json' : 'penweave/dist/schema.json';
    files.push({
      path: join(root, 'penweave.json'),
      text: configText(schema, { tsconfig, sources }),
    });
  }
  if (aspectFiles.length === 0) {
    const path = aspectPath(project, programFiles);
    const isTyped = path.endsWith('ts') && project.compilerOptions.isolatedDeclarations === true;
    files.push({ path, text: aspectText(isScoped ? '@penweave' : 'penweave', isTyped) });
  }
  return {
    files,
    kept: [...(configFile ? [configFile] : []), ...aspectFiles],
    install: isScoped || has(root, 'penweave') ? undefined : `${add} penweave`,
    bundler: findBundler(root, add),
    entry: findEntry(project, programFiles),
  };
}

/** `undefined` where the defaults already find the code, and would find an aspect beside it. */
function sourcesFor({ root, sources: [first], tsconfig }: Project): Config['sources'] {
  const isListed = tsconfig?.files !== undefined && tsconfig.include === undefined;
  if (first && !isListed) return undefined;
  const dir = first ? relative(root, first.root).replaceAll('\\', '/') : '';
  if (dir !== '') return [dir];
  // A pattern that matches nothing would be warned of.
  const names = readdirSync(root, { withFileTypes: true }).map(
    (entry) => entry.name + (entry.isDirectory() ? '/' : ''),
  );
  const present = Object.entries(NOT_THE_PROGRAM).flatMap(([pattern, name]) =>
    names.some((each) => name.test(each)) ? pattern : [],
  );
  return [present.length > 0 ? { dir: '.', excludes: present } : '.'];
}

function findBundler(root: string, add: string): SetUp['bundler'] {
  const [file, name] =
    readdirSync(root)
      .map((each) => /^(vite|rollup|webpack)\.config\.[cm]?[jt]s$/.exec(each))
      .find(Boolean) ?? [];
  if (!file || !name) return undefined;
  const install = has(root, '@penweave/unplugin') ? undefined : `${add} -D @penweave/unplugin`;
  return { name, file, install };
}

function aspectPath(project: Project, programFiles: readonly string[]): string {
  const {
    root,
    sources: [set],
    tsconfig,
    compilerOptions,
  } = project;
  const holdsCode = (dir: string): boolean =>
    programFiles.some((path) => !relative(dir, path).startsWith('..'));
  const base = set?.dir ?? root;
  // A tsconfig may include only some of the folders below the one that they share.
  const included = (set?.implied.includes ?? []).map(
    (pattern) => /^[^*?]*(?=\/)/.exec(pattern)?.[0] ?? '.',
  );
  const candidates = [join(base, 'src'), ...included.map((dir) => join(base, dir))];
  const dir = candidates.find((each) => existsSync(each) && holdsCode(each)) ?? base;

  const stem = join(dir, 'tracing.aspect');
  const isModule = createHost(project).format(`${stem}.js`) === 'module';
  if (!tsconfig && !programFiles.some((path) => /\.[cm]?tsx?$/.test(path)))
    return `${stem}.${isModule ? 'js' : 'mjs'}`;
  // Under these settings, a CommonJS file may not import an ES module.
  const { module = '', verbatimModuleSyntax } = compilerOptions;
  const isBarred =
    /^node1[68]$/.test(module) || (verbatimModuleSyntax && module.startsWith('node'));
  return `${stem}.${isBarred && !isModule ? 'mts' : 'ts'}`;
}

function has(root: string, name: string): boolean {
  const folders = createRequire(join(root, 'package.json')).resolve.paths(name) ?? [];
  // Not NODE_PATH and the global folders, which `import` does not search.
  const above = folders.filter((dir) => !relative(join(dir, '..'), root).startsWith('..'));
  return above.some((dir) => existsSync(join(dir, name, 'package.json')));
}

function findEntry(
  { root, outDir, sources }: Project,
  programFiles: readonly string[],
): string | undefined {
  const bare = (path: string): string => path.slice(0, path.length - extname(path).length);
  const main = readMain(root);
  const folders = [...sources.map((set) => set.root), join(root, 'src')];
  const stems = [
    ...(main ? [main, ...folders.map((dir) => join(dir, relative(outDir, main)))].map(bare) : []),
    ...['main', 'index', 'app', 'server', 'cli'].flatMap((name) =>
      folders.map((dir) => join(dir, name)),
    ),
  ];
  return stems.flatMap((stem) => programFiles.find((path) => bare(path) === stem) ?? [])[0];
}

function readMain(root: string): string | undefined {
  try {
    return resolve(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trim()).main);
  } catch {
    // The entry is only for a hint.
    return undefined;
  }
}
