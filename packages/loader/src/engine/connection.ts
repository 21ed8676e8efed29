import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { plugAndPlayFlags } from '@penweave/project/internal';
import { SUPERVISOR_THREAD } from '../own-files.ts';
import { BELL, SUPERVISED } from './protocol.ts';
import type { EngineOptions, Numbered, Reply, Request, Supervision } from './protocol.ts';

/**
 * The wait for the supervisor is counted in steps, so that a suspended process uses up only one.
 */
const STEP_MS = 100;
const STEPS_TO_START = 100;

/**
 * The way to one engine. A blocked thread gets no events, so the engine is started by a supervisor
 * thread, which does nothing but tell of its end. A living engine may take as long as it needs.
 */
export class Connection {
  readonly #signals = new Int32Array(new SharedArrayBuffer(8));
  readonly #port: MessagePort;
  readonly #endings: MessagePort;
  #lastId = 0;

  constructor(options: EngineOptions) {
    const requests = new MessageChannel();
    const endings = new MessageChannel();
    this.#port = requests.port1;
    this.#endings = endings.port1;
    const workerData: Supervision = {
      channel: { options, port: requests.port2, signals: this.#signals },
      endings: endings.port2,
    };
    new Worker(SUPERVISOR_THREAD, {
      workerData,
      transferList: [requests.port2, endings.port2],
      // The flags that start the loader must not start another in the engine.
      execArgv: plugAndPlayFlags(options.project.cwd!),
      env: { ...process.env, NODE_OPTIONS: '', NODE_PRESERVE_SYMLINKS: '' },
    })
      // By the time that this comes, `ask` has reported the failure.
      .on('error', () => {})
      .unref();
  }

  /** The reply is known by its number. A wake-up says only that there may be something to read. */
  ask(request: Request): Reply {
    const id = ++this.#lastId;
    this.#port.postMessage({ id, body: request } satisfies Numbered<Request>);
    for (let steps = 0; ;) {
      // Read before the ports are, so that what is posted after that look ends the wait at once.
      const rung = Atomics.load(this.#signals, BELL);
      const reply: Numbered<Reply> | undefined = receiveMessageOnPort(this.#port)?.message;
      if (reply?.id === id) return reply.body;
      // Its request was given up, as by a stack overflow in the middle of the wait.
      if (reply) continue;
      const ending = receiveMessageOnPort(this.#endings);
      if (ending) return { fault: ending.message };
      const isSupervised = Atomics.load(this.#signals, SUPERVISED) === 1;
      const failure = isSupervised ? undefined : failureToStart(steps++);
      if (failure) return { fault: new Error(failure) };
      Atomics.wait(this.#signals, BELL, rung, isSupervised ? Infinity : STEP_MS);
    }
  }

  close(): void {
    this.#port.close();
    this.#endings.close();
  }
}

function failureToStart(steps: number): string | undefined {
  if (steps === 1 && !existsSync(SUPERVISOR_THREAD))
    return `${fileURLToPath(SUPERVISOR_THREAD)} is missing. Install Penweave again.`;
  if (steps < STEPS_TO_START) return undefined;
  return (
    `The weaver's thread did not start in ${(STEPS_TO_START * STEP_MS) / 1000} s. ` +
    "Check the process's limits on memory, threads and open files, or install Penweave again."
  );
}
