// Starts the engine's thread, and tells the blocked client when that ends, however it does.
import { Worker, workerData } from 'node:worker_threads';
import { SUPERVISED, tell } from './engine/protocol.ts';
import type { Supervision } from './engine/protocol.ts';
import { ENGINE_THREAD } from './own-files.ts';

const { channel, endings } = workerData as Supervision;
const { port, signals } = channel;

const ended = (reason: string): void => tell(endings, signals, new Error(reason));

function failed({ code, message }: NodeJS.ErrnoException): void {
  if (code === 'ERR_WORKER_OUT_OF_MEMORY')
    ended('The weaver ran out of memory. Raise --max-old-space-size, or exclude the file.');
  else if (code?.endsWith('MODULE_NOT_FOUND'))
    ended(`A file of the weaver's is missing. Install Penweave again. ${message}`);
  else ended(`The weaver's thread failed: ${message}`);
}

try {
  new Worker(ENGINE_THREAD, {
    workerData: channel,
    transferList: [port],
    // The native parser recurses on this stack, and is allowed what a main thread would give it.
    resourceLimits: { stackSizeMb: 8 },
  })
    .on('error', (error) => failed(error instanceof Error ? error : new Error(String(error))))
    .on('exit', (status) => ended(`The weaver's thread ended with status ${status}.`));
} catch (error) {
  failed(error as Error);
}
Atomics.store(signals, SUPERVISED, 1);
