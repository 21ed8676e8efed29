import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { Agent as HttpAgent, createServer } from 'node:http';
import * as http2 from 'node:http2';
import { parse } from 'node:url';
import axios from 'axios';
import got from 'got';
import { Agent, interceptors, request, Request as OtherRequest } from 'undici';
import { describe, expect, it, onTestFinished } from 'vitest';
import { JsonFormatter, redact, toJsonValue } from '../../src/index.ts';
import { capture } from '../capture.ts';

const HIDDEN = '[Redacted]';
const host = '127.0.0.1';
const json = (record) => JSON.parse(new JsonFormatter().format(record));

/** Refuses each request, after showing it to `handle`. */
async function serve(handle = () => {}, create = createServer) {
  const server = create((req, res) => {
    res.statusCode = 403;
    res.setHeader('set-cookie', 'sid=hunter2');
    handle(req, res);
    res.end('{"reason":"expired","password":"hunter2"}');
  });
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return { server, origin: `http://${host}:${server.address().port}` };
}

describe("a server's request and response", () => {
  const expected = {
    req: {
      method: 'GET',
      url: `/a?password=${HIDDEN}&page=2`,
      headers: expect.objectContaining({ authorization: HIDDEN, 'x-id': '7' }),
      remoteAddress: host,
      remotePort: expect.any(Number),
    },
    res: { statusCode: 403, headers: { 'set-cookie': HIDDEN } },
  };
  const headers = { authorization: 'Bearer hunter2', 'x-id': '7' };

  it('are a few fields, as fields or in their place', async () => {
    const { log, memory } = capture();
    redact({ keys: ['password'] });
    const { origin } = await serve((req, res) => {
      log.info({ req, res }, 'both');
      log.child(req).info(res, 'in place');
    });
    await fetch(`${origin}/a?password=hunter2&page=2`, { headers });
    expect(memory.records.map(({ parameters }) => parameters)).toEqual([expected, expected]);
  });

  it('are the same over HTTP/2', async () => {
    const { log, last } = capture();
    redact({ keys: ['password'] });
    const { origin } = await serve((req, res) => log.info({ req, res }), http2.createServer);
    const session = http2.connect(origin);
    await once(session.request({ ':path': '/a?password=hunter2&page=2', ...headers }), 'response');
    session.destroy();
    expect(last().parameters).toEqual(expected);
    expect(JSON.stringify(last())).not.toContain('hunter2');
  });

  it('obey paths, whatever the case of a header, and a censor of their own', async () => {
    const { log, last } = capture();
    redact({ paths: ['req.query.password', 'req.headers.X-Id'], censor: '*' });
    redact({ keys: ['authorization'], censor: (value) => value.split(' ')[0] });
    const { origin } = await serve((req) => log.info({ req }));
    await fetch(`${origin}/a?password=hunter2`, { headers });
    expect(last().parameters.req).toMatchObject({
      url: '/a?password=*',
      headers: { authorization: 'Bearer', 'x-id': '*' },
    });
  });
});

