import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { expect, test } from 'vitest';

const PROGRAM = `const { renderValue } = await import('@penweave/pen');
const ran = [];
const note = (what, result) => (ran.push(what), result);
const traps = new Proxy({}, { get: (_, trap) => void ran.push(trap) });
const proxy = (target) => new Proxy(target, traps);
const revoked = Proxy.revocable({}, {});
revoked.revoke();

class Tagged { a = 1; get [Symbol.toStringTag]() { return note('tag', 'x'); } }
class Renamed { a = 1; static get name() { return note('name', 'x'); } }
class LiveMap extends Map {
  get size() { return note('size', 0); }
  [Symbol.iterator]() { return note('iterator', super.entries()); }
}
class LiveDate extends Date { toISOString() { return note('date', ''); } }
class LiveUrl extends URL { get href() { return note('href', ''); } }
class Store { hidden = 1; get count() { return note('count', 1); } toJSON() { return this.count; } }
class Holder { state = proxy({ a: 1 }); toJSON() { return { ...this.state }; } }
class Money { cents = [5]; toJSON() { return this.cents[0]; } }
class Lazy extends Error { get message() { return note('message', 'late'); } }
class Detailed extends TypeError { get details() { return note('details', 1); } }

const values = {
  proxy: proxy({ a: 1 }),
  nested: { list: [proxy([]), proxy(() => {}), revoked.proxy], map: new Map([[proxy({}), proxy({})]]) },
  heir: Object.create(proxy({})),
  getters: { a: 1, get b() { return note('b', 2); } },
  hookGetter: { a: 1, get toJSON() { return note('toJSON'); } },
  tagged: new Tagged(),
  renamed: new Renamed(),
  builtIns: [new LiveMap([[1, 2]]), new LiveDate(0), new LiveUrl('http://a.test/')],
  hooks: [new Store(), new Holder(), new Money()],
  lazy: new Lazy(),
  detailed: Object.assign(new Detailed('no'), { state: proxy({}) }),
  err: proxy(new Error('no')),
  platform: [new URL('http://a.test/'), new Map([['a', 1]]), new Date(0), new DOMException('no', 'AbortError')],
  number: 1,
};
// V8 reads the message of a new error for its stack.
ran.length = 0;
const shown = Object.entries(values).map(([key, value]) => [key, renderValue(value, { key, getters: false })]);
console.log(JSON.stringify({ ran, shown: Object.fromEntries(shown) }));`;

async function render(setUp) {
  const cwd = createFolder({ 'main.mjs': `${setUp}\n${PROGRAM}` });
  linkPackages(cwd, ['@penweave/pen']);
  const { stdout, stderr } = await runNode(['main.mjs'], { cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const WITHOUT_UTIL = `process.getBuiltinModule('util').types.isProxy = undefined;`;

test.each([
  ["Node's test for proxies", ''],
  ['only stack traces, as in Chrome', WITHOUT_UTIL],
])('runs no trap or getter, with %s', async (_, setUp) => {
  expect(await render(setUp)).toEqual({
    ran: [],
    shown: {
      proxy: '[Proxy]',
      nested: '{ list: [[Proxy], [Proxy], [Proxy]], map: Map [[[Proxy], [Proxy]]] }',
      heir: '[Proxy]',
      getters: '{ a: 1, b: [Getter] }',
      hookGetter: '{…}',
      tagged: 'Tagged { a: 1 }',
      renamed: '{ a: 1 }',
      builtIns: '[LiveMap {…}, LiveDate {…}, LiveUrl {…}]',
      hooks: '[Store {…}, Holder {…}, Money 5]',
      lazy: '[Error: [Getter]]',
      detailed: '[TypeError: no]',
      err: '[Proxy]',
      platform: "[URL 'http://a.test/', Map { a: 1 }, 1970-01-01T00:00:00.000Z, [AbortError: no]]",
      number: '1',
    },
  });
});

test('looks into no object where a proxy cannot be told', async () => {
  const { ran, shown } = await render(
    `${WITHOUT_UTIL} Object.defineProperty(Error, 'prepareStackTrace', { get() {}, set() {} });`,
  );
  expect(ran).toEqual([]);
  expect(shown).toMatchObject({ proxy: '[Object]', getters: '[Object]', number: '1' });
});
