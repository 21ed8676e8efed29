import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Case, Side } from '../case.ts';
import { buildWoven } from './advice/woven-project.ts';

const ADVICE = fileURLToPath(new URL('../../../../packages/advice', import.meta.url));

const program = (add: string): string => `${add}
export function loop(calls) {
  let sum = 0;
  for (let i = 0; i < calls; i++) sum = add(sum, i) & 0xffff;
  return sum;
}`;

const side =
  (file: string): Side<string> =>
  async ({ fixture, quick }) => {
    const { loop } = await import(pathToFileURL(join(fixture, 'dist', file)).href);
    const operations = quick ? 1000 : 5_000_000;
    return { run: () => loop(operations), workDone: (sum) => sum, operations };
  };

export default {
  description: 'a two-argument add under a trace whose level is off',
  async prepare({ dir }) {
    mkdirSync(join(dir, 'node_modules/@penweave'), { recursive: true });
    symlinkSync(ADVICE, join(dir, 'node_modules/@penweave/advice'), 'junction');
    await buildWoven(dir, {
      'trace.aspect.js': `import { around, aspect } from '@penweave/aspect';
        import { trace } from '@penweave/advice';
        export const Trace = aspect({
          calls: around('execution(woven.add(..))', trace({ level: 'debug' })),
        });`,
      'woven.js': program('function add(a, b) { return a + b; }'),
      'by-hand.js': program(`import { getLogger } from '@penweave/pen';
        const log = getLogger('add');
        function add(a, b) {
          log.debug('add(%s, %s)', a, b);
          const sum = a + b;
          log.debug('add = %s', sum);
          return sum;
        }`),
    });
    return dir;
  },
  sides: { woven: side('woven.js'), 'debug calls by hand': side('by-hand.js') },
  rounds: 3,
  warmups: 3,
  targets: [],
} satisfies Case<string>;
