import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  ancestors,
  compiledName,
  deepestHolder,
  findPackage,
  isFile,
  isInstalled,
  realPath,
  route,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { Packages } from './packages.ts';

/** A tool that the project uses, and what that needs of the user. */
export interface Stack {
  name: string;
  /** A package of Penweave's that it needs. */
  needs?: string;
  /** What to do, and then the lines to write. */
  advice: [string, ...string[]];
  /** Whether it runs or builds the program, in place of `penweave run` and `penweave build`. */
  isFront?: boolean;
}

/** What shows which tools a project uses. */
interface Signs {
  project: Project;
  packages: Packages;
  /** The likely file to run, as it is written in a command. */
  entry: string;
  /** The first file in the root with such a name. */
  file(pattern: RegExp): string | undefined;
  read(name: string): string;
}

type Recognise = (signs: Signs) => Stack | Stack[] | undefined;

const PLUG_IN = '@penweave/unplugin';
const configOf = (name: string): RegExp => new RegExp(`^${name}\\.config\\.[cm]?[jt]s$`);

/** Tools that compile the program in a way that no front of Penweave's can join. */
const CLOSED = {
  '@angular/cli': 'the Angular CLI',
  'react-scripts': 'Create React App',
  'react-native': 'Metro',
  parcel: 'Parcel',
};

/** The tools of a project that need something, or of which there is something to know. */
export function findStacks(project: Project, packages: Packages, entry: string): Stack[] {
  const names = readdirSync(project.root).sort();
  const signs: Signs = {
    project,
    packages,
    entry,
    file: (pattern) => names.find((name) => pattern.test(name)),
    read: (name) => readFileSync(join(project.root, name), 'utf8'),
  };
  const all = [
    next,
    bundlers,
    reactCompiler,
    jest,
    bun,
    deno,
    workers,
    plugAndPlay,
    siblings,
    closed,
  ];
  return all.flatMap((recognise: Recognise) => recognise(signs) ?? []);
}

/** The line by which a config file gets a default export. */
function importLine(signs: Signs, file: string, name: string, specifier: string): string {
  return /\bmodule\.exports\b/.test(signs.read(file))
    ? `const ${name} = require('${specifier}');`
    : `import ${name} from '${specifier}';`;
}

function next(signs: Signs): Stack | undefined {
  const file = signs.file(configOf('next'));
  if (!file && !signs.packages.declares('next')) return undefined;
  const specifier = `${PLUG_IN}/next`;
  const first = file
    ? importLine(signs, file, 'withPenweave', specifier)
    : `import withPenweave from '${specifier}';`;
  const exported = first.startsWith('const') ? 'module.exports =' : 'export default';
  const advice: Stack['advice'] = [
    file ? `In ${file}, wrap the config:` : 'Write next.config.mjs:',
    first,
    `${exported} withPenweave(${file ? 'config' : '{}'});`,
  ];
  return { name: 'Next.js', needs: PLUG_IN, advice, isFront: true };
}

function bundlers(signs: Signs): Stack[] {
  const names = ['Vite', 'Vitest', 'Rspack', 'Rolldown', 'Rollup', 'webpack'];
  return names.flatMap((name): Stack | [] => {
    const file = signs.file(configOf(name.toLowerCase()));
    if (!file) return [];
    const specifier = `${PLUG_IN}/${name === 'Vitest' ? 'vite' : name.toLowerCase()}`;
    const advice: Stack['advice'] = [
      `In ${file}, put penweave() first in "plugins":`,
      importLine(signs, file, 'penweave', specifier),
    ];
    return { name, needs: PLUG_IN, advice, isFront: name !== 'Vitest' };
  });
}

function reactCompiler({ packages }: Signs): Stack | undefined {
  if (
    !['babel-plugin-react-compiler', 'oxc-transform-react'].some((each) => packages.declares(each))
  )
    return undefined;
  return { name: 'React Compiler', advice: ['React Compiler needs nothing more.'] };
}

