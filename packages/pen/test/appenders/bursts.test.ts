import * as fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createFolder } from 'penweave-testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { FileAppender, PatternFormatter } from '../../src/index.ts';
import { capture, linesOf } from '../capture.ts';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] });
  return () => vi.useRealTimers();
});

const pass = (millis) => vi.setSystemTime(Date.now() + millis);

function open(options = {}) {
  const logPath = join(createFolder({ 'app.log': '' }), 'app.log');
  const formatter = new PatternFormatter({ format: '%m' });
  const { log } = capture({ appenders: [new FileAppender({ logPath, formatter, ...options })] });
  let sent = 0;
  /** Logs, and gives how many records are then not yet in the file. */
  return (count, { level = 'INFO', text = 'a' } = {}) => {
    for (let n = 0; n < count; n++) log.log(level, text);
    return (sent += count) - linesOf(fs.readFileSync(logPath, 'utf8')).length;
  };
}

it('writes at once until a burst starts, and the burst at the end of the turn', async () => {
  const send = open();
  expect([send(1), send(31), send(1), send(67)]).toEqual([0, 0, 1, 68]);
  await nextTurn();
  expect([send(0), send(4), send(1)]).toEqual([0, 0, 1]);
  await nextTurn();
  pass(1);
  expect(send(32)).toBe(0);
});

it('ends a burst at a pause, though the turn goes on', () => {
  const send = open();
  expect(send(100)).toBe(68);
  pass(2);
  expect([send(1), send(1)]).toEqual([0, 0]);
});

it('keeps a burst going from one millisecond to the next, until one has few records', () => {
  const send = open();
  const held = [100, 100, 10, 10].map((count) => (pass(1), send(count)));
  expect(held).toEqual([68, 168, 178, 0]);
});

it('sees no burst in a long loop that takes its time', () => {
  const send = open();
  for (let step = 0; step < 20; step++) expect((pass(1), send(30))).toBe(0);
});

it('sees none in a few records to each turn, even while the clock stands still', async () => {
  const send = open();
  for (let turn = 0; turn < 50; turn++) expect(await nextTurn(send(turn % 17))).toBe(0);
});

it('sees a burst although each write is slow', () => {
  const send = open({ rollover: { rules: [{ willRollover: () => (pass(5), false) }] } });
  expect(send(100)).toBe(68);
});

it('writes a burst at an error, when the batch is full, and always with sync', () => {
  const send = open();
  expect([send(40), send(1, { level: 'ERROR' })]).toEqual([8, 0]);
  expect([send(2), send(1, { text: 'x'.repeat(40_000) })]).toEqual([2, 0]);
  expect(open({ sync: true })(100)).toBe(0);
});
