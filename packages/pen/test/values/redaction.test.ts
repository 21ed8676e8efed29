import { expect, it } from 'vitest';
import {
  JsonFormatter,
  Parameters,
  redact,
  renderError,
  renderValue,
  toJsonValue,
} from '../../src/index.ts';
import { capture } from '../capture.ts';

it('hides a key wherever it stands, and changes no argument', () => {
  const { log, memory } = capture();
  const secret = () => ({
    list: [{ Password: 'hunter2' }],
    map: new Map([['password', 'hunter2']]),
  });
  const value = secret();
  const early = log.child(value);
  const error = Object.assign(new Error('x', { cause: value }), { password: 'hunter2' });
  redact({ keys: ['password'] });

  early.info('child');
  log.info({ password: 'hunter2', value, json: { toJSON: secret } }, 'fields');
  log.error(error, '%s %j %O %o %d %s', value, value, value, value, value, [value], value, error);
  log.info(() => value);
  log.info('%s', new URLSearchParams({ password: 'hunter2' }));
  Parameters.run(value, () => log.info('ambient'));
  log.addEnhancer((record) => (record.parameters.added = value));
  log.info('enhanced');

  const json = new JsonFormatter();
  const texts = [
    ...memory.records.map((r) => json.format(r)),
    renderValue(value),
    renderError(error),
  ];
  expect(texts).toHaveLength(9);
  for (const text of [...texts, memory.text]) {
    expect(text).not.toContain('hunter2');
    expect(text).toContain('[Redacted]');
  }
  expect([value, error.password]).toEqual([secret(), 'hunter2']);
  expect(renderValue('hunter2', { key: 'password' })).toBe('[Redacted]');
});

it.each([
  ['a.b', { a: { b: 1, c: 2 }, b: 3 }, { a: { b: '*', c: 2 }, b: 3 }],
  ['a[*].b', { a: [{ b: 1 }, { c: 2 }] }, { a: [{ b: '*' }, { c: 2 }] }],
  ['a.b', { a: [[{ b: 1 }]] }, { a: [[{ b: '*' }]] }],
  ['a[1]', { a: [1, 2] }, { a: [1, '*'] }],
  ['*.b', { x: { b: 1, y: { b: 2 } } }, { x: { b: '*', y: { b: 2 } } }],
  ['a["x.y"]', { a: { 'x.y': 1 } }, { a: { 'x.y': '*' } }],
])('hides the path %s', (path, value, expected) => {
  const { log, last } = capture();
  const undo = redact({ paths: [path], censor: '*' });
  log.info(value, '%j', value);
  expect([last().parameters, JSON.parse(last().message)]).toEqual([expected, expected]);
  undo();
  expect(toJsonValue(value)).toEqual(value);
});

it("hides an error's message in its stack too", () => {
  const { log, memory } = capture();
  const error = Object.assign(new Error('hunter2'), { config: { token: 'hunter2' } });
  redact({ paths: ['err.message', 'config.token'] });
  log.error(error);
  expect(memory.text).not.toContain('hunter2');
  expect(memory.text).toContain('redaction.test.ts');
});

it('refuses what would hide nothing', () => {
  expect(() => redact({ key: ['a'] })).toThrow(/no option "key"/);
  expect(() => redact({ keys: 'a' })).toThrow(/must be an array/);
  for (const path of ['a..b', '.a', 'a[b', 'a b'])
    expect(() => redact({ paths: [path] })).toThrow(/a path like/);
});

it('matches keys by expression and by function, and hides them when that throws', () => {
  capture();
  redact({ keys: [/Key$/g, (key) => key === 'b' && JSON.parse('{')], keyPatterns: ['^secret'] });
  const hidden = '[Redacted]';
  expect(toJsonValue({ aKey: 1, bKey: 2, key: 3, b: 4, SecretId: 5 })).toEqual({
    aKey: hidden,
    bKey: hidden,
    key: 3,
    b: hidden,
    SecretId: hidden,
  });
});

it('removes properties, and keeps the places of items', () => {
  const { log, last } = capture();
  redact({ keys: ['pin'], paths: ['list[0]'], remove: true });
  const error = Object.assign(new Error('x'), { pin: 1 });
  log.error(error, { pin: 1, list: [1, 2], map: new Map([['pin', 1]]) }, 'x');
  expect(last().parameters).toStrictEqual({ list: [undefined, 2], map: {} });
  expect(last().error).not.toHaveProperty('pin');
});

it("runs a censor's function once on a secret, however often the record is copied", () => {
  const { log, last } = capture({ enhancers: [() => {}] });
  redact({ keys: ['pin'], censor: (pin, path) => `${path.join('.')}:${pin}` });
  const child = log.child({ pin: 1 });
  redact({ keys: ['other'] });
  child.error(
    Object.assign(new Error('x'), { pin: 2 }),
    { cards: [{ pin: 3 }], url: '?pin=4' },
    'x',
  );
  expect(toJsonValue(last().parameters)).toEqual({
    pin: 'pin:1',
    cards: [{ pin: 'cards.0.pin:3' }],
    url: '?pin=pin:4',
  });
  expect(toJsonValue(last().error).pin).toBe('err.pin:2');
});

it('shows nothing of what a censor throws, and removes what it gives nothing for', () => {
  capture();
  redact({ keys: ['a', 'b'], censor: (value, [key]) => (key === 'a' ? BigInt(value) : undefined) });
  expect(toJsonValue({ a: 'hunter2', b: 1 })).toEqual({ a: '[Redacted]' });
});

it.each([
  [{ keys: [7] }, 'keys[0] must be a name, a regular expression or a function, not 7'],
  [{ keyPatterns: ['('] }, 'keyPatterns[0] must be a regular expression (Unterminated group)'],
  [{ patterns: 'a' }, 'patterns must be an array'],
  [{ censor: 7 }, 'censor must be a string or a function'],
  [{ censor: '*', remove: true }, 'Leave out censor or remove'],
])('refuses %j', (options, message) => expect(() => redact(options)).toThrow(message));
