import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { linkPackages, readManifest } from 'penweave-testing';

/** The folder whose outside packages are tested. `versions.js` names others. */
const home = process.env.RUNTIMES_HOME ?? join(import.meta.dirname, '..');

export const node = process.env.RUNTIMES_NODE ?? process.execPath;

export const folderOf = (name: string) => realpathSync(join(home, 'node_modules', name));

export const link = (dir: string, names: string[]) =>
  linkPackages(dir, names, pathToFileURL(join(home, 'package.json')).href);

/** Nothing that these tools start asks for updates or reports its use. */
export const quiet = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  YARN_ENABLE_TELEMETRY: '0',
};

/** Their install scripts do not run here, so the executable is taken from its own package. */
export function executable(name: 'bun' | 'deno' | 'workerd'): string | undefined {
  const require = createRequire(join(folderOf(name), 'package.json'));
  return Object.keys(readManifest(folderOf(name)).optionalDependencies)
    .flatMap((build) => require.resolve.paths(build).map((modules) => join(modules, build)))
    .flatMap((dir) => [join(dir, name), join(dir, 'bin', name)])
    .flatMap((path) => [path, join(dirname(path), `${basename(path)}.exe`)])
    .find((path) => existsSync(path) && spawnSync(path, ['--version']).status === 0);
}

export const noBuild = (name: string) => `npm has no build of ${name} that starts on this machine`;
