import { beforeEach, describe, expect, it, vi } from 'vitest';
import {
  AsynchronousAppender,
  flush,
  getLogger,
  MemoryAppender,
  Parameters,
  RateLimitFilter,
  SamplingFilter,
} from '../../src/index.ts';
import { application, capture, numbered, record } from '../capture.ts';

const linesIn = ({ records }) => records.map((r) => `${r.loggerName} ${r.level} ${r.message}`);

describe('RateLimitFilter', () => {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['Date'] });
    return () => vi.useRealTimers();
  });

  it('limits each level of each logger in each period, and reports by logger', async () => {
    const filter = new RateLimitFilter({ count: 1, per: '1m' });
    const { log, memory } = capture({ filters: [filter] });
    for (const n of '123') {
      log.debug(n);
      log.error(n);
      getLogger('db').info(n);
      vi.setSystemTime(Date.now() + 30_000);
    }
    await flush();
    const round = (n) => [`shop.orders DEBUG ${n}`, `shop.orders ERROR ${n}`, `db INFO ${n}`];
    expect(linesIn(memory)).toEqual([
      ...round(1),
      ...round(3),
      'shop.orders ERROR RateLimitFilter dropped 2 records',
      'db INFO RateLimitFilter dropped 1 record',
    ]);
    await flush();
    expect([filter.dropped, memory.records.length]).toEqual([3, 8]);
  });

  it.each([
    ['message', 'ab!'],
    ['all', 'a!'],
    [({ message }) => message === 'b', 'ab!'],
  ])('groups by %s, and lets FATAL by', (by, expected) => {
    const { log, memory } = capture({ filters: [new RateLimitFilter({ count: 1, by })] });
    for (const text of 'aabab') log.info(text);
    log.fatal('!');
    expect(memory.messages.join('')).toBe(expected);
  });

  it('has groups beyond ten thousand share one allowance', () => {
    const filter = new RateLimitFilter({ count: 2, by: 'message' });
    const { log } = capture({ filters: [filter] });
    for (const n of numbered(10_010)) log.info(n);
    expect(filter.dropped).toBe(8);
  });
});

describe('SamplingFilter', () => {
  const kept = (filter, ids) => ids.filter((id) => filter.willLog(record({ parameters: { id } })));

  it('keeps the same requests each time, evenly, and at a higher rate those too', () => {
    capture();
    const ids = numbered(20_000);
    const [few, again, more] = [0.1, 0.1, 0.5].map((rate) =>
      kept(new SamplingFilter({ rate, by: 'id' }), ids),
    );
    expect(again).toEqual(few);
    expect(few.length / ids.length).toBeCloseTo(0.1, 2);
    expect(more.length / ids.length).toBeCloseTo(0.5, 1);
    expect(new Set([...few, ...more]).size).toBe(more.length);
  });

  it('chooses at random among records with no such value', () => {
    capture();
    const { length } = kept(new SamplingFilter({ rate: 0.25, by: 'other' }), numbered(20_000));
    expect(length / 20_000).toBeCloseTo(0.25, 1);
  });

  it('lets WARN by, and renders nothing that it drops', () => {
    const { log, memory } = capture({ filters: [new SamplingFilter({ rate: 0 })] });
    const supplier = vi.fn();
    log.info(supplier);
    log.warn('kept');
    expect([memory.messages, supplier.mock.calls]).toEqual([['kept'], []]);
  });
});

describe('reports', () => {
  it("come after the delay, past other such filters, without a request's parameters", async () => {
    const inner = new MemoryAppender({ filters: [new SamplingFilter({ rate: 0 })] });
    const { log } = capture({
      level: 'info',
      filters: [new SamplingFilter({ rate: 0, name: 'Sieve', reportDelay: 1 })],
      appenders: [new AsynchronousAppender({ internalAppender: inner })],
    });
    Parameters.run({ requestId: 1 }, () => log.child({}, { level: 'debug' }).debug('a'));
    await vi.waitUntil(() => inner.records.length > 0, { timeout: 60_000, interval: 5 });
    expect(linesIn(inner)).toEqual(['shop.orders INFO Sieve dropped 1 record']);
    expect(inner.records[0].parameters).toEqual({ dropped: 1, droppedBy: 'Sieve' });
  });

  it.each(['', 'process.exit()'])('come at the end of the process: %s', async (ending) => {
    const app = application(`const log = pen.getLogger('app');
      log.addFilter(new pen.SamplingFilter({ rate: 0, reportDelay: '1h' }));
      log.info('a'); log.info('b'); ${ending}`);
    expect((await app.run()).stdout).toMatch(
      /^\S+ INFO  app SamplingFilter dropped 2 records.*\n$/,
    );
  });
});

it.each([
  [() => new RateLimitFilter({}), /count must be a whole number.*missing/],
  [() => new RateLimitFilter({ count: 1, per: 0 }), /per must be longer than 0/],
  [() => new RateLimitFilter({ count: 1, by: 'user' }), /by must be one of logger, message, all/],
  [() => new SamplingFilter({ rate: 10 }), /rate must be a number from 0 to 1, not 10/],
])('refuses wrong options %#', (make, message) => expect(make).toThrow(message));
