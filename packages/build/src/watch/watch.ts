import type { FSWatcher } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Coordinator } from '../coordinator.ts';
import type { BuildOptions, BuildResult } from '../result.ts';
import { foldersToWatch } from './folders.ts';
import { rewatch } from './rewatch.ts';

/** What to build on each change, and where the results go. */
export interface WatchOptions extends BuildOptions {
  /** Gets the first build's result, and then that of each build that had something new to say. */
  onResult(result: BuildResult): void;
  /** Ends the watch, once any build in progress is done. */
  signal?: AbortSignal;
}

/** An editor's save is several events within a few milliseconds. */
const SETTLE_MS = 15;

/**
 * Builds, and builds again whenever an input or an output changes, until `signal` aborts. No error
 * in the code or the config ends it.
 *
 * @example
 * const stop = new AbortController();
 * await watch({ signal: stop.signal, onResult: ({ problems }) => show(problems) });
 */
export async function watch(options: WatchOptions): Promise<void> {
  const { onResult, signal } = options;
  const coordinator = new Coordinator(options);
  const watchers = new Map<string, FSWatcher | undefined>();
  let isDirty = true;
  let wake = (): void => {};
  const onChange = (): void => {
    isDirty = true;
    wake();
  };
  signal?.addEventListener('abort', onChange);

  let said: string | undefined;
  try {
    while (!signal?.aborted) {
      isDirty = false;
      const { result, isRepeat } = await coordinator.attempt();
      // What changed in a folder before it was watched shows in one more build.
      if (rewatch(watchers, foldersToWatch(coordinator, options), onChange)) isDirty = true;
      const problems = JSON.stringify(result.problems);
      const isNews = result.updated || result.rebuilt.length > 0 || problems !== said;
      if (isNews && !isRepeat) onResult(result);
      said = problems;
      if (!isDirty) await new Promise<void>((done) => (wake = done));
      await sleep(SETTLE_MS);
    }
  } finally {
    signal?.removeEventListener('abort', onChange);
    for (const watcher of watchers.values()) watcher?.close();
    await coordinator.close();
  }
}
