import { createReadStream, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome, Site } from '../tracer/call.ts';
import { JOURNAL_ENDING } from '../tracer/journal.ts';
import type { Entry } from '../tracer/journal.ts';

/** A call on the timeline. It has no end if the program was killed while it ran. */
export interface RecordedCall {
  site: number;
  parent: number;
  args: string;
  start: number;
  end?: number;
  outcome?: Outcome;
}

/** What one thread of the program did. Only threads with a traced call leave a journal. */
export interface Thread {
  label: string;
  pid: number;
  sites: Map<number, Site>;
  /** By id, in the order in which they began. */
  calls: Map<number, RecordedCall>;
  isFull: boolean;
}

export function readJournals(folder: string): Promise<Thread[]> {
  const names = readdirSync(folder).filter((name) => name.endsWith(JOURNAL_ENDING));
  return Promise.all(names.toSorted().map((name) => readJournal(join(folder, name))));
}

async function readJournal(file: string): Promise<Thread> {
  const thread: Thread = { label: '', pid: 0, sites: new Map(), calls: new Map(), isFull: false };
  for await (const line of linesOf(file)) {
    const entry = parse(line);
    if (entry?.[0] === 'thread') [, thread.label, thread.pid] = entry;
    else if (entry?.[0] === 'site') thread.sites.set(entry[1].id, entry[1]);
    else if (entry?.[0] === 'full') thread.isFull = true;
    else if (entry?.[0] === 'enter') {
      const [, id, site, parent, start, args] = entry;
      thread.calls.set(id, { site, parent, args, start });
    } else if (entry?.[0] === 'leave') {
      const [, id, start, end, outcome] = entry;
      Object.assign(thread.calls.get(id) ?? {}, { start, end, outcome });
    }
  }
  return thread;
}

/** `readline` would also end a line at U+2028, which JSON leaves in its strings. */
async function* linesOf(file: string): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of createReadStream(file, 'utf8')) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop()!;
    yield* lines;
  }
}

function parse(line: string): Entry | undefined {
  try {
    return JSON.parse(line);
  } catch {
    // A thread that is killed may leave half a line.
    return undefined;
  }
}
