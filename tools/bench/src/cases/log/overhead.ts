import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Side } from '../../case.ts';
import { summarizeJson, messageOf } from './output.ts';
import { pen, pino } from './writers.ts';
import type { OpenWriter } from './writers.ts';

interface Debugger {
  debug(template: string, word: string, count: number): void;
}

function disabled(create: (sink: () => void) => Promise<Debugger>): Side {
  return async ({ quick }) => {
    let written = 0;
    const log = await create(() => void written++);
    const operations = quick ? 20 : 30_000_000;
    return {
      operations,
      run() {
        for (let index = 0; index < operations; index++)
          log.debug('%s after %d ms', 'placed', index);
      },
      workDone: () => ({ written }),
    };
  };
}

function firstRecord(open: OpenWriter): Side {
  return ({ dir }) => ({
    async run() {
      const writer = await open(join(dir, 'app.log'));
      writer.message('started');
      await writer.close();
    },
    workDone: () => summarizeJson(dir),
  });
}

function longRun(records: number): Side {
  return async ({ dir, quick }) => {
    const file = join(dir, 'app.log');
    const writer = await pen()(file);
    const operations = quick ? records / 100_000 : records;
    return {
      operations,
      async run() {
        for (let index = 0; index < operations; index++)
          writer.fields({ paid: true }, messageOf(0));
        await writer.close();
      },
      // The width of the pid is all that differs between the lines of two processes.
      workDone: () => statSync(file).size / operations - String(process.pid).length,
    };
  };
}

/** Each of `size` services has a template and twenty loggers. */
function manyLoggers(size: number): Side {
  return async ({ quick }) => {
    const { ClassNameTemplate, getLogger } = await import('@penweave/pen');
    const services = Array.from(
      { length: quick ? size / 100 : size },
      (_, index) => `app.s${index}`,
    );
    let written = 0;
    const appenders = [{ publish: () => void written++ }];
    return {
      operations: services.length * 20,
      run() {
        const loggers = services.flatMap((service) =>
          Array.from({ length: 20 }, (_, index) => getLogger(`${service}.m${index}`)),
        );
        for (const service of services) {
          new ClassNameTemplate({ pattern: `${service}.*`, level: 'debug', appenders }).register();
        }
        for (const log of loggers) log.debug('ready');
      },
      workDone: () => written / services.length,
    };
  };
}

const ONCE = { warmups: 0, repeats: 1 };

export const overheadCases: Case[] = [
  {
    name: 'disabled',
    description: 'a call below the level',
    rounds: 3,
    sides: {
      pen: disabled(async (publish) => {
        const log = (await import('@penweave/pen')).getLogger('shop.orders');
        log.addAppender({ publish });
        return log;
      }),
      pino: disabled(async (write) => {
        const log: Debugger = (await import('pino')).default({}, { write });
        return log;
      }),
    },
    targets: [{ side: 'pen', against: 'pino', timeAtMost: 1 }],
  },
  {
    name: 'first-record',
    description: 'from the import to the first record in a file',
    ...ONCE,
    rounds: 15,
    sides: { pen: firstRecord(pen()), pino: firstRecord(pino(0)) },
    targets: [{ side: 'pen', against: 'pino', timeAtMost: 1 }],
  },
  {
    name: 'memory',
    description: 'ten million records beside one million, with no turn of the event loop',
    ...ONCE,
    rounds: 1,
    sides: { '10,000,000': longRun(10_000_000), '1,000,000': longRun(1_000_000) },
    targets: [{ side: '10,000,000', against: '1,000,000', memoryAtMost: 1.2 }],
  },
  {
    name: 'many-loggers',
    description: 'ten times the loggers and templates',
    ...ONCE,
    rounds: 3,
    sides: { '40,000': manyLoggers(2000), '4,000': manyLoggers(200) },
    targets: [
      { side: '40,000', against: '4,000', timeAtMost: 10 },
      { side: '40,000', against: '4,000', memoryAtMost: 10 },
    ],
  },
];