describe("a client's error", () => {
  const body = `{"reason":"expired","password":"${HIDDEN}"}`;
  const headers = { authorization: 'hunter2' };
  const answered = expect.objectContaining({ 'set-cookie': HIDDEN });
  const data = { user: 'ann', password: 'hunter2' };

  async function logged(send) {
    const { log, last, memory } = capture({ enhancers: [() => {}] });
    redact({ keys: ['password'] });
    const { origin } = await serve();
    await send(origin.replace('//', '//ann:hunter2@')).catch(log.error);
    expect(memory.text).not.toContain('hunter2');
    expect(memory.text.length).toBeLessThan(3000);
    return json(last()).err;
  }

  it('from axios has the request and the answer', async () => {
    expect(await logged((url) => axios.post(url, data, { headers, proxy: false }))).toMatchObject({
      type: 'AxiosError',
      status: 403,
      config: {
        method: 'post',
        url: expect.stringContaining(`//ann:${HIDDEN}@`),
        data: `{"user":"ann","password":"${HIDDEN}"}`,
      },
      response: { status: 403, headers: answered, data: JSON.parse(body) },
    });
  });

  it.each([
    ['<login password="hunter2"/>', '[27 characters]'],
    [Buffer.from('hunter2'), '[7 bytes]'],
    [new URLSearchParams(data), `user=ann&password=${HIDDEN}`],
  ])('shows the body %s as %s', async (sent, shown) => {
    const { config } = await logged((url) => axios.post(url, sent, { proxy: false }));
    expect(config.data).toBe(shown);
  });

  it('from got has them too', async () => {
    expect(await logged((url) => got.post(url, { form: data }))).toMatchObject({
      code: 'ERR_NON_2XX_3XX_RESPONSE',
      options: { method: 'POST', body: `user=ann&password=${HIDDEN}` },
      response: { statusCode: 403, headers: answered, body },
    });
  });

  it('from undici has the answer', async () => {
    const dispatcher = new Agent().compose(interceptors.responseError());
    const err = await logged((url) => request(url, { headers, dispatcher }));
    expect(err).toMatchObject({ code: 'UND_ERR_RESPONSE', statusCode: 403, headers: answered });
  });

  it('from fetch keeps credentials out of its message', async () => {
    expect((await logged((url) => fetch(url))).message).toContain(`ann:${HIDDEN}@`);
  });
});

it('shows sockets, servers, agents and streams by their state', async () => {
  let socket;
  const { server, origin } = await serve((req) => (socket = toJsonValue(req.socket)));
  await fetch(origin);
  const { port } = server.address();
  expect(socket).toEqual({
    type: 'Socket',
    remoteAddress: host,
    remotePort: expect.any(Number),
    localAddress: host,
    localPort: port,
    bytesRead: expect.any(Number),
    bytesWritten: 0,
    destroyed: false,
  });
  const path = import.meta.filename;
  const others = [server, new HttpAgent({ key: 'hunter2' }), createReadStream(path).destroy()];
  expect(toJsonValue(others)).toEqual([
    { type: 'Server', listening: true, address: { address: host, family: 'IPv4', port } },
    { type: 'Agent', protocol: 'http:', keepAlive: false },
    { type: 'ReadStream', path, bytesRead: 0, destroyed: true },
  ]);
});

const url = 'https://shop.test/cart';
const cookie = { headers: { cookie: 'sid=1' } };

it.each([
  [new Request(url, cookie), { method: 'GET', url, headers: { cookie: HIDDEN } }],
  [new OtherRequest(url, cookie), { method: 'GET', url, headers: { cookie: HIDDEN } }],
  [new Response(null, { status: 503 }), { status: 503, headers: {} }],
  [new URL('redis://:p%40ss@db.test/0'), `redis://:${HIDDEN}@db.test/0`],
  [parse('https://ann:pw@shop.test/'), `https://ann:${HIDDEN}@shop.test/`],
  [new Event('abort'), { type: 'abort' }],
  [new CustomEvent('paid', { detail: { id: 7 } }), { type: 'paid', detail: { id: 7 } }],
  [Object.assign(new Event('error'), { message: 'no' }), { type: 'error', message: 'no' }],
  [new File(['abc'], 'a.txt'), { name: 'a.txt', type: '', size: 3 }],
  [new ReadableStream(), { type: 'ReadableStream', locked: false }],
  [
    new (class Request {
      id = 7;
    })(),
    { id: 7 },
  ],
])('shows %o without any redaction', (value, expected) => {
  expect(toJsonValue(value)).toEqual(expected);
});

it("leaves a program's own class alone, whatever its tag", () => {
  class Event {
    id = 7;
    get [Symbol.toStringTag]() {
      return 'Response';
    }
  }
  expect(toJsonValue(new Event())).toEqual({ id: 7 });
});

it("lets a program's own toJSON win", () => {
  class Signed extends Request {
    toJSON() {
      return 'signed';
    }
  }
  expect(toJsonValue(new Signed(url))).toBe('signed');
});
