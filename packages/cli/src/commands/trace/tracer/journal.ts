import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { Call, Outcome, Site } from './call.ts';
import type { TracerOptions } from './options.ts';

/** A line of a journal. The sums of a site come again whenever they have changed. */
export type Entry =
  | ['thread', label: string, pid: number]
  | ['site', Site]
  | ['enter', id: number, site: number, parent: number, at: number, args: string]
  | ['leave', id: number, start: number, end: number, Outcome]
  | ['full'];

export const JOURNAL_ENDING = '.journal';

/** Beyond this, a timeline is too large for a viewer to open. */
export const MOST_CALLS = 500_000;

const BATCH_LINES = 2000;
const BATCH_MILLIS = 100;
// Taken now, since the program may put fakes in their place.
const { emitWarning, nextTick } = process;
const append = appendFileSync;

/**
 * What one thread leaves for the command's reports. It is written before the thread goes back to
 * its event loop, so that a signal to a waiting program loses nothing.
 */
export class Journal {
  readonly #file: string;
  readonly #options: TracerOptions;
  readonly #changed = new Set<Site>();
  #lines: string[] = [];
  #writtenAt = 0;
  #isScheduled = false;
  #isBatching = true;
  #hasFailed = false;

  constructor(options: TracerOptions, label: string) {
    this.#options = options;
    // A later process of the program may get the id of one that has ended.
    const name = `${process.pid}-${threadId}-${performance.timeOrigin}`;
    this.#file = join(options.folder, name + JOURNAL_ENDING);
    this.#add(['thread', label, process.pid]);
    this.#write();
  }

  enter(call: Call, now: number): void {
    const { id, site, parent, args } = call;
    if (this.#options.timeline && id <= MOST_CALLS + 1)
      this.#add(id > MOST_CALLS ? ['full'] : ['enter', id, site.id, parent?.id ?? 0, now, args]);
    this.#touch(call, now);
  }

  leave(call: Call, outcome: Outcome, now: number): void {
    if (this.#options.timeline && call.id <= MOST_CALLS)
      this.#add(['leave', call.id, call.start, now, outcome]);
    this.#touch(call, now);
  }

  /** For the exit, after which no turn comes, though the program's own handlers still run. */
  stopBatching(): void {
    this.#isBatching = false;
    this.#write();
  }

  #add(entry: Entry): void {
    this.#lines.push(`${JSON.stringify(entry)}\n`);
  }

  #touch({ site, parent }: Call, now: number): void {
    if (!this.#options.summary && !this.#options.timeline) return;
    this.#changed.add(site);
    if (parent) this.#changed.add(parent.site);
    const isDue = this.#lines.length >= BATCH_LINES || now - this.#writtenAt > BATCH_MILLIS;
    if (isDue || !this.#isBatching) {
      this.#writtenAt = now;
      this.#write();
    } else if (!this.#isScheduled) {
      this.#isScheduled = true;
      nextTick(() => {
        this.#isScheduled = false;
        this.#write();
      });
    }
  }

  #write(): void {
    const sites = Array.from(this.#changed, (site) => `${JSON.stringify(['site', site])}\n`);
    const text = sites.join('') + this.#lines.join('');
    this.#changed.clear();
    this.#lines = [];
    try {
      if (text !== '') append(this.#file, text);
    } catch (error) {
      // A fork may outlive the command and its folder. That is no reason for it to fail.
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || this.#hasFailed) return;
      this.#hasFailed = true;
      emitWarning(`The reports of this trace will lack calls: ${message}`, 'PenweaveWarning');
    }
  }
}
