// Advice on a body that stays where it is. Each step starts before the body, and gives the function
// that is to hear how the body ended.
//
// Around advice can run so if the weaver has seen that `proceed()` is its last act: it gets a
// `proceed` that only takes note. Advice that goes on afterwards must be split in two. It then ends
// by handing its second half to `$later`, or, if it can end in no other way, by returning that half.
// Its `$inPlace` property says which.
import type { Advice } from '../advice.ts';
import type { Signature } from '../join-point.ts';
import { adviceOf, type AdviceLayer } from './chain.ts';
import { Point } from './point.ts';

/** Gets the result, or the error and 1. What it returns or throws is the join point's outcome. */
export type Exit = (outcome: unknown, failed?: 1) => unknown;

/** Gives `undefined` if the body must not run. `takeResult` then has the join point's result. */
export type Start = (point: Point) => Exit | undefined;

/** The advice has nothing to do at a site for as long as `floor` is above its `rank`. */
export interface Gate {
  readonly floor: number;
  /** The listener hears when `floor` may have changed. */
  watch(listener: () => void): void;
}

export interface InPlace {
  role: 's' | 'c';
  rank?: number;
  /** May give `undefined` if it cannot tell yet. */
  gateAt?(signature: Signature): Gate | undefined;
}

export const inPlaceOf = (run: Advice['run']): InPlace | undefined =>
  (run as { $inPlace?: InPlace }).$inPlace;

export const passOn: Exit = (outcome, failed) => {
  if (failed) throw outcome;
  return outcome;
};

// Nothing of the program runs between the setting of either and its reading.
let hasProceeded = false;
let result: unknown;

export function takeResult(): unknown {
  const value = result;
  result = undefined;
  return value;
}

export function skipWith(value: unknown): undefined {
  result = value;
  return undefined;
}

/** Gives no function for what the weaver cannot have seen: an argument, or a second call. */
function proceed(argument?: unknown): Exit | undefined {
  const isAsRead = argument === undefined && !hasProceeded;
  hasProceeded = true;
  return isAsRead ? passOn : undefined;
}

/** What around advice gets in place. */
export class InPlacePoint extends Point {
  declare readonly proceed: typeof proceed;

  constructor(site: Point['site'], self: unknown, passed: Point['passed']) {
    super(site, self, self, passed);
    this.proceed = proceed;
  }

  $later(exit: Exit): Exit {
    hasProceeded = true;
    return exit;
  }
}

/** @param misread Makes the error for advice that does more with `proceed` than the weaver saw. */
export function startAround(advice: Advice['run'], misread: () => Error): Start {
  return (point) => {
    const value = advice(point);
    if (!hasProceeded) return skipWith(value);
    hasProceeded = false;
    if (typeof value !== 'function') throw misread();
    return value as Exit;
  };
}

/** @param shared The join point that every call gets, if there is just one. */
export function startOf(step: AdviceLayer, shared?: Point): Start {
  const advice = adviceOf(step);
  const { kind } = step;
  if (kind === 'before') return (point) => (advice(point), passOn);
  const exitFor: Start =
    kind === 'after'
      ? (point) => (outcome, failed) => (advice(point), passOn(outcome, failed))
      : (point) => (outcome, failed) => {
          if (!failed === (kind === 'afterReturning')) advice(point, outcome);
          return passOn(outcome, failed);
        };
  const exit = shared && exitFor(shared);
  return exit ? () => exit : exitFor;
}

/** What `inner` throws, returns early or makes of the outcome goes through `outer`. */
export function nest(outer: Start, inner: Start): Start {
  return (point) => {
    const outerExit = outer(point);
    if (outerExit === undefined) return undefined;
    if (outerExit === passOn) return inner(point);
    let innerExit: Exit | undefined;
    try {
      innerExit = inner(point);
    } catch (error) {
      return skipWith(outerExit(error, 1));
    }
    if (innerExit === undefined) return skipWith(outerExit(takeResult()));
    if (innerExit === passOn) return outerExit;
    return (outcome, failed) => {
      try {
        outcome = innerExit(outcome, failed);
      } catch (error) {
        return outerExit(error, 1);
      }
      return outerExit(outcome);
    };
  };
}
