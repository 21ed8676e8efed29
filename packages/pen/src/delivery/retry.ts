import { after } from '../runtime/timers.ts';
import type { DeliverySettings } from './options.ts';
import type { Attempt, Failure } from './transport.ts';

/**
 * Repeats an attempt, with growing pauses, for as long as that can help. Gives the last failure.
 *
 * @param mostCutOffs After so many, the batch is taken to be too large, and is `cut-off`. In fewer,
 *   or mixed with other failures, they are an `outage`.
 */
export async function retry(
  attempt: Attempt,
  { retryAttempts, retryDelay, maxRetryDelay }: DeliverySettings,
  mostCutOffs: number,
): Promise<Failure | undefined> {
  let cutOffs = 0;
  for (let count = 1; ; count++) {
    const failure = await attempt();
    if (failure?.kind !== 'outage' && failure?.kind !== 'cut-off') return failure;
    cutOffs = failure.kind === 'cut-off' ? cutOffs + 1 : 0;
    if (cutOffs >= mostCutOffs) return failure;
    if (count >= retryAttempts) return { ...failure, kind: 'outage' };
    const doubled = Math.min(retryDelay * 2 ** Math.min(count - 1, 30), maxRetryDelay);
    // The jitter keeps many processes from returning to a restarted server all at once.
    const pause = Math.max(doubled * (0.75 + Math.random() / 4), failure.retryAfter ?? 0);
    await new Promise<void>((resolve) => {
      after(Math.min(pause, maxRetryDelay), resolve, { keepsAlive: true });
    });
  }
}