function jest({ packages, file, read }: Signs): Stack | undefined {
  const config = file(/^jest\.config\./);
  if (!config && !packages.declares('jest')) return undefined;
  const settings = config
    ? read(config)
    : JSON.stringify(JSON.parse(read('package.json').trim()).jest);
  const line = /\bpreset['"]?\s*:/.test((settings ?? '').replaceAll(/^\s*\/\/.*/gm, ''))
    ? '"runner": "@penweave/jest/runner"'
    : '"preset": "@penweave/jest"';
  const place = config ?? 'package.json, under "jest"';
  return { name: 'Jest', needs: '@penweave/jest', advice: [`In ${place}, add:`, line] };
}

function bun({ file, packages }: Signs): Stack | undefined {
  // Its lock file may only mean that it installs the packages for a bundler.
  const hasBundler = file(configOf('(?:next|vite|rspack|rolldown|rollup|webpack)'));
  const isRuntime =
    file(/^bunfig\.toml$/) || ['@types/bun', 'bun-types'].some((each) => packages.declares(each));
  if (!isRuntime && (hasBundler || !file(/^bun\.lockb?$/))) return undefined;
  const advice: Stack['advice'] = [
    'In bunfig.toml, at the top and again under [test], add:',
    'preload = ["penweave/register"]',
  ];
  return { name: 'Bun', advice, isFront: true };
}

function deno({ file, entry }: Signs): Stack | undefined {
  if (!file(/^deno\.(?:jsonc?|lock)$/)) return undefined;
  const line = `deno run -A --import npm:penweave/register ${entry}`;
  return { name: 'Deno', advice: ['To weave in Deno, run:', line], isFront: true };
}

function workers({ file, read, project }: Signs): Stack | undefined {
  const config = file(/^wrangler\.(?:toml|jsonc?)$/);
  // Another tool builds such a Worker, and weaves it.
  if (!config || file(configOf('(?:next|vite)'))) return undefined;
  const { root, roots, outDir } = project;
  const main = join(
    root,
    /\bmain"?\s*[:=]\s*['"](.*?)['"]/.exec(read(config))?.[1] ?? 'src/index.js',
  );
  const inner = route(deepestHolder([outDir, ...roots], main) ?? root, main);
  const built = JSON.stringify(compiledName(route(root, join(outDir, inner))));
  const advice: Stack['advice'] = [
    `Run "npx penweave build" before Wrangler, and in ${config} set:`,
    config.endsWith('.toml') ? `main = ${built}` : `"main": ${built}`,
  ];
  return { name: 'Cloudflare Workers', advice, isFront: true };
}

function plugAndPlay({ project }: Signs): Stack | undefined {
  if (![...ancestors(project.root)].some((dir) => isFile(join(dir, '.pnp.cjs')))) return undefined;
  const advice = `Yarn Plug'n'Play needs nothing more. Write "yarn" for "npx".`;
  return { name: "Yarn Plug'n'Play", advice: [advice] };
}

function siblings({ project: { root, config }, packages }: Signs): Stack | undefined {
  const names = Object.entries(packages.declared).flatMap(([name, range]) => {
    const link = findPackage(name, root);
    const isLinked = link !== undefined && !isInstalled(root, realPath(link));
    const isOurs = /^(?:penweave$|@penweave\/)/.test(name);
    return !isOurs && (isLinked || range.startsWith('workspace:')) ? name : [];
  });
  if (names.length === 0 || config.weaveDependencies?.length) return undefined;
  const entries = new Set(names.map((name) => JSON.stringify(name.replace(/\/.*/, '/*'))));
  const advice: Stack['advice'] = [
    'To weave the other packages of the workspace too, set in penweave.json:',
    `"weaveDependencies": [${[...entries].join(', ')}]`,
  ];
  return { name: 'the workspace', advice };
}

function closed({ packages }: Signs): Stack[] {
  return Object.entries(CLOSED).flatMap(([dependency, name]): Stack | [] =>
    packages.declares(dependency)
      ? { name, advice: [`Penweave cannot weave what ${name} builds.`], isFront: true }
      : [],
  );
}
