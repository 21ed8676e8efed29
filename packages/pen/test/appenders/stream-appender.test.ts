import { createWriteStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { createGzip, gunzipSync } from 'node:zlib';
import { createFolder } from 'penweave-testing';
import { expect, it } from 'vitest';
import { flush, PatternFormatter, shutdown, StreamAppender } from '../../src/index.ts';
import { application, capture, linesOf, numbered } from '../capture.ts';

const formatter = new PatternFormatter({ format: '%m' });

function open(stream, options = { formatter }) {
  const appender = new StreamAppender({ stream, ...options });
  const { log, failures } = capture({ appenders: [appender] });
  const send = (messages) => [...messages].forEach((message) => log.info(message));
  const lost = () => failures.map(({ record, error }) => `${record?.message}: ${error.message}`);
  return { send, appender, lost };
}

it('has a file stream written by a flush, and leaves it open', async () => {
  const path = join(createFolder(), 'out.log');
  const stream = createWriteStream(path);
  open(stream).send(numbered(5000));
  await shutdown();
  expect(linesOf(readFileSync(path, 'utf8'))).toEqual(numbered(5000));
  expect(stream.writable).toBe(true);
  stream.end();
});

it('ends a stream if asked, and reports what comes after', async () => {
  const stream = createGzip();
  const packed = stream.toArray();
  const { send, lost } = open(stream, { formatter, end: true });
  send('ab');
  await shutdown();
  send('c');
  expect(String(gunzipSync(Buffer.concat(await packed)))).toBe('a\nb\n');
  expect(lost()).toEqual(['c: The stream has ended.']);
});

it.each([
  [{}, { message: 'a', level: 'INFO' }],
  [{ formatter }, 'a\n'],
])('gives a stream of objects the record, or the text of a formatter %#', (options, expected) => {
  const stream = new PassThrough({ objectMode: true });
  open(stream, options).send('a');
  expect([stream.read()]).toMatchObject([expected]);
});

it('writes to a web stream, and to a bare write method', async () => {
  const chunks = [];
  const write = (chunk) => void chunks.push(Buffer.from(chunk).toString());
  const close = () => void chunks.push('closed');
  open(new WritableStream({ write, close }), { formatter, end: true }).send('é');
  await shutdown();
  open({ write }).send('b');
  await flush();
  expect(chunks).toEqual(['é\n', 'closed', 'b\n']);
});

it.each([
  ['at once', (done, error) => done(error)],
  ['later', (done, error) => setImmediate(done, error)],
])('hands over each record of a stream that fails %s', async (_name, answer) => {
  const write = (chunk, _, done) => answer(done, `${chunk}` === 'b\n' ? new Error('full') : null);
  const { send, lost, appender } = open(new Writable({ write }));
  send('abc');
  await flush();
  await new Promise(setImmediate);
  expect([lost().toSorted(), appender.dropped]).toEqual([['b: full', 'c: full'], 2]);
});

it('bounds what a stalled stream holds, and gives up waiting for it', async () => {
  const { send, lost } = open(new Writable({ write() {} }), { bufferSize: 2, timeout: 10 });
  send('abc');
  await shutdown();
  expect(lost()).toEqual([
    'c: The stream is 2 records behind. Raise bufferSize.',
    'undefined: The stream took nothing for 10 ms. Is anything reading it?',
  ]);
});

it('does not count what a stream has written at once as waiting', () => {
  const stream = new Writable({ write: (_chunk, _encoding, done) => done() });
  const { send, lost } = open(stream, { bufferSize: 2 });
  send('abcde');
  expect(lost()).toEqual([]);
});

it('reports at an exit just what is unwritten', async () => {
  const app = application(`import { createWriteStream } from 'node:fs';
    const formatter = new pen.PatternFormatter({ format: '%m' });
    const errorHandler = (record) => console.log('lost', record.message);
    for (const stream of [process.stdout, createWriteStream('out.log')])
      pen.getLogger('app').addAppender(new pen.StreamAppender({ stream, formatter, errorHandler }));
    pen.getLogger('app').info('a');
    process.exit();`);
  expect((await app.run()).stdout).toBe('a\nlost a\n');
});

it('refuses what is no stream', () => {
  expect(() => new StreamAppender({ stream: 'out.log' })).toThrow(/stream must be .* write\(\)/);
});
