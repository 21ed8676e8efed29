import fc from 'fast-check';
import { expect, it } from 'vitest';
import { redact, toJsonValue } from '../../src/index.ts';
import { capture } from '../capture.ts';

it.each([
  ['/a?x=1&Token=abc%20d&y=2', '/a?x=1&Token=*&y=2'],
  ['a%5Btoken%5D=1&mytoken=2&token=', 'a%5Btoken%5D=*&mytoken=2&token='],
  ['run --token="a b" token=Bearer abc now', 'run --token="*" token=* now'],
  [
    'to db://ann:p@ss@host/x and ann@example.com',
    'to db://ann:[Redacted]@host/x and ann@example.com',
  ],
  [
    '{"id": 12345678901234567890, "token": {"a": ["}"]}}',
    '{"id": 12345678901234567890, "token": "*"}',
  ],
  ['got [{"\\u0074oken":1},{"token":"cut sho', 'got [{"\\u0074oken":"*"},{"token":"*"'],
  [
    "{ a: 'it\\'s', token: Key { b: 1 }, c: Map(1) { 'token' => 'x' } }",
    "{ a: 'it\\'s', token: \"*\", c: Map(1) { 'token' => '*' } }",
  ],
  ["{\n+   token: 'x'\n}", "{\n+   token: '*'\n}"],
  ['GET / HTTP/1.1\r\nToken: a b\r\nHost: c\r\n', 'GET / HTTP/1.1\r\nToken: *\r\nHost: c\r\n'],
  ['invalid token: expired, a token = b', 'invalid token: expired, a token = b'],
  ['{"kind":"token","list":["token",1]}', '{"kind":"token","list":["token",1]}'],
])('redacts inside %s', (text, expected) => {
  const { log, last } = capture();
  redact({ keys: ['token'], censor: '*' });
  log.info({ text }, text);
  expect([last().message, last().parameters.text]).toEqual([expected, expected]);
});

it('treats JSON in a text as it treats the data', () => {
  capture();
  redact({ keys: ['a'], paths: ['b.c', 'c[*].b', 'd[1]'] });
  const { value } = fc.letrec((tie) => ({
    value: fc.dictionary(fc.constantFrom(...'abcd'), tie('inner'), { noNullPrototype: true }),
    inner: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.integer(), fc.string({ unit: fc.constantFrom(...'"\\\'[]}:, x') })),
      tie('value'),
      fc.array(tie('inner'), { minLength: 3, maxLength: 3 }),
    ),
  }));
  const property = fc.property(value, fc.nat(2), (data, indent) => {
    expect(JSON.parse(toJsonValue(JSON.stringify(data, null, indent)))).toEqual(toJsonValue(data));
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

it.each([
  [{}, "{ a: '?token=[Redacted]', b: 'c', token: [Redacted] }"],
  [{ remove: true }, "{ a: '?token=', b: 'c' }"],
  [{ censor: '<a, b>' }, "{ a: '?token=<a, b>', b: 'c', token: <a, b> }"],
  [{ censor: (value) => `(${value})` }, "{ a: '?token=(1)', b: 'c', token: '(2)' }"],
])('leaves what is redacted already as it is, under %o', (options, message) => {
  const { log, last } = capture({ enhancers: [() => {}] });
  redact({ keys: ['token'], ...options });
  log.info('%O', { a: '?token=1', b: 'c', token: 2 });
  expect(last().message).toBe(message);
});

it('censors what a pattern matches, in messages, strings, keys and stacks', () => {
  const { log, last, memory } = capture();
  redact({ patterns: [/\d{16}/, 'sk_\\w+'] });
  const card = '4111111111111111';
  log.error(new Error(`declined ${card}`), { sk_a: [`${card}, ${card}`] }, 'key %s', 'sk_live');
  expect(last().message).toBe('key [Redacted]');
  expect(last().parameters).toEqual({ '[Redacted]': ['[Redacted], [Redacted]'] });
  expect(memory.text).not.toContain(card);
});

it.each(['a=', '%3D=', '{"', '{"a":[', '://:', '@', "token='", '[ '])(
  'gets through a long text of %s',
  (unit) => {
    capture();
    redact({ keys: ['token'] });
    expect(toJsonValue(`${unit.repeat(50_000)} &token=hunter2 {@`)).not.toMatch(/hunter2|\[threw/);
  },
);
