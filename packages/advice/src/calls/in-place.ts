// The ready advice comes in two halves, between which a woven function can run its own body.
// `runtime/in-place.ts` in `@penweave/aspect` has the contract.
import type { JoinPoint, ProceedingJoinPoint } from '@penweave/aspect';
import { isWriting } from '@penweave/pen';
import type { Observation } from './observation.ts';
import { isQuiet, quietly } from './quiet.ts';

export interface InPlaceJoinPoint extends ProceedingJoinPoint {
  $later(exit: (outcome: unknown, failed?: 1) => unknown): unknown;
}

export interface InPlaceObservation extends Observation {
  /** Does what `within` does before the work, and gives what it does afterwards. */
  enter?(): () => void;
}

export function isInPlace(joinPoint: ProceedingJoinPoint): joinPoint is InPlaceJoinPoint {
  return '$later' in joinPoint;
}

/** As `observe`, for a function that is neither async nor a generator. */
export function observeInPlace(
  joinPoint: InPlaceJoinPoint,
  start: (joinPoint: JoinPoint) => InPlaceObservation,
): unknown {
  if (isQuiet() || isWriting()) return joinPoint.proceed();
  const observation = quietly(() => start(joinPoint));
  const leave = observation.enter?.();
  return joinPoint.$later((outcome, failed) => {
    leave?.();
    quietly(() => (failed ? observation.threw?.(outcome) : observation.returned?.(outcome)));
    if (failed) throw outcome;
    return outcome;
  });
}
