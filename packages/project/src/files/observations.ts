import type { Stats } from 'node:fs';

/** What some work saw of the file system, and so what its outcome rests on. */
export interface Observations {
  /** Each path that was asked about, and what was there. */
  probes: Map<string, Stats | undefined>;
  /** The folders that were scanned. */
  trees: Set<string>;
}

let current: Observations | undefined;

/** Does synchronous work, and adds to `observations` what it looks at. */
export function observing<T>(observations: Observations, work: () => T): T {
  const outer = current;
  current = observations;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function noteProbe(path: string, stats: Stats | undefined): void {
  if (current && !current.probes.has(path)) current.probes.set(path, stats);
}

export function noteTree(dir: string): void {
  current?.trees.add(dir);
}
