import type { Signature } from '../join-point.ts';
import type { Point, Proceed } from './point.ts';

interface Watcher {
  returned?: (point: Point, value: unknown) => unknown;
  threw?: (point: Point, error: unknown) => unknown;
  ended?: (point: Point) => unknown;
}

/**
 * Tells the watcher how `next` ends: when it returns, when an async function settles, or when a
 * generator finishes. Only the function's declared kind decides which; a promise that a plain
 * function returns is just a value.
 */
export function watchOutcome(signature: Signature, next: Proceed, watcher: Watcher): Proceed {
  const { returned, threw, ended } = watcher;
  const succeed = (point: Point, value: unknown): unknown => {
    returned?.(point, value);
    return value;
  };
  const fail = (point: Point, error: unknown): never => {
    threw?.(point, error);
    throw error;
  };
  // A watcher has one of the three, so what `returned` throws cannot reach a `threw`.
  if (signature.generator && signature.async) {
    return async function* (point) {
      try {
        return succeed(point, yield* next(point) as AsyncGenerator);
      } catch (error) {
        return fail(point, error);
      } finally {
        ended?.(point);
      }
    };
  }
  if (signature.generator) {
    return function* (point) {
      try {
        return succeed(point, yield* next(point) as Generator);
      } catch (error) {
        return fail(point, error);
      } finally {
        ended?.(point);
      }
    };
  }
  if (signature.async) {
    return async (point) => {
      try {
        return succeed(point, await next(point));
      } catch (error) {
        return fail(point, error);
      } finally {
        ended?.(point);
      }
    };
  }
  return (point) => {
    try {
      return succeed(point, next(point));
    } catch (error) {
      return fail(point, error);
    } finally {
      ended?.(point);
    }
  };
}
