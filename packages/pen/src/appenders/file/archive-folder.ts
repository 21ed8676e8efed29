import { errorCode, fs, path } from '../../runtime/platform.ts';
import type { Timestamp } from '../../time/timestamp.ts';
import type { Archive } from './cleanup.ts';
import { escapeRegExp, fileStamp, stampShape } from './stamp-shape.ts';

export interface StoredArchive extends Archive {
  readonly stamp: string;
  readonly ordinal: number;
  /** Its path while it is not compressed. */
  readonly plainPath: string;
  /** Every file that it has: during compression there are several. */
  readonly files: readonly string[];
}

interface Entry {
  stamp: string;
  ordinal: number;
  files: string[];
}

/** The archives of one log, known by their names. They lie beside the file, not a link to it. */
export class ArchiveFolder {
  readonly #log: { readonly realPath: string };
  readonly #separator: string;
  readonly #timestamp: Timestamp;
  #stampShape: string | undefined;

  constructor(log: { readonly realPath: string }, separator: string, timestamp: Timestamp) {
    this.#log = log;
    this.#separator = separator;
    this.#timestamp = timestamp;
  }

  get #dir(): string {
    return path.dirname(this.#log.realPath);
  }

  get #lead(): string {
    return path.parse(this.#log.realPath).name + this.#separator;
  }

  get #extension(): string {
    return path.extname(this.#log.realPath);
  }

  /** An unused path for an archive of that time. The caller must hold the log's lock. */
  nextPath(millis: number): string {
    const stamp = fileStamp(this.#timestamp, millis);
    let ordinal = 0;
    for (const entry of this.#entries().values()) {
      if (entry.stamp === stamp) ordinal = Math.max(ordinal, entry.ordinal + 1);
    }
    // A listing can miss an archive that is being compressed. These two looks, in order, cannot.
    for (; ; ordinal++) {
      const name = this.#lead + stamp + this.#separator + ordinal + this.#extension;
      const file = path.join(this.#dir, name);
      if (!fs.existsSync(file) && !fs.existsSync(`${file}.gz`)) return file;
    }
  }

  /** Newest first. */
  list(): StoredArchive[] {
    const archives: StoredArchive[] = [];
    const latest = new Map<string, number>();
    for (const [plainPath, entry] of this.#entries()) {
      for (const file of [plainPath, `${plainPath}.gz`]) {
        const stats = fs.statSync(file, { throwIfNoEntry: false });
        if (!stats) continue;
        archives.push({
          ...entry,
          plainPath,
          path: file,
          size: stats.size,
          lastModified: stats.mtimeMs,
        });
        latest.set(entry.stamp, Math.max(latest.get(entry.stamp) ?? 0, Math.round(stats.mtimeMs)));
        break;
      }
    }
    // A stamp need not sort by time, and file times tie when rollovers come fast.
    return archives.sort(
      (a, b) =>
        latest.get(b.stamp)! - latest.get(a.stamp)! ||
        (a.stamp === b.stamp ? b.ordinal - a.ordinal : a.stamp < b.stamp ? 1 : -1),
    );
  }

  #entries(): Map<string, Entry> {
    const pattern = this.#namePattern();
    const entries = new Map<string, Entry>();
    for (const name of this.#fileNames()) {
      const [, plainName, stamp, ordinal] = pattern.exec(name) ?? [];
      if (plainName === undefined) continue;
      const plainPath = path.join(this.#dir, plainName);
      const entry = entries.get(plainPath) ?? {
        stamp: stamp!,
        ordinal: Number(ordinal),
        files: [],
      };
      entry.files.push(path.join(this.#dir, name));
      entries.set(plainPath, entry);
    }
    return entries;
  }

  /** Captures the plain name, the stamp and the ordinal. */
  #namePattern(): RegExp {
    this.#stampShape ??= stampShape(this.#timestamp);
    const stamped = `${escapeRegExp(this.#lead)}(${this.#stampShape})`;
    const numbered = `${escapeRegExp(this.#separator)}(\\d+)${escapeRegExp(this.#extension)}`;
    return new RegExp(`^(${stamped}${numbered})(?:\\.gz(?:\\.[\\d-]+\\.part)?)?$`);
  }

  #fileNames(): string[] {
    try {
      const found = fs.readdirSync(this.#dir, { withFileTypes: true });
      return found.filter((entry) => entry.isFile()).map((entry) => entry.name);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return [];
      throw error;
    }
  }
}
