import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';

/** What the relay's thread starts with. It adds one to `bell` when it starts, and at each reply. */
export interface RelayData {
  cwd: string;
  port: MessagePort;
  bell: Int32Array;
}

export type RelayReply = { result: string } | { error: string };

const START_MILLIS = 30_000;

/**
 * A transport for `typescript/sync`, whose own reads a child's pipes by their descriptors. Bun and
 * Deno keep those to themselves, so here a thread talks to the compiler while this one waits.
 */
export class Relay {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #bell = new Int32Array(new SharedArrayBuffer(4));
  readonly #port: MessagePort;

  constructor(cwd: string) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    const manifest = createRequire(import.meta.url).resolve('@penweave/compiler-tsc/package.json');
    const workerData: RelayData = { cwd, port: port2, bell: this.#bell };
    const options = { workerData, transferList: [port2], execArgv: [] };
    new Worker(join(dirname(manifest), 'dist/server/relay-thread.js'), options).unref();
    if (Atomics.wait(this.#bell, 0, 0, START_MILLIS) === 'timed-out')
      throw new Error("The thread for TypeScript's process did not start");
  }

  requestSync(method: string, payload: string): string {
    this.#port.postMessage({ method, payload });
    for (;;) {
      const rung = Atomics.load(this.#bell, 0);
      const reply: RelayReply | undefined = receiveMessageOnPort(this.#port)?.message;
      if (!reply) Atomics.wait(this.#bell, 0, rung);
      else if ('error' in reply) throw new Error(reply.error);
      else return reply.result;
    }
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const result = this.requestSync(method, new TextDecoder().decode(payload));
    return new Uint8Array(Buffer.from(JSON.parse(result || 'null')?.data ?? '', 'base64'));
  }

  close(): void {
    this.#port.postMessage({});
  }
}
