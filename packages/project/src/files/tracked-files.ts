import { readFileSync, readdirSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { statOf } from './paths.ts';
import { hashOf } from './hash.ts';
import { rawStamp } from './stamp.ts';

/** A file's hash, and the stamp that vouches for it as long as the file has that stamp. */
export type FileVersion = readonly [hash: string, stamp: string];

export const MISSING = '';

/** More than the step of a file system's clock, unless it counts whole seconds. */
export const FINE_TICK_MS = 20;

/** Whether a change to a file after this time would be sure to change its timestamps. */
export function isSettled({ ctimeMs }: Stats, time: number): boolean {
  return time - ctimeMs >= (Number.isInteger(ctimeMs / 1000) ? 2000 : FINE_TICK_MS);
}

const stampOf = (stats: Stats): string => (isSettled(stats, Date.now()) ? rawStamp(stats) : '');

/**
 * The files that one build looks at, each as it was at the first look. Content decides whether a
 * file has changed; its timestamps only save reading it. A folder's content is its list of names.
 */
export class TrackedFiles {
  readonly #known: ReadonlyMap<string, FileVersion>;
  readonly #seen = new Map<string, FileVersion>();
  readonly #pretended = new Map<string, Buffer>();

  /** @param known What an earlier build saw. */
  constructor(known: ReadonlyMap<string, FileVersion>) {
    this.#known = known;
  }

  /** Every file looked at so far, missing ones too. */
  get seen(): ReadonlyMap<string, FileVersion> {
    return this.#seen;
  }

  hash(path: string): string {
    const seen = this.#seen.get(path);
    if (seen) return seen[0];
    const stats = statOf(path);
    const known = this.#known.get(path);
    let version: FileVersion = [MISSING, ''];
    if (stats) {
      const stamp = stampOf(stats);
      version = stamp && stamp === known?.[1] ? known : [hashOf(contentOf(path, stats)), stamp];
    }
    this.#seen.set(path, version);
    return version[0];
  }

  /** Whether each of these files still has the hash given. */
  areAsIn(versions: ReadonlyMap<string, FileVersion>): boolean {
    for (const [path, [hash]] of versions) if (this.hash(path) !== hash) return false;
    return true;
  }

  read(path: string): Buffer | undefined {
    if (this.#pretended.has(path)) return this.#pretended.get(path);
    const stats = statOf(path);
    const stamp = stats ? stampOf(stats) : '';
    const bytes = stats?.isFile() ? readFileSync(path) : undefined;
    const hash = bytes ? hashOf(bytes) : stats ? this.hash(path) : MISSING;
    const [earlier = hash] = this.#seen.get(path) ?? [];
    if (earlier === hash) this.#seen.set(path, [hash, stamp]);
    else this.distrust(path);
    return bytes;
  }

  /** Makes the next build take a file for changed. */
  distrust(path: string): void {
    this.#seen.set(path, [`unstable ${Math.random()}`, '']);
  }

  /** Takes note of files that this build wrote. */
  wrote(hashes: ReadonlyMap<string, string>): void {
    for (const [path, hash] of hashes) {
      const stats = statOf(path);
      this.#seen.set(path, [hash, stats ? stampOf(stats) : '']);
    }
  }

  /** Takes a file to hold this text, in a build that may not write it. */
  pretend(path: string, text: string): void {
    this.#pretended.set(path, Buffer.from(text));
    this.#seen.set(path, [hashOf(text), '']);
  }

  forget(path: string): void {
    this.#seen.delete(path);
  }
}

function contentOf(path: string, stats: Stats): string | Buffer {
  if (stats.isFile()) return readFileSync(path);
  const names = stats.isDirectory() ? readdirSync(path) : [];
  return `/${names
    .filter((name) => !name.startsWith('.'))
    .sort()
    .join('/')}`;
}
