// Every kind of value in which a secret can stand under the key `token`. Each function gets the
// secret, which may itself be a container.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import axios from 'axios';
import got from 'got';
import { Agent, interceptors, request } from 'undici';

const withHook = (key, hook, Base = Object) =>
  class Hooked extends Base {
    [key]() {
      return hook(this);
    }
  };

/** These put any value under the redacted key. */
export const HOLDERS = {
  object: (token) => ({ token }),
  upperCase: (TOKEN) => ({ TOKEN }),
  bare: (token) => Object.assign(Object.create(null), { token }),
  foreign: (token) => runInNewContext('({ token })', { token }),
  instance: (token) => Object.assign(new (class User {})(), { token }),
  getter: (token) => Object.defineProperty({}, 'token', { get: () => token, enumerable: true }),
  proxy: (token) => new Proxy({ token }, {}),
  map: (token) => new Map([['token', token]]),
  mixedMap: (token) => new Map([[1, 2]]).set('token', token),
  entries: (token) => Object.entries({ token }),
  error: (token) => Object.assign(new Error('refused'), { token }),
  toJSON: (token) => new (withHook('toJSON', () => ({ token })))(),
  ownToJSON: (token) => ({ toJSON: () => ({ token }) }),
  errorToJSON: (token) => new (withHook('toJSON', () => ({ token }), Error))('refused'),
  inspectObject: (token) => new (withHook(inspect.custom, () => ({ token })))(),
  inspectText: (token) => ({ token, [inspect.custom]: () => `Key(${inspect(token)})` }),
  toString: (token) => ({ token, toString: () => `Key(${JSON.stringify(token)})` }),
  privateField: (token) => new (withHook('toString', () => `token: ${JSON.stringify(token)}`))(),
  json: (token) => ({ body: JSON.stringify({ user: { token } }) }),
  jsonInJson: (token) => ({ body: JSON.stringify({ inner: JSON.stringify({ token }) }) }),
  jsonInMessage: (token) => new Error(`refused ${JSON.stringify({ token })}`),
  inspected: (token) => ({ dump: inspect({ token }) }),
};

/** These take only text. */
export const TEXT_HOLDERS = {
  url: (token) => new URL(`https://shop.test/a?page=1&token=${token}`),
  urlText: (token) => ({ url: `/a?token=${token}&page=1` }),
  encodedUrl: (token) => ({ url: `/a?next=${encodeURIComponent(`/b?token=${token}`)}` }),
  form: (token) => ({ body: `${new URLSearchParams({ 'user[token]': token })}` }),
  quoted: (token) => ({ command: `login --token="a ${token}" token='b ${token}'` }),
  searchParams: (token) => new URLSearchParams({ token }),
  headers: (token) => new Headers({ token }),
  rawHeaders: (token) => ['Host', 'shop.test', 'Token', token],
  formData(token) {
    const data = new FormData();
    data.append('token', token);
    return data;
  },
  webRequest: (token) => new Request(`https://shop.test/?token=${token}`, { headers: { token } }),
  webResponse: (token) => new Response(null, { headers: { token } }),
  event: (token) => new MessageEvent('message', { data: { token } }),
};

/** Where a holder may stand in a larger value. */
export const POSITIONS = {
  property: (inner) => ({ inner }),
  item: (inner) => [1, inner],
  set: (inner) => new Set([inner]),
  mapValue: (inner) => new Map([['inner', inner]]),
  mapKey: (inner) => new Map([[inner, 1]]),
  cause: (cause) => new Error('outer', { cause }),
  member: (inner) => new AggregateError([inner], 'all'),
  errorProperty: (inner) => Object.assign(new TypeError('outer'), { inner }),
  serialized: (inner) => ({ toJSON: () => ({ inner }) }),
  abortReason: (inner) => AbortSignal.abort(inner),
};

/** The objects of real exchanges on loopback, with the secret in every part that can hold one. */
export async function exchanged(secretFor) {
  const found = {};
  const server = createServer((req, res) => {
    const { token } = req.headers;
    found.last = { req, res };
    res.setHeader('token', token).setHeader('content-type', 'application/json');
    res.writeHead(403).end(JSON.stringify({ token }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const call = (name, send) => {
    const token = secretFor(name);
    const url = `http://127.0.0.1:${server.address().port}/?token=${token}`;
    return send(url, { token }).catch((error) => error);
  };
  const dispatcher = new Agent().compose(interceptors.responseError());
  const plain = async (url, headers) => {
    const sent = get(url, { headers });
    const [answer] = await once(sent, 'response');
    return { sent, answer: answer.resume(), socket: answer.socket, ...found.last };
  };
  const values = {
    serverRequest: (await call('serverRequest', plain)).req,
    serverResponse: (await call('serverResponse', plain)).res,
    clientRequest: (await call('clientRequest', plain)).sent,
    clientResponse: (await call('clientResponse', plain)).answer,
    fetched: await call('fetched', (url, headers) => fetch(url, { headers })),
    axiosError: await call('axiosError', (url, headers) =>
      axios.post(url, headers, { headers, params: headers, proxy: false }),
    ),
    axiosResponse: await call('axiosResponse', (url, headers) =>
      axios.post(url, new URLSearchParams(headers), {
        headers,
        proxy: false,
        validateStatus: null,
      }),
    ),
    gotError: await call('gotError', (url, headers) => got.post(url, { headers, json: headers })),
    undiciError: await call('undiciError', (url, headers) => request(url, { headers, dispatcher })),
  };
  server.close().closeAllConnections();
  return values;
}
