import type { JoinPoint, ProceedingJoinPoint, Untyped } from './join-point.ts';

/** When advice runs, by the name of the function that makes it. */
export type AdviceKind = 'before' | 'after' | 'afterReturning' | 'afterThrowing' | 'around';

/** Code that stands in for a join point. What it returns is the join point's result. */
export type AroundAdvice = (joinPoint: ProceedingJoinPoint) => unknown;

/** A member of an aspect: code, and the places where it runs. */
export interface Advice {
  /** When it runs. */
  readonly kind: AdviceKind;
  /** Where it runs. Only the weaver acts on this, from the source text. */
  readonly pointcut: string;
  /** The code, which also gets the result or the error where its kind has one. */
  readonly run: (joinPoint: Untyped, outcome?: unknown) => unknown;
}

/**
 * Runs before the join point. It can stop it by throwing; a promise that it returns is not awaited.
 *
 * @example
 * guard: before('execution(* *(..)) && @annotation(admin)', (jp) => requireAdmin(jp.args[0]))
 */
export function before(pointcut: string, run: (joinPoint: JoinPoint) => unknown): Advice {
  return advice('before', pointcut, run);
}

/** Runs after the join point, however it ends. */
export function after(pointcut: string, run: (joinPoint: JoinPoint) => unknown): Advice {
  return advice('after', pointcut, run);
}

/** Runs after the join point has given a value: for an async function, the awaited one. */
export function afterReturning(
  pointcut: string,
  run: (joinPoint: JoinPoint, value: Untyped) => unknown,
): Advice {
  return advice('afterReturning', pointcut, run);
}

/** Runs after the join point has thrown, or an async function has rejected. The error goes on. */
export function afterThrowing(
  pointcut: string,
  run: (joinPoint: JoinPoint, error: Untyped) => unknown,
): Advice {
  return advice('afterThrowing', pointcut, run);
}

/**
 * Runs instead of the join point, which it can run with `proceed`.
 *
 * @example
 * round: around('execution(number Cart.total())', (jp) => Math.round(jp.proceed()))
 */
export function around(pointcut: string, run: AroundAdvice): Advice {
  return advice('around', pointcut, run);
}

function advice(kind: AdviceKind, pointcut: string, run: Advice['run']): Advice {
  if (typeof run !== 'function') {
    throw new TypeError(
      `${kind}('${pointcut}', …) needs a function as its advice, but got ${typeof run}. ` +
        'If the function comes from a module that imports this aspect, wrap it: (jp) => f(jp).',
    );
  }
  return { kind, pointcut, run };
}
