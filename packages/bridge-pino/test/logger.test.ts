import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  addSerializers,
  DefaultTemplate,
  getLogger,
  LoggerManager,
  MemoryAppender,
  redact,
} from '@penweave/pen';
import Fastify from 'fastify';
import { pino, stdSerializers } from 'pino';
import { pinoHttp } from 'pino-http';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createPinoLogger } from '../src/index.ts';

const memory = new MemoryAppender();

beforeEach(() => {
  LoggerManager.reset();
  memory.clear();
  new DefaultTemplate({ appenders: [memory] }).register();
});

test.each([
  [['plain 100%']],
  [['%s has %d, %j and %o', 'ann', 3, { a: 1 }, [2], 'surplus']],
  [['%d of %s and %i, 5% %s', null, 'it', 2.5]],
  [['nothing to fill: 100%%', 1]],
  [[{ id: 7 }, 'with %s', 'fields']],
  [[{ id: 7, msg: 'from the fields' }]],
  [[undefined, 'no fields']],
  [[null, 'no fields']],
  [[{ user: { id: 1, secret: 2 } }, 'serialized']],
])('reads %j as pino does', (args) => {
  const options = { base: { app: 'shop' }, msgPrefix: '', serializers: { user: ({ id }) => id } };
  let line;
  pino({ ...options, timestamp: false }, { write: (text) => (line = text) })
    .child({ n: 1 })
    .info(...args);
  createPinoLogger(options)
    .child({ n: 1 })
    .info(...args);
  const [{ message, parameters }] = memory.records;
  expect({ level: 30, ...parameters, msg: message }).toEqual(JSON.parse(line));
});

test('keeps errors, redacts, and never throws', () => {
  redact({ keys: ['password'] });
  const logger = createPinoLogger({ serializers: { bad: () => JSON.parse('{') } });
  logger.error(new RangeError('too far'));
  logger.info({ bad: 1 }, 'user %j', { password: 'hunter2' });
  logger.info(new Proxy({}, { ownKeys: () => JSON.parse('{') }), 'x');
  expect(memory.records).toMatchObject([
    { message: 'too far', error: expect.any(RangeError) },
    {
      message: 'user {"password":"[Redacted]"}',
      parameters: { bad: expect.stringMatching(/threw/) },
    },
    { error: expect.any(SyntaxError) },
  ]);
});

test("runs a user's err serializer whatever its name, and skips only pino's own", () => {
  const err = Object.assign(new Error('refused'), { token: 'hunter2' });
  function errSerializer(error) {
    return Object.assign(stdSerializers.err(error), { token: undefined });
  }
  createPinoLogger({ serializers: { err: errSerializer } }).error(err);
  expect([memory.messages, memory.text.includes('hunter2')]).toEqual([['refused'], false]);
  createPinoLogger({ serializers: { err: stdSerializers.err } }).error(err);
  expect(memory.records[1].error).toMatchObject({ message: 'refused', token: 'hunter2' });
});

test("honours an object's hooks and pen's serializers, and censors once", () => {
  class User {
    id = 1;
    role = { name: 'admin' };
    hash = 'hunter2';
    toJSON() {
      return { id: this.id, role: this.role, pin: 1234 };
    }
  }
  class Cart {
    items = ['tea'];
  }
  addSerializers({ classes: [[Cart, ({ items }) => ({ size: items.length })]] });
  redact({ keys: ['pin'], censor: (pin) => `<${pin}>` });
  const logger = createPinoLogger({ serializers: { role: ({ name }) => name } });
  logger.child(new Cart()).info(new User(), '%j %s', { pin: 5 }, new Cart());
  expect(memory.records[0].parameters).toEqual({ size: 1, id: 1, role: 'admin', pin: '<1234>' });
  expect(memory.messages).toEqual(['{"pin":"<5>"} Cart { size: 1 }']);
});

test("the root's level is the pen logger's, and a child can be quieter", () => {
  const root = createPinoLogger({ name: 'api', level: 'debug', msgPrefix: 'a:' });
  const quiet = root.child({ id: 1 }, { level: 'error', msgPrefix: 'b:' });
  expect([getLogger('api').level, quiet.child({}).level]).toEqual(['DEBUG', 'error']);
  root.debug('1');
  quiet.warn('2');
  quiet.error('3');
  root.level = 'silent';
  quiet.fatal('4');
  expect(memory.messages).toEqual(['a:1', 'a:b:3']);
  expect([root.level, root.isLevelEnabled('fatal'), quiet.bindings()]).toEqual([
    'silent',
    false,
    { id: 1 },
  ]);
});

test('a child can be louder than the root, and its call site is its caller', () => {
  getLogger('pino').setAutoFillLoggerContext(true);
  const root = createPinoLogger();
  const loud = root.child({}, { level: 'debug' });
  (function work() {
    root.debug('root');
    loud.child({}).debug('loud');
  })();
  expect(memory.records).toMatchObject([{ message: 'loud', context: { methodName: 'work' } }]);
});

test('refuses what it would otherwise ignore', () => {
  expect(() => createPinoLogger({ redact: ['a'] })).toThrow("Call pen's redact()");
  expect(() => createPinoLogger().child({}, { redact: ['a'] })).toThrow("Call pen's redact()");
  expect(() => createPinoLogger({ level: 'loud' })).toThrow('"loud" is no level');
});

test('a Fastify server logs through it', async () => {
  const app = Fastify({ loggerInstance: createPinoLogger({ name: 'http' }) });
  onTestFinished(() => app.close());
  app.get('/quiet', { logLevel: 'warn' }, async () => 'ok');
  app.get('/fail', async (request) => {
    request.log.info({ step: 1 }, 'working');
    throw new TypeError('broken', { cause: new Error('root') });
  });
  const address = await app.listen({ host: '127.0.0.1', port: 0 });
  memory.clear();
  for (const path of ['/quiet', '/fail']) await (await fetch(address + path)).text();
  await app.close();
  const reqId = 'req-2';
  expect(memory.records).toMatchObject([
    {
      loggerName: 'http',
      message: 'incoming request',
      parameters: { reqId, req: { url: '/fail' } },
    },
    { message: 'working', parameters: { reqId, step: 1 } },
    { level: 'ERROR', error: expect.any(TypeError) },
    { message: 'request completed', parameters: { reqId, res: { statusCode: 500 } } },
  ]);
  expect(memory.records[2].error.cause.message).toBe('root');
});

test('pino-http logs through it', async () => {
  const middleware = pinoHttp({ logger: createPinoLogger() });
  const server = createServer((request, response) =>
    middleware(request, response, () => response.end()),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await (await fetch(`http://127.0.0.1:${server.address().port}/a`)).text();
  await vi.waitUntil(() => memory.records.length > 0, 60_000);
  expect(memory.records).toMatchObject([
    { parameters: { req: { url: '/a' }, res: { statusCode: 200 } } },
  ]);
});
