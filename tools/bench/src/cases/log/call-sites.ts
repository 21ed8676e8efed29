import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Case, Side } from '../../case.ts';
import { digest } from '../../digest.ts';
import { buildWoven } from '../advice/woven-project.ts';
import { emptyFolder, messageOf, readLines } from './output.ts';

interface Caller {
  call(text: string): void;
  close(): unknown;
}

/** Built once with call sites and once without. */
const ORDERS = `import { getLogger } from '@penweave/pen';
const log = getLogger('shop.orders');
export function place(text) {
  log.info(text);
}`;

function side(
  hasSites: boolean,
  open: (file: string, built: string) => Promise<Caller>,
): Side<string> {
  return ({ dir, quick, fixture }) => {
    const operations = quick ? 20 : 50_000;
    let caller: Caller;
    return {
      operations,
      async reset() {
        emptyFolder(dir);
        caller = await open(join(dir, 'app.log'), fixture);
      },
      async run() {
        for (let index = 0; index < operations; index++) caller.call(messageOf(index));
        await caller.close();
      },
      workDone() {
        const records = readLines(dir).map(
          (line) => JSON.parse(line) as { msg: string; caller?: string },
        );
        const fitting = records.filter((record) => /:\d+/.test(record.caller ?? '') === hasSites);
        return { lines: fitting.length, digest: digest(fitting.map(({ msg }) => msg).join()) };
      },
    };
  };
}

function penSide(hasSites: boolean): Side<string> {
  return side(hasSites, async (logPath, built) => {
    const { DefaultTemplate, FileAppender, JsonFormatter } = await import('@penweave/pen');
    const file = new FileAppender({ logPath, formatter: new JsonFormatter() });
    new DefaultTemplate({ appenders: [file] }).register();
    const { place } = await import(
      pathToFileURL(join(built, String(hasSites), 'dist/orders.js')).href
    );
    return { call: place, close: () => file.close() };
  });
}

export const callSitesCase: Case<string> = {
  name: 'call-sites',
  description: 'JSON to a file, with the place of each call',
  rounds: 3,
  async prepare({ dir }) {
    for (const callSites of [true, false])
      await buildWoven(
        join(dir, String(callSites)),
        { 'orders.js': ORDERS },
        { logging: { callSites } },
      );
    return dir;
  },
  sides: {
    'pen, woven site': penSide(true),
    'pen, no site': penSide(false),
    'pino, stack capture': side(true, async (dest) => {
      const { default: pino } = await import('pino');
      const stream = pino.destination({ dest, minLength: 1024, sync: true });
      // As pino-caller does it, but asking for only the one frame that is needed.
      Error.stackTraceLimit = 1;
      const log = pino({ name: 'shop.orders', mixin }, stream);
      function mixin(): object {
        const holder = { stack: '' };
        Error.captureStackTrace(holder, log.info);
        return { caller: holder.stack.slice(holder.stack.indexOf(' at ') + 4) };
      }
      return {
        call: (text) => log.info(text),
        close: () => new Promise((done) => stream.flush(done)),
      };
    }),
  },
  targets: [
    { side: 'pen, woven site', against: 'pen, no site', timeAtMost: 1.2 },
    { side: 'pen, woven site', against: 'pino, stack capture', speedAtLeast: 8 },
  ],
};
