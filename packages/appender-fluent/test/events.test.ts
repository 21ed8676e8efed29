import { DateFormatTimestamp, flush } from '@penweave/pen';
import { expect, test } from 'vitest';
import { FluentBitAppender } from '../src/index.ts';
import { connectLogger, startCollector } from './collector.ts';

test('an event has every element, and its time as an EventTime', async () => {
  const { port, entries } = await startCollector();
  const { log } = connectLogger({
    port,
    tag: 'shop.api',
    newLine: '|',
    timestamp: new DateFormatTimestamp({ dateFormat: 'yyyy-MM-dd', timeZone: 'UTC' }),
    additionalEventData: { region: 'eu', level: 'forged' },
  });
  log.addEnhancer((record) => (record.millis = 1_700_000_000_123));
  const error = new Error('outer', { cause: new Error('inner') });
  log.logAt({ methodName: 'add' }, 'error', error, { id: 7, level: 'x' }, 'failed %d times', 2);
  await flush();
  expect(entries).toHaveLength(1);
  expect(entries[0].tag).toBe('shop.api');
  expect([entries[0].time.epoch, entries[0].time.nano]).toEqual([1_700_000_000, 123_000_000]);
  expect(entries[0].event).toEqual({
    region: 'eu',
    date: '2023-11-14',
    milliseconds: 1_700_000_000_123,
    logger: 'shop',
    level: 'ERROR',
    message: 'failed 2 times',
    thread: 'main',
    context: { methodName: 'add' },
    parameters: { id: 7, level: 'x' },
    stackTrace: expect.stringMatching(/^Error: outer\| +at .*\|Caused by: Error: inner\|/),
  });
});

test('recordElements limits an event, and the name is the default tag', async () => {
  const { port, entries } = await startCollector();
  const recordElements = ['LEVEL', 'MESSAGE'];
  connectLogger({ port, name: 'audit', recordElements }).log.info({ id: 1 }, 'hi');
  await flush();
  expect(entries.map(({ tag, event }) => [tag, event])).toEqual([
    ['audit', { level: 'INFO', message: 'hi' }],
  ]);
});

test('no value spoils its batch', async () => {
  const { port, entries } = await startCollector();
  const { log, lost } = connectLogger({ port });
  const odd = { big: 2n ** 70n, wide: -(2 ** 40), torn: 'a\ud800', set: new Set([1.5]) };
  log.info(Object.assign(odd, { self: odd }), 'odd');
  log.info(JSON.parse('{ "constructor": 1, "__proto__": 2 }'), 'keys');
  for (let i = 0; i < 12; i++) log.info('é'.repeat(100_000));
  await flush();
  expect(lost).toEqual([]);
  expect(entries).toHaveLength(14);
  expect(entries.slice(0, 2).map(({ event }) => event.parameters)).toEqual([
    { big: `${2n ** 70n}`, wide: -(2 ** 40), torn: 'a\uFFFD', set: [1.5], self: '[Circular]' },
    { constructor: 1, ___proto__: 2 },
  ]);
});

test('takes a Map of event data, and a timeout longer than a timer can hold', async () => {
  const { port, entries } = await startCollector();
  const additionalEventData = new Map([['region', 'eu']]);
  const options = { additionalEventData, timeout: '30d', retryAttempts: 1 };
  const warnings = [];
  const onWarning = ({ name }) => warnings.push(name);
  process.on('warning', onWarning);
  connectLogger({ port, recordElements: ['MESSAGE'], ...options }).log.info('a');
  await flush();
  process.off('warning', onWarning);
  expect(entries.map(({ event }) => event)).toEqual([{ region: 'eu', message: 'a' }]);
  expect(warnings).not.toContain('TimeoutOverflowWarning');
});

test.each([
  [{ hots: 'a' }, 'FluentBitAppender has no option "hots"'],
  [{ port: '24224' }, 'port must be a whole number from 1 to 65535'],
  [{ batch: 0 }, 'batch must be a whole number, 1 or more'],
  [{ timeout: 'soon' }, 'timeout must be milliseconds'],
  [{ recordElements: ['BODY'] }, 'recordElements[0] must be one of DATE'],
  [{ authentication: { user: 'a', password: 'b' } }, 'sharedKey must be a string'],
  [{ ack: 'false' }, 'ack must be true or false'],
  [{ tls: 'false' }, 'tls must be true, false or options'],
])('refuses %j', (options, message) => {
  expect(() => new FluentBitAppender(options)).toThrow(message);
});
