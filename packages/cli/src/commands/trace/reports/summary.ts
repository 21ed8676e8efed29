import { formatTime } from '../format-time.ts';
import type { Site } from '../tracer/call.ts';
import type { Thread } from './read-journals.ts';

/** A table of the traced functions over all threads, the most self time first. */
export function summarize(threads: readonly Thread[]): string[] {
  const sites = merge(threads).toSorted((a, b) => b.self - a.self);
  if (sites.length === 0) return [];
  const rows = [
    ['calls', 'errors', 'total', 'self', 'function', 'place'],
    ...sites.map(({ calls, errors, total, self, name, location }) => [
      calls.toLocaleString('en-US'),
      errors > 0 ? errors.toLocaleString('en-US') : '-',
      formatTime(total),
      formatTime(self),
      name,
      location,
    ]),
  ];
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
  );
  const table = rows.map((row) =>
    row
      .map((cell, column) =>
        column < 4 ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!),
      )
      .join('  ')
      .trimEnd(),
  );
  const running = sites.filter((site) => site.running > 0).map(({ name }) => name);
  const note = 'Still running when the program was stopped, and not in the totals';
  return running.length > 0 ? [...table, `${note}: ${running.join(', ')}.`] : table;
}

function merge(threads: readonly Thread[]): Site[] {
  const merged = new Map<string, Site>();
  for (const site of threads.flatMap(({ sites }) => [...sites.values()])) {
    const key = `${site.name} ${site.location}`;
    const known = merged.get(key);
    if (!known) merged.set(key, { ...site });
    else
      for (const sum of ['calls', 'running', 'errors', 'total', 'self'] as const)
        known[sum] += site[sum];
  }
  return [...merged.values()];
}
