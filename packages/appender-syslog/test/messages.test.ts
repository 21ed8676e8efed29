import { expect, test } from 'vitest';
import { SyslogAppender } from '../src/index.ts';
import { connect, startStream, startUdp, until } from './servers.ts';

async function messageOf(parts, options = {}) {
  const { port, messages } = await (options.protocol ? startStream() : startUdp());
  const record = { millis: 836483696789, loggerName: 'shop', level: 'INFO', message: 'hi' };
  connect({ port, ...options }).appender.publish({ ...record, parameters: {}, ...parts });
  await until(() => messages.length > 0);
  return messages[0];
}
const afterHeader = (message) => message.replace(/^(\S+ ){6}/, '');

test('has the header of RFC 5424, and parameters in the text', async () => {
  expect(await messageOf({ parameters: { id: 7, paid: true } })).toBe(
    `<14>1 1996-07-04T12:34:56.789Z box penweave ${process.pid} shop - hi [id=7, paid=true]`,
  );
});

test.each([
  ['TRACE', 'kern', 7],
  ['DEBUG', 'daemon', 31],
  ['WARN', 'local0', 132],
  ['ERROR', 10, 83],
  ['FATAL', 'LOCAL7', 186],
])('gives %s of %s the priority %d', async (level, facility, priority) => {
  expect(await messageOf({ level }, { facility })).toMatch(new RegExp(`^<${priority}>1 `));
});

test('keeps names to what a header may hold', async () => {
  const loggerName = `${'a'.repeat(40)}.é b\n`;
  const fields = (await messageOf({ loggerName }, { appName: 'my shop' })).split(' ');
  expect([fields[3], fields[5]]).toEqual(['my_shop', `${'a'.repeat(27)}._` + '_b_']);
});

test('marks text beyond ASCII as UTF-8, unless told not to', async () => {
  expect(afterHeader(await messageOf({ message: 'é' }))).toBe('- \uFEFFé');
  expect(afterHeader(await messageOf({ message: 'é' }, { bom: false }))).toBe('- é');
});

test('escapes structured data, and counts what does not fit', async () => {
  const parameters = { 'a="]': 'x"\\]', big: 'x'.repeat(9000), user: { id: 7 } };
  expect(afterHeader(await messageOf({ parameters }, { structuredDataId: 'f@32473' }))).toBe(
    String.raw`[f@32473 a___="x\"\\\]" user="{\"id\":7}" cut="1"] hi`,
  );
});

test.each([500, 501, 502])('cuts a message to %d bytes between characters', async (maxSize) => {
  const message = await messageOf({ message: '語'.repeat(100_000) }, { maxSize });
  expect(afterHeader(message)).toMatch(/^- \uFEFF語+\.\.\.\[cut\]$/);
  expect(maxSize - Buffer.byteLength(message)).toBeOneOf([0, 1, 2]);
});

test.each([
  ['octet-counting', /hi\n\s*Error: no\n\s+at /],
  ['newline', /^[^\n]*hi#012\s*Error: no#012\s+at [^\n]*$/],
])('keeps a stack trace in one message with %s', async (framing, expected) => {
  const error = new Error('no');
  expect(await messageOf({ error }, { protocol: 'tcp', framing })).toMatch(expected);
});

test.each([
  [{ facility: 24 }, /facility must be one of kern, .*not 24/],
  [{ protocol: 'udp', tls: true }, /with tls, protocol must be "tls"/],
  [{ structuredDataId: 'fields' }, /like "fields@32473"/],
  [{ maxSize: '1MB' }, /over UDP at most 65507/],
  [{ tag: 'a' }, /has no option "tag"/],
])('refuses %j', (options, message) => expect(() => new SyslogAppender(options)).toThrow(message));
