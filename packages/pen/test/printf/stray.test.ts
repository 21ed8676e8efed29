import fc from 'fast-check';
import { expect, it } from 'vitest';
import { capture } from '../capture.ts';

const error = new Error('boom');

it.each([
  ['GET /files/a%20b failed', [error], 'GET /files/a%20b failed'],
  ['disk 95% full on', ['db1'], 'disk 95% full on db1'],
  ['50% done, left:', [5], '50% done, left: 5'],
  ['grows 5% a year since', [2020], 'grows 5% a year since 2020'],
  ['100% sure of %s', ['it'], '100% sure of it'],
  ['95%, and %d more', [3], '95%, and 3 more'],
  ['GET /a%20document gave %d', [404], 'GET /a%20document gave 404'],
  ['https://a.test/%E2%82%AC?q=%d0%b0 %s', ['ok'], 'https://a.test/%E2%82%AC?q=%d0%b0 ok'],
  ['my%20stuff', ['x'], 'my%20stuff x'],
  ["LIKE '%foo%' on", ['users'], "LIKE '%foo%' on users"],
  ["LIKE '%smith' failed", [error], "LIKE '%smith' failed"],
  ["LIKE '%d' failed", [error], "LIKE '%d' failed"],
  ['10%bonus for %s', ['ann'], '10%bonus for ann'],
  ['a%2Cb%3Dc', [{ id: 1 }], 'a%2Cb%3Dc { id: 1 }'],
])('leaves the %% of %j as text', (format, args, message) => {
  const { log, last } = capture();
  log.info(format, ...args);
  expect(last().message).toBe(message);
});

it.each([
  ['%dms %dms %sms', [5, '6', 7], '5ms 6ms 7ms'],
  ['%02dh%02dm', [1, 2], '01h02m'],
  ['%2d/%2d', [1, 2], ' 1/ 2'],
  ['GET /users/%d/files/%s', [7, 'a'], 'GET /users/7/files/a'],
  ['/tmp/shot%03d.png', [7], '/tmp/shot007.png'],
  ['|%20s|', ['a'], `|${'a'.padStart(20)}|`],
  ['sum:% d', [7], 'sum: 7'],
  ['%d items, %.2f each', ['no', 'n/a'], 'no items, n/a each'],
  ['failed: %s', [error], 'failed: Error: boom'],
])('still fills %j in', (format, args, message) => {
  const { log, last } = capture();
  log.info(format, ...args);
  expect(last().message).toBe(message);
});

it('keeps any encoded URL whole, whatever follows it', () => {
  const { log, last } = capture();
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...' ,/=sdf'), fc.string({ unit: 'grapheme', maxLength: 1 })),
  });
  const property = fc.property(text, fc.constantFrom(7, 'x', true), (name, value) => {
    const url = `/files/${encodeURIComponent(name)}`;
    log.info(`GET ${url} gave`, value);
    log.error(`GET ${url}`, new Error(last().message));
    expect([last().message, last().error.message]).toEqual([
      `GET ${url}`,
      `GET ${url} gave ${value}`,
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
