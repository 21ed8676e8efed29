import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Case, Side } from '../../case.ts';
import { emptyFolder, summarizeJson, messageOf } from './output.ts';
import { logtape, pen, pino, winston } from './writers.ts';
import type { Calls, OpenWriter, Writer } from './writers.ts';

type Work = (calls: Calls, count: number) => unknown;

/** Pen and pino both go on getting faster for this many runs. */
const WARMUPS = 4;

function side(open: OpenWriter, work: Work, records: number): Side {
  return ({ dir, quick }) => {
    const operations = quick ? 20 : records;
    let writer: Writer;
    return {
      operations,
      async reset() {
        emptyFolder(dir);
        writer = await open(join(dir, 'app.log'));
      },
      async run() {
        await work(writer, operations);
        await writer.close();
      },
      workDone: () => summarizeJson(dir),
    };
  };
}

function burst(name: string, what: string, speedAtLeast: number, work: Work): Case {
  const records = name.startsWith('error') ? 10_000 : 60_000;
  return {
    name,
    description: `${what}, as JSON to a file`,
    rounds: 7,
    warmups: WARMUPS,
    sides: {
      pen: side(pen(), work, records),
      'pino 1k': side(pino(1024), work, records),
      'pino 4k': side(pino(4096), work, records),
      winston: side(winston, work, records),
      LogTape: side(logtape, work, records),
    },
    targets: [{ side: 'pen', against: ['pino 1k', 'pino 4k'], speedAtLeast }],
  };
}

function unbatched(name: string, description: string, ours: OpenWriter, work: Work): Case {
  return {
    name,
    description,
    rounds: 15,
    warmups: WARMUPS,
    sides: { pen: side(ours, work, 30_000), pino: side(pino(0), work, 30_000) },
    targets: [{ side: 'pen', against: 'pino', speedAtLeast: 1.2 }],
  };
}

const messages: Work = (calls, count) => {
  for (let index = 0; index < count; index++) calls.message(messageOf(index));
};

/** A stack of its own, as the sides' real ones differ. */
function failure(order: number): Error {
  const error = new TypeError(`the card of order ${order} was declined`);
  const frame = (depth: number): string =>
    `    at Orders.step${depth} (/srv/shop/dist/orders.js:${depth}7:11)`;
  error.stack = [String(error), ...[1, 2, 3, 4, 5, 6].map(frame)].join('\n');
  return error;
}

export const jsonCases: Case[] = [
  burst('message', 'a message', 2.5, messages),
  burst('fields', 'a message with four fields', 1.8, (calls, count) => {
    for (let index = 0; index < count; index++) {
      calls.fields({ orderId: index, user: 'ann', total: 19.99, paid: true }, messageOf(index));
    }
  }),
  burst('printf', 'a format with two arguments', 1.8, (calls, count) => {
    for (let index = 0; index < count; index++)
      calls.printf('%s after %d ms', messageOf(index), index);
  }),
  burst('child', 'a message of a child logger with two fields', 1.8, (calls, count) => {
    for (let index = 0; index < count; index++) calls.child(messageOf(index));
  }),
  // Pen writes each record at ERROR at once, which pino with a `minLength` does not.
  burst('error', 'the same error again and again', 1.8, (calls, count) => {
    const error = failure(0);
    for (let index = 0; index < count; index++) calls.error(error, messageOf(index));
  }),
  burst('error-varied', 'errors that differ each time', 1.8, (calls, count) => {
    const errors = [1, 2, 3, 4].map(failure);
    for (let index = 0; index < count; index++) calls.error(errors[index & 3]!, messageOf(index));
  }),
  unbatched(
    'per-turn',
    'one record in each turn of the event loop',
    pen(),
    async (calls, count) => {
      for (let index = 0; index < count; index++) {
        calls.message(messageOf(index));
        await nextTurn();
      }
    },
  ),
  unbatched('sync', 'each record written at once', pen(true), messages),
];
