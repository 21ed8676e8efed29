import { parentPort, workerData } from 'node:worker_threads';
import type { Signal } from './protocol.ts';
import { runRounds } from './rounds.ts';

let last: Signal | undefined;
await runRounds(workerData, (signal) => {
  if (signal.type === 'done') last = signal;
  else parentPort!.postMessage(signal);
});
// The thread is ended at the last signal, and what processors have printed must be out by then.
for (const stream of [process.stdout, process.stderr]) {
  await new Promise((done) => stream.write('', done));
}
parentPort!.postMessage(last);
