// Console and file output write most JSON as bytes, straight from a call's arguments.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { createFolder } from 'penweave-testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  addSerializers,
  FileAppender,
  JsonFormatter,
  LoggerManager,
  MemoryAppender,
  Parameters,
  PatternFormatter,
  redact,
} from '../../src/index.ts';
import { capture, linesOf, numbered } from '../capture.ts';

function jsonFile(options = {}) {
  const logPath = join(createFolder(), 'app.log');
  const file = new FileAppender({ logPath, formatter: new JsonFormatter(options) });
  const lines = () => file.flush().then(() => linesOf(readFileSync(logPath, 'utf8')));
  return { ...capture({ appenders: [file] }), file, logPath, lines };
}

/** With the clock stopped, the records after these are a burst, and wait in one batch. */
function startBurst(log) {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  for (const text of numbered(40)) log.info(text);
}

const units = [
  ...'a "\\=@{é€😀\n\x7f\x9f\u2028\u2066\u2070\ud800\uffff',
  'token=1',
  '{"token":1}',
  'x'.repeat(50),
];
const text = fc.string({ unit: fc.constantFrom(...units), maxLength: 4 });
const key = fc.constantFrom(
  'a',
  'b',
  'token',
  'headers',
  'é"',
  '7',
  '__proto__',
  'token=1',
  'err',
  'name',
);
const number = fc.oneof(
  fc.integer(),
  fc.nat().map((whole) => whole / 1000),
  fc.double(),
);
const odd = fc.constantFrom(
  undefined,
  1n,
  new Date(0),
  new Date(NaN),
  new Error('no'),
  new Map([['token', 1]]),
  ['token', 1],
  Object.create(null),
  Object.defineProperty({ a: 1 }, 'toJSON', { value: () => 'hidden' }),
  { a: 1, [inspect.custom]: () => 'hidden' },
  { statusText: 'OK', config: { auth: 1 }, request: 1 },
);
const { fields } = fc.letrec((tie) => ({
  fields: fc.dictionary(key, tie('value'), { maxKeys: 3 }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, text, number, number, fc.constantFrom(true, false, null), odd),
    tie('fields'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
}));
const maybe = fc.option(fields, { freq: 2, nil: undefined });
const call = fc.record({ ambient: maybe, bound: maybe, given: maybe, message: text });
const site = { className: 'shop.Cart', fileName: 'shop.ts', lineNumber: 3 };

it.each([
  ['nothing', {}, () => {}],
  ['keys', { preset: 'ecs' }, () => redact({ keys: ['token'] })],
  ['paths', { preset: 'google-cloud' }, () => redact({ paths: ['a.b', '*.token', 'b[1]'] })],
  ['removal', { keys: { time: null } }, () => redact({ keys: ['token'], remove: true })],
  ['patterns', { base: null }, () => redact({ patterns: ['é+'] })],
  ['a function', {}, () => redact({ keys: ['token'], censor: (value) => [typeof value] })],
  ['serializers', {}, () => addSerializers({ keys: { b: () => 1 }, classes: [[Date, Number]] })],
  ['limits', {}, () => LoggerManager.setLimits({ depth: 2, entries: 2, characters: 90 })],
])('writes what the formatter makes of a copy, under %s', async (_name, options, setUp) => {
  const { log, template, lines } = jsonFile(options);
  const memory = new MemoryAppender({ formatter: new JsonFormatter(options) });
  template.addAppender(memory);
  setUp();
  fc.sample(call, { seed: 1, numRuns: 600 }).forEach(({ ambient, bound, given, message }, at) => {
    const logger = bound ? log.child(bound) : log;
    const args = given ? [given, message] : [message];
    const once = () => logger.logAt(at % 3 ? undefined : site, at % 2 ? 'info' : 'warn', ...args);
    for (let count = at % 50 ? 1 : 20; count > 0; count--) {
      if (ambient) Parameters.run(ambient, once);
      else once();
    }
  });
  // Keys that are integers come first in an object, but the order of the others holds.
  const read = (line) => JSON.stringify(JSON.parse(line));
  const [written, formatted] = [await lines(), linesOf(memory.text)];
  expect(written.map(read)).toEqual(formatted.map(read));
  expect(written.map(({ length }) => length)).toEqual(formatted.map(({ length }) => length));
});

it('gives the error handler a lost record as it was logged', async () => {
  const { log, file, logPath, failures } = jsonFile();
  mkdirSync(logPath);
  redact({ keys: ['token'] });
  startBurst(log);
  const cart = { items: [1], token: 'hunter2' };
  log.child({ id: 7 }).info({ cart }, 'for %j', cart.items);
  expect(failures.length).toBeLessThan(41);
  cart.items.push(2);
  await file.flush();
  expect(failures).toHaveLength(41);
  expect(failures[40].record.message).toBe('for [1]');
  expect(failures[40].record.parameters).toEqual({
    id: 7,
    cart: { items: [1], token: '[Redacted]' },
  });
});

it('keeps lines whole and in order around a getter that logs, a long line and a new formatter', async () => {
  const { log, file, lines } = jsonFile();
  startBurst(log);
  const noisy = Object.defineProperty({ a: 1 }, 'b', {
    get: () => log.info('inner'),
    enumerable: true,
  });
  log.info({ noisy }, 'outer');
  log.info({ long: 'é'.repeat(100_000) }, 'long');
  log.info('before');
  file.setFormatter(new PatternFormatter({ format: '"%m"' }));
  log.info('pattern');
  file.setFormatter(new JsonFormatter());
  log.info('after');
  const written = (await lines()).map((line) => JSON.parse(line));
  expect(written.map((line) => line.msg ?? line)).toEqual([
    ...numbered(40),
    ...'inner outer long before pattern after'.split(' '),
  ]);
  expect([written[41].noisy, written[42].long.length]).toEqual([{ a: 1 }, 100_000]);
});

it('follows a change of redaction, and keys without end', async () => {
  const { log, lines } = jsonFile({ base: null });
  const child = log.child({ token: 1 });
  for (const id of numbered(6000)) child.info({ user: { [`k${id}`]: 1, token: 2 } }, 'x');
  redact({ keys: ['token'] });
  child.info({ user: { token: 2 } }, 'x');
  expect((await lines()).slice(-2).map((line) => JSON.parse(line))).toMatchObject([
    { token: 1, user: { k5999: 1, token: 2 } },
    { token: '[Redacted]', user: { token: '[Redacted]' } },
  ]);
});
