import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Case, Side } from '../../case.ts';
import { digest } from '../../digest.ts';
import { emptyFolder, messageOf, readLines } from './output.ts';

interface TextLog {
  info(text: string): void;
  /** Resolves when everything is in the files. */
  close(): unknown;
  /** The least share of the lines that it has to write. The default is all. */
  share?: number;
}

const NAME = 'shop.orders';
const MAX_BYTES = 1_048_576;

function side(open: (file: string) => Promise<TextLog>): Side {
  return ({ dir, quick }) => {
    const operations = quick ? 20 : 25_000;
    let log: TextLog;
    return {
      operations,
      async reset() {
        emptyFolder(dir);
        log = await open(join(dir, 'app.log'));
      },
      async run() {
        for (let index = 0; index < operations; index++) {
          log.info(messageOf(index));
          // The peers write asynchronously, and roll over only if the event loop turns.
          if (index % 100 === 99) await nextTurn();
        }
        await log.close();
      },
      workDone() {
        const lines = readLines(dir).map((line) =>
          line.replace(/^\d{4}-\d\d-\d\dT[\d:.]{12}/, 'DATE'),
        );
        const hasRolled = readdirSync(dir).length > 1;
        const isComplete =
          lines.length <= operations && lines.length >= operations * (log.share ?? 1);
        return { isComplete, hasRolled, digest: digest([...new Set(lines)].sort().join('\n')) };
      },
    };
  };
}

export const rollingCase: Case = {
  name: 'rolling',
  description: 'a pattern layout to a file that rolls over at 1 MB, 100 records a turn',
  rounds: 3,
  repeats: 1,
  sides: {
    pen: side(async (logPath) => {
      const pen = await import('@penweave/pen');
      const file = new pen.FileAppender({
        logPath,
        formatter: new pen.PatternFormatter({
          format: '%d %l %n - %m',
          timestamp: "yyyy-MM-dd'T'HH:mm:ss.SSS",
        }),
        rollover: { rules: [new pen.FileSizeRolloverRule({ maxSize: MAX_BYTES })] },
      });
      new pen.DefaultTemplate({ appenders: [file] }).register();
      return { info: pen.getLogger(NAME).info, close: () => file.close() };
    }),
    log4js: side(async (filename) => {
      const { default: log4js } = await import('log4js');
      const layout = { type: 'pattern', pattern: '%d %p %c - %m' };
      log4js.configure({
        appenders: {
          file: { type: 'file', filename, maxLogSize: MAX_BYTES, backups: 100, layout },
        },
        categories: { default: { appenders: ['file'], level: 'info' } },
      });
      const log = log4js.getLogger(NAME);
      return {
        info: (text) => log.info(text),
        close: () => new Promise((done) => log4js.shutdown(done)),
      };
    }),
    winston: side(async (filename) => {
      const { createLogger, format, transports } = await import('winston');
      const file = new transports.File({ filename, maxsize: MAX_BYTES });
      const line = format.printf(
        ({ level, message }) =>
          `${new Date().toISOString().slice(0, -1)} ${level.toUpperCase()} ${NAME} - ${message}`,
      );
      const log = createLogger({ format: line, transports: [file] });
      await once(file, 'open');
      // winston drops a buffer of lines at each rollover, so it is held to a little less work.
      return {
        info: (text) => log.info(text),
        close: () => once(log.end(), 'finish'),
        share: 0.97,
      };
    }),
  },
  targets: [{ side: 'pen', against: ['log4js', 'winston'], speedAtLeast: 4 }],
};
