import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

const SETTINGS = ['penweave.json', 'tsconfig.json', 'package.json'];

/** The repository that a command ran in. Code scanning reads relative URIs from its root. */
export class Repository {
  readonly root: string;
  /** The '/'-separated way from the root to where the command ran. */
  readonly folder: string;
  /** From that folder up to the root. */
  readonly #folders: string[];

  constructor(cwd: string) {
    const above = [real(resolve(cwd))];
    for (const dir of above) if (dirname(dir) !== dir) above.push(dirname(dir));
    // A checkout that was downloaded as an archive has no `.git`.
    const workspace = process.env.GITHUB_WORKSPACE && real(process.env.GITHUB_WORKSPACE);
    const top = above.findIndex((dir) => dir === workspace || existsSync(join(dir, '.git')));
    this.#folders = above.slice(0, Math.max(top, 0) + 1);
    this.root = this.#folders.at(-1)!;
    this.folder = relative(this.root, above[0]!).replaceAll(sep, '/');
  }

  settingsFile(): string {
    const files = this.#folders.flatMap((dir) => SETTINGS.map((name) => join(dir, name)));
    return files.find(existsSync) ?? files[0]!;
  }

  /** A result in a file that is named by a link is not shown, so links are resolved. */
  locate(path: string): { uri: string; uriBaseId?: string } {
    const ways = [real(path), path].map((each) => relative(this.root, each));
    const parts = ways.find((way) => !isAbsolute(way) && way.split(sep)[0] !== '..')?.split(sep);
    if (!parts) return { uri: pathToFileURL(path).href };
    return { uri: parts.map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
  }
}

function real(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
