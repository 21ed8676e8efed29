import { join } from 'node:path';
import type { Case, Side } from '../../case.ts';
import { summarizeJson } from './output.ts';
import { fields, message, request } from './real-records.ts';
import type { LogOne } from './real-records.ts';
import { pen, pino } from './writers.ts';
import type { NativeWriter, OpenWriter } from './writers.ts';

const RECORDS = 200_000;
const PATHS = ['token', 'user.password', 'req.headers.authorization', 'req.headers.cookie'];
/** The same secrets, which pen then looks for at every depth and inside text. pino cannot. */
const KEYS = ['token', 'password', 'authorization', 'cookie'];

function side(open: OpenWriter<NativeWriter>, logOne: LogOne): Side {
  return async ({ dir, quick }) => {
    const operations = quick ? 20 : RECORDS;
    const { log, close } = await open(join(dir, 'app.log'));
    return {
      operations,
      async run() {
        for (let index = 0; index < operations; index++) logOne(log, index);
        await close();
      },
      workDone: () => summarizeJson(dir),
    };
  };
}

function cases(name: string, what: string, speedAtLeast: number, logOne: LogOne): Case[] {
  return [undefined, PATHS].map((paths) => {
    const ours: Record<string, Side> = paths
      ? {
          'pen paths': side(pen(false, { paths }), logOne),
          'pen keys': side(pen(false, { keys: KEYS }), logOne),
        }
      : { pen: side(pen(), logOne) };
    const theirs = {
      'pino 1k': side(pino(1024, paths), logOne),
      'pino 4k': side(pino(4096, paths), logOne),
    };
    return {
      name: `real-${name}${paths ? '-redacted' : ''}`,
      description: `${what}${paths ? ', with redaction' : ''}, from a new process's first record`,
      node: 24,
      rounds: 9,
      warmups: 0,
      repeats: 1,
      sides: { ...ours, ...theirs },
      targets: Object.keys(ours).map((own) => ({
        side: own,
        against: Object.keys(theirs),
        speedAtLeast,
      })),
    };
  });
}

export const realCases: Case[] = [
  ...cases('request', 'a new child, nested objects and an array', 2, request),
  ...cases('fields', 'a message with four fields', 2, fields),
  ...cases('message', 'a short message with accents and quotes', 3, message),
];
