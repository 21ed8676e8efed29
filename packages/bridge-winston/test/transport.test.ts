import { once } from 'node:events';
import { DefaultTemplate, getLogger, LoggerManager, MemoryAppender } from '@penweave/pen';
import { expect, test } from 'vitest';
import winston from 'winston';
import { PenTransport } from '../src/index.ts';

const { combine, colorize, errors, splat } = winston.format;

async function recordsOf(work, options = {}, transportOptions = {}) {
  LoggerManager.reset();
  const memory = new MemoryAppender();
  new DefaultTemplate({ level: 'debug', appenders: [memory] }).register();
  const transports = [new PenTransport(transportOptions)];
  const logger = winston.createLogger({ level: 'silly', transports, ...options });
  work(logger);
  await once(logger.end(), 'finish');
  return memory.records;
}

test('messages, metadata and the name arrive, after the formats', async () => {
  const records = await recordsOf(
    (logger) => {
      logger.child({ tenant: 'acme' }).warn('slow, 100%', { id: 7 });
      logger.info('%s of %d', 'one', 2);
      logger.info({ message: { nested: true } });
    },
    { defaultMeta: { app: 'shop' }, format: splat() },
    { loggerName: 'legacy' },
  );
  expect(records.map(({ message }) => message)).toEqual([
    'slow, 100%',
    'one of 2',
    '{ nested: true }',
  ]);
  expect(records[0]).toMatchObject({ loggerName: 'legacy', level: 'WARN', error: undefined });
  expect(records[0].parameters).toEqual({ app: 'shop', tenant: 'acme', id: 7 });
});

test.each([
  [winston.config.npm.levels, 'ERROR WARN INFO INFO DEBUG DEBUG'],
  [winston.config.syslog.levels, 'FATAL FATAL FATAL ERROR WARN INFO INFO DEBUG'],
])("levels map even when coloured, and pen's own level applies", async (levels, expected) => {
  const names = Object.keys(levels);
  const options = { levels, level: names.at(-1), format: combine(colorize()) };
  const records = await recordsOf(
    (logger) => names.forEach((name) => logger.log(name, 'x')),
    options,
  );
  expect(records.map(({ level }) => level).join(' ')).toBe(expected);
});

test('levels of your own can be mapped', async () => {
  const options = { levels: { audit: 0 }, level: 'audit' };
  const records = await recordsOf((logger) => logger.audit('x'), options, {
    penLevels: { audit: 'warn' },
  });
  expect(records).toMatchObject([{ level: 'WARN' }]);
});

test('a mapping to no level is refused, where it would lose the records', () => {
  expect(() => new PenTransport({ penLevels: { audit: 'warning' } })).toThrow(
    /penLevels\.audit must be one of TRACE.*not "warning"/,
  );
});

test.each([
  ['alone', (logger, error) => logger.error(error), {}],
  ['after a message', (logger, error) => logger.error('failed:', error), {}],
  ['as the message', (logger, error) => logger.log({ level: 'error', message: error }), {}],
  ['under a key', (logger, error) => logger.error('too far', { err: error }), {}],
  ['to a child', (logger, error) => logger.child({}).error(error), {}],
  [
    'through format.errors',
    (logger, error) => logger.error(error),
    { format: errors({ stack: true, cause: true }) },
  ],
])("an error given %s becomes the record's error", async (_, log, options) => {
  const error = new RangeError('too far', { cause: new Error('root') });
  const [record] = await recordsOf((logger) => log(logger, error), options);
  expect(record.message).toContain('too far');
  expect(record.error).toMatchObject({ name: 'RangeError', stack: error.stack });
  expect(record.error.cause.message).toBe('root');
  expect(record.parameters).toEqual({});
});

test("the call site is that of a level's method, and never one inside winston", async () => {
  const records = await recordsOf(function work(logger) {
    getLogger('winston').setAutoFillLoggerContext(true);
    logger.info('a');
    logger.child({ id: 1 }).warn('b');
    logger.log('info', 'c');
  });
  expect(records.map(({ context }) => context?.methodName)).toEqual(['work', 'work', undefined]);
});

test("metadata shows what its toJSON gives, less what winston's formats took out", async () => {
  class User {
    id = 1;
    email = 'ann@example.com';
    hash = 'hunter2';
    toJSON() {
      return { id: this.id, email: this.email };
    }
  }
  const masked = winston.format((info) => Object.assign(info, { email: '***' }));
  const [{ parameters }] = await recordsOf((logger) => logger.info('saved', new User()), {
    format: masked(),
    defaultMeta: { app: 'shop' },
  });
  expect(parameters).toEqual({ app: 'shop', id: 1, email: '***' });
});
