import { setTimeout } from 'node:timers';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import type { Outcome, Snapshot } from '../cache/records.ts';
import { ENGINE_THREAD } from '../own-files.ts';
import { WeavingError } from '../report.ts';
import type { Channel, EngineOptions, Reply, Request, Source } from './protocol.ts';

/** A thread that runs out of memory says nothing, so the wait for it must end. */
const PATIENCE_MS = 300_000;

/** A server loads its modules and then runs for days, with no need of a weaver or a compiler. */
const IDLE_MS = 5000;

/**
 * Asks the engine, and blocks for the answer, as `require` must. The engine has a thread of its
 * own so that it shares no module with the program: either would get the other's copy of a package
 * that both use, woven or not.
 */
export class EngineClient {
  readonly #options: EngineOptions;
  readonly #signal = new Int32Array(new SharedArrayBuffer(4));
  #port: MessagePort | undefined;
  #idle: NodeJS.Timeout | undefined;

  constructor(options: EngineOptions) {
    this.#options = options;
  }

  snapshot(): Snapshot {
    return this.#ask({}) as Snapshot;
  }

  transform(source: Source): Outcome {
    return this.#ask({ source }) as Outcome;
  }

  #ask(request: Request): unknown {
    const port = (this.#port ??= this.#start());
    port.postMessage(request);
    Atomics.wait(this.#signal, 0, 0, PATIENCE_MS);
    Atomics.store(this.#signal, 0, 0);
    (this.#idle ??= setTimeout(() => this.#stop(), IDLE_MS).unref()).refresh();
    const reply: Reply | undefined = receiveMessageOnPort(port)?.message;
    if (reply && 'value' in reply) return reply.value;
    if (reply && 'problems' in reply) throw new WeavingError(reply.problems);
    const subject = request.source?.path ?? 'the project';
    throw new Error(
      `Penweave failed on ${subject}: ${reply?.fault ?? 'the weaver did not answer'}`,
      {
        cause: reply?.fault,
      },
    );
  }

  #stop(): void {
    this.#port?.close();
    this.#port = this.#idle = undefined;
  }

  #start(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const channel: Channel = { options: this.#options, port: port2, signal: this.#signal };
    const worker = new Worker(ENGINE_THREAD, {
      workerData: channel,
      transferList: [port2],
      // The flags that start the loader must not start another in the engine.
      execArgv: [],
      env: { ...process.env, NODE_OPTIONS: '' },
      // The native parser recurses on this stack, and is allowed what a main thread would give it.
      resourceLimits: { stackSizeMb: 8 },
    });
    worker.unref();
    return port1;
  }
}
