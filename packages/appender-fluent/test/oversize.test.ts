import { flush } from '@penweave/pen';
import { pack, unpack, unpackMultiple } from 'msgpackr';
import { expect, test } from 'vitest';
import { connectLogger, startRawServer } from './collector.ts';

/** Like Fluent Bit, it hangs up on a message that outgrows its buffer. */
async function startLimited(limit) {
  const taken = [];
  let connections = 0;
  const port = await startRawServer((socket) => {
    connections++;
    let held = Buffer.alloc(0);
    socket.on('data', (bytes) => {
      held = Buffer.concat([held, bytes]);
      if (held.length > limit) return socket.destroy();
      try {
        const [, entries, { chunk }] = unpack(held);
        held = Buffer.alloc(0);
        for (const [, event] of unpackMultiple(entries)) taken.push(event.parameters.n);
        socket.write(pack({ ack: chunk }));
      } catch (error) {
        if (!error.incomplete) throw error;
      }
    });
  });
  return { port, taken, connections: () => connections };
}

const range = (count) => Array.from({ length: count }, (_, n) => n);
const text = 'x'.repeat(250_000);

test.each([
  ['larger than a batch', 1_100_000, [300], 8],
  ['that fits in a batch', 200_000, [300], 8],
  ['several in a row, at the head', 200_000, [0, 1, 2, 3, 599], 8],
  ['with a buffer smaller than a batch of the others', 32_768, [300], 8],
  ['with one attempt', 200_000, [300], 1],
])('an oversized record costs only itself: %s', async (_, limit, large, retryAttempts) => {
  const { port, taken } = await startLimited(limit);
  const lost = [];
  const errorHandler = ({ parameters }, error) => lost.push([parameters.n, error.message]);
  const { log } = connectLogger({ port, retryAttempts, errorHandler });
  const ballast = limit > 1e6 ? [text, text, text, text] : [];
  for (const n of range(600)) {
    if (large.includes(n)) log.info({ n, ballast }, text);
    else log.info({ n }, 'small');
  }
  await flush();
  expect(taken).toEqual(range(600).filter((n) => !large.includes(n)));
  expect(lost).toEqual(large.map((n) => [n, expect.stringContaining('seems too large')]));
});

test('a collector that hangs up on everything is not asked about each large record', async () => {
  const { port, connections } = await startLimited(0);
  const { log, appender } = connectLogger({ port });
  for (const n of range(200)) log.info({ n }, text.slice(0, 20_000));
  await flush();
  expect(appender.dropped).toBe(200);
  expect(connections()).toBeLessThan(30);
});
