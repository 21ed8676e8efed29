import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Case, Side } from '../../case.ts';
import { buildWoven, countingAspect } from './woven-project.ts';

const program = (prelude: string, count: string): string => `${prelude}
export function add(a, b) { ${count} return a + b; }
export function loop(calls) {
  let sum = 0;
  for (let i = 0; i < calls; i++) sum = add(sum, i) & 0xffff;
  return sum;
}`;

interface Program {
  loop(calls: number): number;
  counter: { count: number };
}

const side =
  (file: string): Side<string> =>
  async ({ fixture, quick }) => {
    const { loop, counter } = (await import(
      pathToFileURL(join(fixture, 'dist', file)).href
    )) as Program;
    const operations = quick ? 1000 : 2_000_000;
    return { run: () => loop(operations), workDone: (sum) => [sum, counter.count], operations };
  };

/** The peer counts in the function's own body, which is the cheapest way to write either kind. */
export function addCase(kind: 'before' | 'around', timeAtMost: number): Case<string> {
  return {
    name: kind,
    description: `counting ${kind} advice on a two-argument add`,
    async prepare({ dir }) {
      await buildWoven(dir, {
        'count.aspect.js': countingAspect(kind, 'execution(* woven.add(..))'),
        'woven.js': program(`export { counter } from './count.aspect.js';`, ''),
        'by-hand.js': program('export const counter = { count: 0 };', 'counter.count++;'),
      });
      return dir;
    },
    sides: { woven: side('woven.js'), 'by hand': side('by-hand.js') },
    // A few nanoseconds a call are easily disturbed, so there are many short runs.
    rounds: 15,
    warmups: 20,
    repeats: 41,
    targets: [{ side: 'woven', against: 'by hand', timeAtMost }],
  };
}
