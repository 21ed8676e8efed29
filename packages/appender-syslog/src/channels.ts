import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect, isIP, isIPv6 } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { Server } from './options.ts';

/** One socket. It never keeps the process alive by itself. */
export interface Channel {
  /** How many messages one write may hold. */
  readonly mostMessages: number;
  /** Resolves once the system has taken the bytes. Syslog has no word from the server. */
  write(bytes: Uint8Array): Promise<void>;
  /** Resolves once the server has read all and closed its side. */
  end(): Promise<unknown>;
  destroy(): void;
}

/** Hears that a channel is of no more use. There is no error if the server just closed it. */
type OnEnd = (error?: Error) => void;

export function openStream({ host, port, tls }: Server, onEnd: OnEnd): Channel {
  const servername = isIP(host) ? undefined : host;
  const socket = tls ? connectTls({ servername, ...tls, host, port }) : connect({ host, port });
  socket.setNoDelay().setKeepAlive(true, 30_000).unref();
  socket.on('error', onEnd).on('end', onEnd).resume();
  return {
    mostMessages: Infinity,
    // A failure comes as an event too, with the better error.
    write: (bytes) => new Promise((resolve) => socket.write(bytes, (error) => error || resolve())),
    end: () => once(socket.end(), 'close'),
    destroy: () => socket.destroy(),
  };
}

export function openDatagrams({ host, port }: Server, onEnd: OnEnd): Channel {
  const socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4').unref();
  socket.on('error', onEnd);
  // Only a connected socket hears that nothing listens at the port.
  const connected = new Promise((resolve) => socket.once('connect', resolve).connect(port, host));
  return {
    mostMessages: 1,
    async write(bytes) {
      await connected;
      await new Promise<void>((resolve, reject) => {
        socket.send(bytes, (error) => (error ? reject(error) : resolve()));
      });
    },
    end: () => Promise.resolve(),
    destroy: () => socket.close(),
  };
}
