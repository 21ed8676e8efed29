import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative, resolve } from 'node:path';
import type { Config } from '@penweave/build';
import { displayPath } from '@penweave/problems/internal';
import { createHost, findProjectFiles, loadProject } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { generatedPatterns, testPatterns } from './left-alone.ts';
import { Packages } from './packages.ts';
import { findStacks } from './stacks.ts';
import type { Stack } from './stacks.ts';
import { aspectText, configText } from './templates.ts';

/** What `init` does to a project. Paths are absolute. */
export interface SetUp {
  files: { path: string; text: string }[];
  kept: string[];
  /** The commands that install what the project lacks, each with its reason. */
  installs: [command: string, why: string][];
  /** The likely file to run, as it is written in a command. */
  entry: string;
  stacks: Stack[];
}

/** Patterns for what may lie in a project's root and is no part of the program, by its name. */
const NOT_THE_PROGRAM = {
  '.*/': /^\.(?!git\/|penweave\/).*\/$/,
  'coverage/': /^coverage\/$/,
  '*.config.*': /\.config\./,
};
/** By custom, as in NestJS, the tsconfig that leaves the tests out. */
const BUILD_TSCONFIG = 'tsconfig.build.json';
/** A framework takes each file in these for a page or an endpoint. */
const ROUTES = /(?:^|\/)(?:pages|routes|api|functions)$/;

/** Decides, and writes nothing. */
export function planSetUp(found: Project): SetUp {
  const { root, configFile } = found;
  const packages = new Packages(root);
  const tsconfig =
    !configFile && existsSync(join(root, BUILD_TSCONFIG)) ? BUILD_TSCONFIG : undefined;
  const sources = configFile
    ? undefined
    : sourcesFor(loadProject({ cwd: root, config: { tsconfig } }), packages);
  const project = configFile ? found : loadProject({ cwd: root, config: { tsconfig, sources } });
  const { aspectFiles, programFiles } = findProjectFiles(project);
  // Those who list these two keep `penweave`, with its compiler, out of production.
  const scoped = ['@penweave/aspect', '@penweave/advice'];
  const isScoped =
    scoped.every((name) => packages.declares(name)) ||
    (!packages.has('penweave') && scoped.every((name) => packages.has(name)));

  const files: SetUp['files'] = [];
  if (!configFile) {
    const isApart = isScoped && !packages.has('penweave');
    const schema = isApart ? '@penweave/build/schema.json' : 'penweave/dist/schema.json';
    files.push({
      path: join(root, 'penweave.json'),
      text: configText(schema, { tsconfig, sources }),
    });
  }
  if (aspectFiles.length === 0) {
    const path = aspectPath(project, programFiles);
    const isTyped = path.endsWith('ts') && project.compilerOptions.isolatedDeclarations === true;
    // The tsconfig for building leaves tests out, but a test runner weaves them.
    const withTests = tsconfig ? findProjectFiles(found).programFiles : programFiles;
    const skipped = [...generatedPatterns(root, programFiles), ...testPatterns(root, withTests)];
    files.push({ path, text: aspectText(isScoped ? '@penweave' : 'penweave', isTyped, skipped) });
  }
  const file = findEntry(project, programFiles);
  const entry = (file === undefined ? 'FILE' : displayPath(file)).replace(/.*\s.*/, '"$&"');
  const stacks = findStacks(project, packages, entry);
  const kept = [...(configFile ? [configFile] : []), ...aspectFiles];
  return { files, kept, installs: installsFor(packages, stacks, isScoped), entry, stacks };
}

function installsFor(packages: Packages, stacks: Stack[], isScoped: boolean): SetUp['installs'] {
  const installs = new Map<string | undefined, string>();
  if (!isScoped) installs.set(packages.installer('penweave'), 'the aspect imports it');
  for (const { name, needs } of stacks) {
    const command = needs && packages.installer(needs, '-D');
    if (!installs.has(command)) installs.set(command, `it weaves in ${name}`);
  }
  return [...installs].flatMap(([command, why]) => (command ? [[command, why]] : []));
}

/** `undefined` where the defaults already find the code, and would find an aspect beside it. */
function sourcesFor(
  { root, sources: [first], tsconfig }: Project,
  packages: Packages,
): Config['sources'] {
  const isListed = tsconfig?.files !== undefined && tsconfig.include === undefined;
  if (first && !isListed) return undefined;
  const dir = first ? relative(root, first.root).replaceAll('\\', '/') : '';
  if (dir !== '') return [dir];
  // A pattern that matches nothing would be warned of.
  const names = readdirSync(root, { withFileTypes: true }).map(
    (entry) => entry.name + (entry.isDirectory() ? '/' : ''),
  );
  // Next writes its hidden folder at its first run.
  if (packages.declares('next')) names.push('.next/');
  const present = Object.entries(NOT_THE_PROGRAM).flatMap(([pattern, name]) =>
    names.some((each) => name.test(each)) ? pattern : [],
  );
  return [present.length > 0 ? { dir: '.', excludes: present } : '.'];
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
  const candidates = [
    join(base, 'src'),
    ...included.filter((dir) => !ROUTES.test(dir)).map((dir) => join(base, dir)),
  ];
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
