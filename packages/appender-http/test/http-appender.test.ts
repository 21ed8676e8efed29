import { once } from 'node:events';
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { LoggerManager, PatternFormatter, flush, getLogger } from '@penweave/pen';
import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HttpAppender } from '../src/index.ts';

const formatter = new PatternFormatter({ format: '%m' });
const range = (count) => Array.from({ length: count }, (_, n) => `${n}`);

/** `answer` gives a status, or undefined if it has dealt with the response itself. */
async function startServer(answer = () => 204) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const bytes = Buffer.concat(await request.toArray());
    const body = String(request.headers['content-encoding'] ? gunzipSync(bytes) : bytes);
    const { method, url, headers } = request;
    const seen = { method, url, headers, body, at: performance.now() };
    seen.status = answer(seen, response, requests.push(seen));
    if (seen.status) response.writeHead(seen.status).end(seen.status < 300 ? '' : 'not\nso');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  const taken = () =>
    requests
      .filter(({ status }) => status < 300)
      .flatMap(({ body }) => body.split('\n').slice(0, -1));
  return { url: `http://127.0.0.1:${server.address().port}/in`, requests, taken, stop };
}

function connect(options) {
  const lost = [];
  const errorHandler = (record, error, message) => lost.push({ record, error, message });
  const appender = new HttpAppender({ retryDelay: 1, timeout: '60s', errorHandler, ...options });
  const log = getLogger('shop');
  log.setAppenders([appender]);
  onTestFinished(() => appender.close().then(() => LoggerManager.reset()));
  const send = (messages) => (messages.forEach((message) => log.info(message)), flush());
  return { log, send, appender, lost };
}

test('posts lines of JSON in batches, with the headers and the credentials of the URL', async () => {
  const { url, requests, taken } = await startServer();
  const options = { url: url.replace('//', '//ann:pä%40s@'), batch: 2, headers: { 'x-key': 'k' } };
  await connect(options).send(['é', 'b', 'c']);
  expect(taken().map((line) => JSON.parse(line).msg)).toEqual(['é', 'b', 'c']);
  const headers = {
    'content-type': 'application/x-ndjson',
    'x-key': 'k',
    authorization: `Basic ${Buffer.from('ann:pä@s').toString('base64')}`,
  };
  expect(requests).toMatchObject([1, 2].map(() => ({ method: 'POST', url: '/in', headers })));
});

test.each([
  [{}, 'text/plain; charset=utf-8', '1\n2\n'],
  [{ body: 'array', gzip: true }, 'application/json', '[1,2]'],
  [{ body: (texts) => texts.join('+'), headers: { 'Content-Type': 'x/y' } }, 'x/y', '1+2'],
])('shapes the body by %o', async (options, type, body) => {
  const { url, requests } = await startServer();
  await connect({ url, formatter, ...options }).send(['1', '2']);
  expect(requests).toMatchObject([{ body, headers: { 'content-type': type } }]);
  expect(requests[0].headers['content-encoding']).toBe(options.gzip && 'gzip');
});

test('sends after the delay, through the given fetch, while timers are fake', async () => {
  const { url, taken } = await startServer();
  const own = vi.fn(fetch);
  const { log } = connect({ url, formatter, batchDelay: 5, fetch: own });
  vi.useFakeTimers();
  log.info('a');
  vi.useRealTimers();
  await vi.waitUntil(() => taken().length === 1, { timeout: 60_000 });
  expect(own).toHaveBeenCalledOnce();
});

test('tries again after a busy server and a hang-up, and waits as long as it is asked', async () => {
  const { url, requests, taken } = await startServer((_, response, count) => {
    if (count === 2) return void response.destroy();
    if (count === 3) response.setHeader('retry-after', '3600');
    return [503, 0, 429][count - 1] ?? 200;
  });
  const { send, lost } = connect({ url, formatter, maxRetryDelay: 100 });
  await send(['a']);
  expect([taken(), lost]).toEqual([['a'], []]);
  expect(requests[3].at - requests[2].at).toBeGreaterThan(90);
});

