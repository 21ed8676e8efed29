import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { findPackage, isFile, isRelative, MISSING } from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Unit } from '../plan/unit.ts';
import { hasEntry } from './aliases.ts';
import { splitPackage } from './spellings.ts';

/** What `require` or a bundler would try. Node's `import` tries only the first, as after tsc. */
const ENDINGS = [
  '',
  '.js',
  '.jsx',
  '.json',
  '.node',
  ...['index.js', 'index.jsx', 'index.json', 'package.json'].map((name) => `/${name}`),
];

/** Gives the test of whether a specifier in a unit's output leads somewhere after the build. */
export function loadability(build: BuildContext): (unit: Unit, specifier: string) => boolean {
  const { plan, ledger, files } = build.request;
  // Looking through the tracker lets the next build notice if the file comes or goes.
  const stays = (path: string): boolean =>
    !ledger.has(path) && files.hash(path) !== MISSING && isFile(path);
  const packages = new Map<string, boolean>();

  return ({ path, output = path }, specifier) => {
    if (isRelative(specifier) || isAbsolute(specifier)) {
      const names = new Set([specifier, specifier.replace(/[?#].*/, '')]);
      const tried = [...names].flatMap((name) =>
        ENDINGS.map((ending) => resolve(dirname(output), name + ending)),
      );
      return tried.some((file) => plan.writerOf(file)) || tried.some(stays);
    }
    const key = `${dirname(path)}\0${specifier}`;
    if (!packages.has(key)) packages.set(key, isProvided(build, specifier, path, output));
    return packages.get(key)!;
  };
}

function isProvided(
  { manifests }: BuildContext,
  specifier: string,
  source: string,
  output: string,
): boolean {
  // A scheme such as `bun:` is for the runtime to answer.
  if (isBuiltin(specifier) || /^[a-z][\w+.-]*:/i.test(specifier)) return true;
  const { dir: home, manifest = {} } = manifests.nearest(dirname(source)) ?? {};
  if (specifier.startsWith('#')) return hasEntry(manifest.imports, specifier);
  const { name, subpath } = splitPackage(specifier.replace(/\?.*/, ''));
  if (process.versions.pnp) return true;

  const isSelf = name === manifest.name && manifest.exports !== undefined;
  // An output folder outside the project is taken to be deployed beside the project's packages.
  const dir = isSelf
    ? home
    : (findPackage(name, dirname(output)) ?? findPackage(name, dirname(source)));
  // These are for whoever installs the project to supply, or not.
  if (!dir) return name in { ...manifest.peerDependencies, ...manifest.optionalDependencies };
  if (subpath === '.') return true;
  const { exports } = manifests.at(dir) ?? {};
  if (exports != null) return hasEntry(exports, subpath);
  return ENDINGS.some((ending) => isFile(join(dir, subpath + ending)));
}
