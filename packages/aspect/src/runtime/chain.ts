import type { Advice, AdviceKind } from '../advice.ts';
import type { Signature } from '../join-point.ts';
import { inFlows, iterateInFlows, outsideFlows } from './flow.ts';
import type { Predicate } from './logic.ts';
import { watchOutcome } from './outcome.ts';
import { Point, type Proceed } from './point.ts';

/** One layer around a join point: advice, or the entry into a control flow. */
export type Step = { test?: Predicate<Point> } & (
  | { kind: AdviceKind; run: Advice['run']; flows?: string[] }
  | { kind: 'flow'; flows: string[] }
);

/** Nests the steps around `core`, the first outermost. */
export function composeChain(steps: readonly Step[], signature: Signature, core: Proceed): Proceed {
  return steps.reduceRight((next: Proceed, step): Proceed => {
    const layer = createLayer(step, signature, next);
    const { test } = step;
    return test ? (point) => (test(point) ? layer(point) : next(point)) : layer;
  }, core);
}

/** The step's advice, which enters the step's flows when `cflow(adviceexecution())` is in use. */
export function adviceOf({ run, flows }: Step & { kind: AdviceKind }): Advice['run'] {
  return flows ? (...args) => inFlows(flows, () => Reflect.apply(run, undefined, args)) : run;
}

function createLayer(step: Step, signature: Signature, next: Proceed): Proceed {
  if (step.kind === 'flow') {
    const enter: Proceed = (point) => inFlows(step.flows, () => next(point));
    if (!signature.generator) return enter;
    return (point) => iterateInFlows(step.flows, enter(point), signature.async);
  }
  const advice = adviceOf(step);
  switch (step.kind) {
    case 'before':
      return (point) => {
        advice(point);
        return next(point);
      };
    case 'around': {
      const proceed = proceedingTo(next, signature, step.flows);
      return (point) => advice(new ProceedingPoint(point, proceed));
    }
    case 'after':
      return watchOutcome(signature, next, { ended: advice });
    case 'afterReturning':
      return watchOutcome(signature, next, { returned: advice });
    case 'afterThrowing':
      return watchOutcome(signature, next, { threw: advice });
  }
}

function proceedingTo(next: Proceed, signature: Signature, flows: string[] | undefined): Proceed {
  // What `proceed` runs is the program again, not the advice.
  const resume: Proceed = flows ? (point) => outsideFlows(flows, () => next(point)) : next;
  if (!signature.async || signature.generator) return resume;
  // Advice further in may throw or return a plain value, but an async function gives a promise.
  return (point) => {
    try {
      const result = resume(point) as PromiseLike<unknown> | undefined;
      return typeof result?.then === 'function' ? result : Promise.resolve(result);
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

class ProceedingPoint extends Point {
  declare readonly proceed: (...args: unknown[]) => unknown;

  constructor({ site, self, object, passed, body }: Point, next: Proceed) {
    super(site, self, object, passed, body);
    this.proceed = (...args) =>
      next(new Point(site, self, object, args.length > 0 ? args : passed, body));
  }
}
