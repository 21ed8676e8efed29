import { once } from 'node:events';
import { flush, shutdown } from '@penweave/pen';
import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { generate } from 'selfsigned';
import { expect, test, vi } from 'vitest';
import { connect, host, startStream, startUdp, until } from './servers.ts';

const { cert, private: key } = await generate(undefined, {
  keyType: 'ec',
  algorithm: 'sha256',
  extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: host }] }],
});
const textsOf = (messages) => messages.map((message) => message.split(/ - \uFEFF?/)[1]);
const start = (protocol) =>
  protocol === 'udp' ? startUdp() : startStream(protocol === 'tls' && { cert, key });

test.each([
  [{ protocol: 'udp' }],
  [{ protocol: 'tcp' }],
  [{ protocol: 'tcp', framing: 'newline' }],
  [{ protocol: 'tls', tls: { ca: cert } }],
])('delivers in order, with an oversized record among them %#', async (options) => {
  const { port, messages } = await start(options.protocol);
  const { log, lost } = connect({ port, batch: 7, ...options });
  const texts = Array.from({ length: 40 }, (_, n) => `é${n}`);
  for (const text of texts.toSpliced(20, 0, 'x'.repeat(200_000))) log.info(text);
  await until(() => messages.length === 41);
  expect(textsOf(messages)).toEqual(texts.toSpliced(20, 0, expect.stringMatching(/x\.+\[cut\]$/)));
  expect(lost).toEqual([]);
});

test('sends nothing to a server that it cannot trust', async () => {
  const { port, messages } = await start('tls');
  const { log, lost } = connect({ port, tls: true, retryAttempts: 1 });
  log.info('a');
  await flush();
  expect([messages, lost[0].error.message]).toEqual([[], expect.stringMatching(/self.signed/)]);
});

test('connects again after the server has closed, and after a shutdown', async () => {
  const { port, messages, sockets } = await start('tcp');
  const { log, lost } = connect({ port, protocol: 'tcp' });
  log.info('a');
  await until(() => messages.length === 1);
  await once(sockets[0].end(), 'close');
  for (const text of 'bc') {
    log.info(text);
    await shutdown();
  }
  expect([textsOf(messages), sockets.length, lost]).toEqual([['a', 'b', 'c'], 3, []]);
});

test.each(['tcp', 'udp'])('hands over the records for a closed %s port', async (protocol) => {
  const { port, server, stop = () => once(server.close(), 'close') } = await start(protocol);
  await stop();
  const { log, lost, appender } = connect({ port, protocol, retryAttempts: 3 });
  for (const text of 'abc') log.info(text);
  await flush();
  expect(lost.map(({ record, error }) => `${record.message} ${error.code}`)).toEqual(
    [...'abc'].map((text) => `${text} ECONNREFUSED`),
  );
  expect(appender.dropped).toBe(3);
});

test('tells once of a refusal that comes later, though the handler logs', async () => {
  const { port, stop } = await startUdp();
  await stop();
  const errorHandler = vi.fn(() => log.warn('failed'));
  const { log } = connect({ port, errorHandler });
  log.info('a');
  await until(() => errorHandler.mock.calls.length > 0);
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(errorHandler.mock.calls).toMatchObject([
    [undefined, { code: 'ECONNREFUSED' }, expect.stringContaining('may have lost')],
  ]);
});

test.each(['tcp', 'tls', 'udp'])(
  'lets a process end, with its last record sent by %s',
  async (protocol) => {
    const { port, messages } = await start(protocol);
    const cwd = createFolder({
      'main.mjs': `import { getLogger } from '@penweave/pen';
      import { SyslogAppender } from '@penweave/appender-syslog';
      getLogger('shop').addAppender(new SyslogAppender({ port: ${port}, protocol: '${protocol}', tls: ${protocol === 'tls' && JSON.stringify({ ca: cert })} }));
      getLogger('shop').info('last');`,
    });
    linkPackages(cwd, ['@penweave/pen', '@penweave/appender-syslog']);
    expect(await runNode(['main.mjs'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    await until(() => messages.length > 0);
    expect(textsOf(messages)).toEqual(['last']);
  },
);
