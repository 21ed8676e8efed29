import { Worker } from 'node:worker_threads';
import { BuildError } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import { ownFile } from '../own-file.ts';
import type { Processing } from '../state/state.ts';
import { blame, blameForError } from './blame.ts';
import type { Call, ProcessingRequest, Signal } from './protocol.ts';

const DEFAULT_TIMEOUT_MS = 20_000;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** With this status Node ends a thread that awaits something that nothing is left to bring. */
const UNSETTLED = 13;

/**
 * Runs the rounds in a thread of their own, where even an endless loop can be stopped and every
 * build loads the processors afresh. A registered processor cannot move there, so with one they
 * run in this thread.
 *
 * @throws BuildError if a processor hangs or ends the thread.
 */
export async function supervise(
  request: ProcessingRequest,
  listen: (signal: Signal) => void,
): Promise<Processing> {
  const timeout = request.project.config.processors?.timeout ?? DEFAULT_TIMEOUT_MS;
  let timer: NodeJS.Timeout | undefined;
  let worker: Worker | undefined;
  let latest: Call | undefined;
  let open: Call | undefined;
  let crash: unknown;
  let isOver = false;
  try {
    return await new Promise<Processing>((resolve, reject) => {
      const stop = (problem: Problem): void => reject(new BuildError([problem]));
      const receive = (signal: Signal): void => {
        if (isOver) return;
        if (signal.type === 'done') return resolve(signal.result);
        if (signal.type !== 'call') return listen(signal);
        const { call } = signal;
        clearTimeout(timer);
        open = call;
        latest = call ?? latest;
        if (!call || timeout === 0 || timeout > LONGEST_TIMER_MS) return;
        const limit = call.isLoading ? Math.max(timeout, DEFAULT_TIMEOUT_MS) : timeout;
        const note = `It was stopped after ${limit / 1000} s. "processors.timeout" sets the limit.`;
        const expire = (): void =>
          void (open === call && stop(blame(call, 'never settled', [note])));
        // If this thread was busy, word that the call has ended may be waiting behind the timer.
        timer = setTimeout(() => setImmediate(expire), limit);
      };
      if (request.processors.some(({ file }) => file === undefined)) {
        import('./rounds.ts').then(({ runRounds }) => runRounds(request, receive)).catch(reject);
        return;
      }
      const processors = request.processors.map(({ name, file, isGuess }) => ({
        name,
        file,
        isGuess,
      }));
      const workerData = { ...request, processors };
      worker = new Worker(ownFile('dist/processors/worker.js'), { workerData, execArgv: [] })
        .on('message', receive)
        // The error may overtake the messages that were sent before it.
        .on('error', (error) => (crash = error))
        .on('exit', (status) => {
          if (!latest) reject(crash ?? new Error('The thread for processors did not start.'));
          else if (crash !== undefined) stop(blameForError(latest, crash));
          else if (status !== UNSETTLED) stop(blame(latest, 'called process.exit', []));
          else stop(blame(latest, 'never settled', ['It awaits something that cannot happen.']));
        });
    });
  } finally {
    isOver = true;
    clearTimeout(timer);
    await worker?.terminate();
  }
}
