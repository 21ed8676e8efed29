import { setImmediate } from 'node:timers/promises';
import { logs } from '@opentelemetry/api-logs';
import {
  BatchLogRecordProcessor,
  InMemoryLogRecordExporter,
  LoggerProvider,
} from '@opentelemetry/sdk-logs';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import {
  AsynchronousAppender,
  flush,
  getLogger,
  LoggerManager,
  MemoryAppender,
  redact,
} from '@penweave/pen';
import { afterEach, expect, test } from 'vitest';
import { OpenTelemetryAppender, traceEnhancer } from '../src/index.ts';

const tracerProvider = new NodeTracerProvider();
tracerProvider.register();
const tracer = tracerProvider.getTracer('test');
const log = getLogger('shop.orders');

function startSdk() {
  const exporter = new InMemoryLogRecordExporter();
  const processor = new BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 3_600_000 });
  const loggerProvider = new LoggerProvider({ processors: [processor] });
  const exported = () => flush().then(() => exporter.getFinishedLogRecords());
  return { loggerProvider, exported, appender: new OpenTelemetryAppender({ loggerProvider }) };
}

afterEach(() => {
  LoggerManager.reset();
  logs.disable();
});

test("a record is exported by pen's flush, in the conventions' terms", async () => {
  const { appender, exported } = startSdk();
  log.addAppender(appender);
  log.addEnhancer((record) => (record.millis = 1_700_000_000_123));
  redact({ keys: ['password'] });
  const site = { className: 'shop.Cart', methodName: 'add', fileName: 'cart.ts', lineNumber: 7 };
  const error = new RangeError('too far', { cause: new Error('root') });
  const fields = {
    id: 7n,
    user: { password: 'x', tags: new Set(['a']) },
    'exception.type': 'forged',
  };
  log.logAt(site, 'error', error, fields, 'failed %d times', 2);
  const [record] = await exported();
  expect([
    record.body,
    record.hrTime,
    record.instrumentationScope.name,
    record.spanContext,
  ]).toEqual(['failed 2 times', [1_700_000_000, 123_000_000], 'shop.orders', undefined]);
  expect(record.attributes).toEqual({
    id: 7,
    user: { password: '[Redacted]', tags: ['a'] },
    'thread.name': 'main',
    'code.function.name': 'shop.Cart.add',
    'code.file.path': 'cart.ts',
    'code.line.number': 7,
    'exception.type': 'RangeError',
    'exception.message': 'too far',
    'exception.stacktrace': expect.stringMatching(
      /^RangeError: too far\n[^]*Caused by: Error: root/,
    ),
  });
});

test('each level has its severity', async () => {
  const { appender, exported } = startSdk();
  log.addAppender(appender);
  log.setLevel('trace');
  for (const level of ['trace', 'debug', 'info', 'warn', 'error', 'fatal']) log.log(level, 'x');
  const severities = (await exported()).map((r) => `${r.severityText} ${r.severityNumber}`);
  expect(severities).toEqual(['TRACE 1', 'DEBUG 5', 'INFO 9', 'WARN 13', 'ERROR 17', 'FATAL 21']);
});

function logInSpans() {
  const work = async (span) => {
    await setImmediate();
    log.info('in a span');
    span.end();
    const { traceId, spanId, traceFlags } = span.spanContext();
    return { traceId, spanId, traceFlags };
  };
  return Promise.all(['a', 'b', 'c'].map((name) => tracer.startActiveSpan(name, work)));
}

test('concurrent records carry their own trace and span', async () => {
  const { appender, exported } = startSdk();
  log.addAppender(appender);
  const spans = await logInSpans();
  expect((await exported()).map(({ spanContext }) => spanContext)).toMatchObject(spans);
});

test('the enhancer takes the ids through a queue and into other outputs', async () => {
  const { appender, exported } = startSdk();
  const memory = new MemoryAppender();
  log.setAppenders([new AsynchronousAppender({ internalAppender: appender }), memory]);
  log.addEnhancer(traceEnhancer);
  const spans = await logInSpans();
  log.info('in no span');
  const records = await exported();
  expect(records.map(({ spanContext }) => spanContext)).toEqual([...spans, undefined]);
  expect(records[0].attributes).toEqual({ 'thread.name': 'main' });
  expect(memory.records[1].parameters).toEqual({
    trace_id: spans[1].traceId,
    span_id: spans[1].spanId,
    trace_flags: '01',
  });
});

test('the global provider is the default, and its absence is reported', async () => {
  const { loggerProvider, exported } = startSdk();
  const errors = [];
  log.addAppender(
    new OpenTelemetryAppender({ errorHandler: (_, error) => errors.push(error.message) }),
  );
  log.info('too early');
  logs.setGlobalLoggerProvider(loggerProvider);
  log.info('in time');
  expect((await exported()).map(({ body }) => body)).toEqual(['in time']);
  expect(errors).toEqual([expect.stringContaining('No LoggerProvider is registered')]);
});

test('refuses wrong options', () => {
  expect(() => new OpenTelemetryAppender({ provider: {} })).toThrow('no option "provider"');
  expect(() => new OpenTelemetryAppender({ loggerProvider: {} })).toThrow('getLogger()');
});

test('a record that would spoil its batch goes to the error handler', async () => {
  const { appender, exported } = startSdk();
  const lost = [];
  appender.setErrorHandler((record, error) => lost.push([record.level, error.message]));
  log.addAppender(appender);
  const text = '語'.repeat(250_000);
  log.info('before');
  log.warn({ a: text, b: text, c: text, d: text }, text);
  log.info('after');
  expect((await exported()).map(({ body }) => body)).toEqual(['before', 'after']);
  expect(lost).toEqual([['WARN', expect.stringContaining('Raise maxRecordSize')]]);
});

test("no number of fields pushes the exception past the SDK's limit", async () => {
  class PayError extends Error {}
  const { appender, exported } = startSdk();
  log.addAppender(appender);
  const fields = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`k${at}`, at]));
  log.error(new PayError('declined'), { ...fields, 'exception.type': 'mine' }, 'failed');
  const [{ attributes }] = await exported();
  expect(attributes).toMatchObject({
    'exception.type': 'PayError',
    'exception.message': 'declined',
    k0: 0,
  });
});
