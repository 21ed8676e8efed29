import { join } from 'node:path';
import { registerProvider } from '@penweave/registry';
import { createFolder, readFolder } from 'penweave-testing';
import { expect, it, onTestFinished } from 'vitest';
import {
  AbstractAppender,
  configure,
  DefaultTemplate,
  flush,
  getLogger,
  LoggerManager,
  MemoryAppender,
  redact,
} from '../../src/index.ts';
import { capture, linesOf, numbered } from '../capture.ts';

const formatter = { type: 'pattern', format: '%m' };

it('sets up templates, formatters, filters and redaction from data', async () => {
  const { log } = capture();
  const dir = createFolder();
  const shape = { keys: { message: 'text', time: null }, levels: 'lower', base: null };
  configure({
    formatters: { short: { type: 'json', ...shape } },
    filters: { few: { type: 'rate-limit', count: 1, per: '1h' } },
    appenders: { out: { type: 'file', logPath: join(dir, 'a'), formatter: 'short' } },
    templates: [
      { level: 'warn', appenders: ['out'] },
      { loggerName: 'shop.orders', appenders: ['out'], filters: ['few'], trailingFields: true },
      { expression: 'db|cache', appenders: [{ type: 'file', logPath: join(dir, 'b'), formatter }] },
    ],
    redact: [{ keyPatterns: ['token$'], remove: true }, { patterns: ['sk_\\w+'] }],
  });
  log.info('paid by sk_1', { id: 7, apiToken: 's' });
  log.info('over the limit');
  getLogger('other').info('too low');
  getLogger('db').info('open');
  await flush();
  const { a, b } = readFolder(dir);
  const common = { level: 'info', name: 'shop.orders' };
  expect(linesOf(a).map((line) => JSON.parse(line))).toEqual([
    { ...common, id: 7, text: 'paid by [Redacted]' },
    { ...common, dropped: 1, droppedBy: 'RateLimitFilter', text: expect.any(String) },
  ]);
  expect(b).toBe('open\n');
});

it('takes ready objects too, and gives a way back that leaves what the program set', () => {
  const { log, memory, failures } = capture();
  const own = new MemoryAppender();
  const told = [];
  redact({ keys: ['a'] });
  const undo = configure({
    templates: [{ appenders: [own], filters: [() => undefined.x] }],
    redact: { keys: ['b'] },
    limits: { entries: 2 },
    errorHandler: (_record, _error, message) => told.push(message),
  });
  log.info({ a: 1, b: 2 }, '%j', [1, 2, 3]);
  undo();
  log.info({ a: 1, b: 2 }, '%j', [1, 2, 3]);
  expect([...own.records, ...memory.records]).toMatchObject([
    { parameters: { a: '[Redacted]', b: '[Redacted]' }, message: expect.stringContaining('cut') },
    { parameters: { a: '[Redacted]', b: 2 }, message: '[1,2,3]' },
  ]);
  log.addFilter(() => undefined.x);
  log.info('a');
  expect([told.length, failures.length]).toEqual([1, 1]);
});

it('stands where it was called among the templates of the program', () => {
  const { log } = capture();
  configure({ templates: [{ level: 'debug' }, { level: 'warn' }] });
  expect(log.level).toBe('WARN');
  new DefaultTemplate({ level: 'error' }).register();
  expect(log.level).toBe('ERROR');
});

it('loses and reorders no record when it is replaced in mid-burst', async () => {
  const { log, failures } = capture();
  const dir = createFolder();
  const file = { type: 'file', logPath: join(dir, 'a'), formatter };
  const queue = { type: 'asynchronous', internalAppender: file };
  for (const n of numbered(3000)) {
    if (n % 250 === 0) configure({ templates: [{ appenders: [n % 750 ? file : queue] }] });
    log.info(n);
  }
  await flush();
  expect([linesOf(readFolder(dir).a), failures]).toEqual([numbered(3000), []]);
});

it("lets another package's appender finish before it is closed", async () => {
  const { log } = capture();
  const events = [];
  class Slow extends AbstractAppender {
    async handleOutput({ message }) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      events.push(message);
    }
    handleClose = () => events.push('closed');
  }
  onTestFinished(registerProvider('appender', 'slow', Slow));
  configure({ templates: [{ appenders: [{ type: 'slow', level: 'warn' }] }] });
  log.info('low');
  log.warn('a');
  configure({});
  await expect.poll(() => events, { timeout: 60_000 }).toEqual(['a', 'closed']);
});

const inTemplate = (appender) => ({ templates: [{ appenders: [appender] }] });
const loop = { type: 'asynchronous', internalAppender: 'a' };

it.each([
  [null, 'configure: A configuration must be an object.'],
  [{ template: [] }, 'configure: template: A configuration has no option "template"'],
  [{ templates: {} }, 'configure: templates: It must be an array.'],
  [{ templates: [{ level: 'loud' }] }, 'templates[0].level: level must be one of TRACE'],
  [{ templates: [{ pattern: 'a', loggerName: 'b' }] }, 'pattern or loggerName, not both'],
  [inTemplate('toString'), 'templates[0].appenders[0]: Nothing is named "toString". Define it'],
  [inTemplate({ type: 'kafka' }), `[0].type: type must be one of console, file, asynchronous, ink`],
  [inTemplate({ type: 'kafka' }), `add its package to the application's dependencies`],
  [inTemplate({ logPath: 'a' }), 'ink, but is missing.'],
  [inTemplate({ type: 'file', path: 'a' }), '[0].path: FileAppender has no option "path"'],
  [
    inTemplate({
      type: 'file',
      logPath: 'a',
      rollover: { rules: [{ type: 'size', maxSize: 'x' }] },
    }),
    '[0].rollover.rules[0].maxSize: FileSizeRolloverRule: maxSize must be',
  ],
  [
    { appenders: { a: loop }, templates: [] },
    'a.internalAppender: "a" would pass records to itself',
  ],
  [{ appenders: { a: { type: 'console' } } }, 'An appender gets records from a template.'],
  [{ formatters: { a: { type: 'pattern', format: '%q' } } }, 'configure: formatters.a'],
  [{ redact: [{ keys: ['id'] }, { paths: ['a..b'] }] }, 'redact[1].paths: redact: paths[0] must'],
  [{ limits: { characters: 1 }, watch: 'often' }, 'watch: Unless true or false, it must be'],
  [{ limits: { depth: 0 } }, 'limits.depth: setLimits: depth must be a whole number'],
])('refuses %j, and leaves the old set-up', (configuration, message) => {
  const { log } = capture();
  const memory = new MemoryAppender();
  configure({ ...inTemplate(memory), redact: { keys: ['pin'] } });
  expect(() => configure(configuration)).toThrow(message);
  log.info({ pin: 1, id: 2 }, 'still');
  expect(memory.records).toMatchObject([
    { message: 'still', parameters: { pin: '[Redacted]', id: 2 } },
  ]);
});

it('is forgotten by a reset', () => {
  const { log } = capture();
  configure({ templates: [{ level: 'off' }] });
  LoggerManager.reset();
  expect(log.level).toBe('INFO');
});
