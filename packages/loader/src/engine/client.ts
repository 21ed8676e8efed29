import { clearTimeout, setTimeout } from 'node:timers';
import type { Outcome, Snapshot } from '../cache/records.ts';
import { WeavingError } from '../report.ts';
import { Connection } from './connection.ts';
import type { EngineOptions, Request, Source } from './protocol.ts';

/** A server loads its modules and then runs for days, with no need of a weaver or a compiler. */
const IDLE_MS = 5000;

/**
 * Asks the engine, and blocks for the answer, as `require` must. The engine has a thread of its
 * own so that it shares no module with the program: either would get the other's copy of a package
 * that both use, woven or not.
 */
export class EngineClient {
  readonly #options: EngineOptions;
  #connection: Connection | undefined;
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
    const reply = (this.#connection ??= new Connection(this.#options)).ask(request);
    (this.#idle ??= setTimeout(() => this.#stop(), IDLE_MS).unref()).refresh();
    if ('value' in reply) return reply.value;
    if ('problems' in reply) throw new WeavingError(reply.problems);
    // Its state is unknown now, so the next request goes to a new engine.
    this.#stop();
    const { fault } = reply;
    const subject = request.source?.path ?? this.#options.project.cwd;
    const reason = fault instanceof Error ? fault.message : String(fault);
    const message = `Penweave's loader failed on ${subject}: ${reason}`;
    throw Object.assign(new Error(message, { cause: fault }), { code: 'ERR_PENWEAVE' });
  }

  #stop(): void {
    clearTimeout(this.#idle);
    this.#connection?.close();
    this.#connection = this.#idle = undefined;
  }
}
