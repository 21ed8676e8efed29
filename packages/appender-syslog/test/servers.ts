import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { LoggerManager, getLogger } from '@penweave/pen';
import { onTestFinished, vi } from 'vitest';
import { SyslogAppender } from '../src/index.ts';

export const host = '127.0.0.1';
export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });

export async function startUdp() {
  const messages = [];
  const socket = createSocket('udp4').on('message', (bytes) => messages.push(String(bytes)));
  await once(socket.bind(0, host), 'listening');
  let closed;
  const stop = () => (closed ??= once(socket.close(), 'close'));
  onTestFinished(stop);
  return { port: socket.address().port, messages, stop };
}

/** Reads both framings of RFC 6587, which the first byte tells apart. */
export async function startStream(tls) {
  const messages = [];
  const sockets = [];
  const onSocket = (socket) => {
    sockets.push(socket.on('error', () => {}));
    let held = Buffer.alloc(0);
    socket.on('data', (bytes) => {
      held = Buffer.concat([held, bytes]);
      for (;;) {
        const count = /^\d+ /.exec(held.toString('latin1', 0, 12))?.[0] ?? '';
        const end = count ? count.length + Number(count) : held.indexOf('\n');
        if (end < 0 || end > held.length) return;
        messages.push(held.toString('utf8', count.length, end));
        held = held.subarray(count ? end : end + 1);
      }
    });
  };
  const server = tls ? createTlsServer(tls, onSocket) : createServer(onSocket);
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, messages, sockets, server };
}

export function connect(options) {
  const lost = [];
  const appender = new SyslogAppender({
    host,
    selfHostname: 'box',
    retryDelay: 1,
    timeout: '60s',
    errorHandler: (record, error, message) => lost.push({ record, error, message }),
    ...options,
  });
  const log = getLogger('shop');
  log.setAppenders([appender]);
  onTestFinished(() => appender.close().then(() => LoggerManager.reset()));
  return { log, appender, lost };
}
