import { closeSync, openSync, writeFileSync } from 'node:fs';
import { MOST_CALLS } from '../tracer/journal.ts';
import { assignLanes } from './lanes.ts';
import type { Thread } from './read-journals.ts';

/** Writes the Trace Event Format, and gives the lines that tell the user of it. */
export function writeChromeTrace(file: string, threads: readonly Thread[]): string[] {
  const descriptor = openSync(file, 'w');
  try {
    let text = '{"displayTimeUnit":"ms","traceEvents":[';
    let separator = '\n';
    for (const event of events(threads)) {
      text += separator + JSON.stringify(event);
      separator = ',\n';
      if (text.length < 1 << 20) continue;
      writeFileSync(descriptor, text);
      text = '';
    }
    writeFileSync(descriptor, `${text}\n]}\n`);
  } finally {
    closeSync(descriptor);
  }
  const count = threads.reduce((sum, { calls }) => sum + calls.size, 0);
  const calls = `${count.toLocaleString('en-US')} ${count === 1 ? 'call' : 'calls'}`;
  const limit =
    `It holds only the first ${MOST_CALLS.toLocaleString('en-US')} calls of a thread. ` +
    'Narrow the pointcut to see later ones.';
  return [
    `Wrote ${calls} to ${file}. Open it at https://ui.perfetto.dev.`,
    ...(threads.some(({ isFull }) => isFull) ? [limit] : []),
  ];
}

function* events(threads: readonly Thread[]): Generator<object> {
  let lastTrack = 0;
  for (const { label, pid, sites, calls } of threads) {
    let last = 0;
    for (const { start, end = start } of calls.values()) last = Math.max(last, end);
    const spans = Array.from(calls, ([id, { parent, start, end = last }]) => ({
      id,
      parent,
      // Whole nanoseconds, which is what viewers keep: rounding there could break the nesting.
      start: Math.round(start * 1e6),
      end: Math.round(end * 1e6),
    }));
    const tracks: number[] = [];
    for (const [{ id, start, end }, lane] of assignLanes(spans)) {
      if (tracks[lane] === undefined) {
        tracks[lane] = ++lastTrack;
        const name = lane === 0 ? label : `${label}, concurrent ${lane}`;
        yield { ph: 'M', name: 'thread_name', pid, tid: lastTrack, args: { name } };
      }
      const {
        site,
        args,
        outcome: { kind, text } = { kind: 'unfinished', text: '' },
      } = calls.get(id)!;
      const { name, location } = sites.get(site)!;
      yield {
        ph: 'X',
        cat: 'call',
        name,
        pid,
        tid: tracks[lane],
        ts: start / 1000,
        dur: (end - start) / 1000,
        args: {
          place: location,
          arguments: args,
          [kind]: kind === 'unfinished' || text || 'undefined',
        },
      };
    }
  }
}
