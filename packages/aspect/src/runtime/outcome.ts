import type { Signature } from '../join-point.ts';
import type { Point, Proceed } from './point.ts';

export type FunctionKind = Pick<Signature, 'async' | 'generator'>;

type Watcher = (point: Point, outcome?: unknown) => unknown;

/**
 * Tells a watcher how `next` ends: when it returns, when an async function settles, or when a
 * generator finishes. Only the function's declared kind decides which; a promise that a plain
 * function returns is just a value.
 */
export function watchOutcome(
  kind: FunctionKind,
  next: Proceed,
  returned?: Watcher,
  threw?: Watcher,
  ended?: Watcher,
): Proceed {
  const succeed = (point: Point, value: unknown): unknown => {
    returned?.(point, value);
    return value;
  };
  const fail = (point: Point, error: unknown): never => {
    threw?.(point, error);
    throw error;
  };
  // Only one of the three is given, so what `returned` throws cannot reach a `threw`.
  if (kind.generator && kind.async) {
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
  if (kind.generator) {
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
  if (kind.async) {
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
