import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Penweave as a project has installed it. */
export interface Installation {
  /** Where to run the command. */
  cwd: string;
  /** The script of the `penweave` command. */
  script: string;
  hasServer: boolean;
}

function installed(folder: string, file: string): string | undefined {
  const path = join(folder, 'node_modules', file);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : installed(dirname(folder), file);
}

/** The first of these folders that has the language server, or else the first that has Penweave. */
export function findInstallation(folders: readonly string[]): Installation | undefined {
  const all = folders.flatMap((cwd) => {
    const script =
      installed(cwd, 'penweave/bin/penweave.js') ??
      // An install from Git.
      installed(cwd, 'penweave/dist/bin/penweave.js') ??
      installed(cwd, '@penweave/cli/bin/penweave.js');
    const hasServer = installed(cwd, '@penweave/language-server/package.json') !== undefined;
    return script ? { cwd, script, hasServer } : [];
  });
  return all.find(({ hasServer }) => hasServer) ?? all[0];
}