test.each([
  [400, ['b'], ['a'], 'The server answered 400. not so'],
  [401, [], ['a', 'b'], 'The server answered 401. not so'],
  [302, [], ['a', 'b'], 'The server answered 302. It redirects, so set url to the final address.'],
])('does not repeat what got %d', async (status, sent, given, text) => {
  const { url, taken } = await startServer((_, response, count) => {
    response.setHeader('location', '/login');
    return count === 1 ? status : 200;
  });
  const { send, lost, appender } = connect({ url, formatter, batch: 1 });
  await send(['a', 'b']);
  expect([taken(), appender.dropped]).toEqual([sent, given.length]);
  expect(lost).toMatchObject(
    given.map((message) => ({ record: { message }, error: { status, message: text } })),
  );
});

test.each([
  ['answers 413', () => 413],
  ['hangs up', (response) => void response.destroy()],
])('loses only the oversized record when the server %s', async (_, refuse) => {
  const { url, taken } = await startServer(({ body }, response) =>
    body.length > 50_000 ? refuse(response) : 200,
  );
  const { send, lost } = connect({ url, formatter });
  await send(range(700).toSpliced(350, 0, 'x'.repeat(60_000)));
  expect(taken()).toEqual(range(700));
  expect(lost).toMatchObject([{ error: { message: expect.stringContaining('60001 bytes') } }]);
});

test('reports a silent server and a closed port, and keeps the path out of it', async () => {
  const { url, stop } = await startServer(() => undefined);
  const silent = connect({ url, timeout: 50, retryAttempts: 1 });
  await silent.send(['a']);
  expect(silent.lost[0].error.message).toBe('The server did not answer in 50 ms.');
  stop();
  const closed = connect({ url, retryAttempts: 3 });
  await closed.send(['b']);
  const message = `HttpAppender could not send a record to ${url.slice(0, -3)}`;
  expect(closed.lost).toMatchObject([{ error: { code: 'ECONNREFUSED' }, message }]);
});

test('reports the batch of a body function that fails, and goes on', async () => {
  const { url, requests } = await startServer();
  const body = ([text]) => (text === 'a' ? {} : text);
  const { send, lost } = connect({ url, formatter, body, batch: 1 });
  await send(['a', 'b']);
  expect(requests).toMatchObject([{ body: 'b' }]);
  expect(lost[0].error.message).toContain('must return a string');
});

test.each([
  ['', ['last'], ''],
  ['process.exit()', [], 'lost last\n'],
])('sends or reports what waits at the end: %s', async (ending, sent, stdout) => {
  const { url, taken } = await startServer();
  const cwd = createFolder({
    'main.mjs': `import { getLogger } from '@penweave/pen';
      import { HttpAppender } from '@penweave/appender-http';
      const errorHandler = (record) => console.log('lost', record.message);
      getLogger('shop').addAppender(new HttpAppender({ url: '${url}', batchDelay: '1h', errorHandler }));
      getLogger('shop').info('last'); ${ending}`,
  });
  linkPackages(cwd, ['@penweave/pen', '@penweave/appender-http']);
  expect(await runNode(['main.mjs'], { cwd })).toMatchObject({ status: 0, stdout, stderr: '' });
  expect(taken().map((line) => JSON.parse(line).msg)).toEqual(sent);
});

test.each([
  [{}, /url must be a URL/],
  [{ url: 'ann:secret@logs' }, /^(?!.*secret).*url must be a URL/],
  [{ url: 'http://a', headers: { key: 'secret\nx' } }, /^(?!.*secret).*the header "key"/],
  [{ url: 'http://a', headers: { key: undefined } }, /the header "key"/],
  [{ url: 'http://a', body: 'xml' }, /body must be one of lines, array/],
  [{ url: 'http://a', uri: '' }, /has no option "uri"/],
])('refuses %j', (options, message) => expect(() => new HttpAppender(options)).toThrow(message));
