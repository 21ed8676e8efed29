import type { Advice, AdviceKind } from '../advice.ts';
import { inFlows, iterateInFlows, outsideFlows } from './flow.ts';
import { apply } from './intrinsics.ts';
import type { Predicate } from './logic.ts';
import { type FunctionKind, watchOutcome } from './outcome.ts';
import { Point, type Proceed } from './point.ts';

/** One layer around a join point: advice, or the entry into a control flow. */
export type Step = { test: Predicate<Point> | undefined } & (
  | { kind: AdviceKind; run: Advice['run']; flows: string[] | undefined }
  | { kind: 'flow'; flows: string[] }
);

export type AdviceLayer = Step & { kind: AdviceKind };

/** Nests the steps around `core`, the first outermost. */
export function composeChain(steps: ArrayLike<Step>, kind: FunctionKind, core: Proceed): Proceed {
  let chain = core;
  for (let index = steps.length - 1; index >= 0; index--) {
    const next = chain;
    const { test } = steps[index]!;
    const layer = createLayer(steps[index]!, kind, next);
    chain = test ? (point) => (test(point) ? layer(point) : next(point)) : layer;
  }
  return chain;
}

/** The step's advice, which enters the step's flows when `cflow(adviceexecution())` is in use. */
export function adviceOf({ run, flows }: AdviceLayer): Advice['run'] {
  return flows ? (...args) => inFlows(flows, () => apply(run, undefined, args)) : run;
}

function createLayer(step: Step, kind: FunctionKind, next: Proceed): Proceed {
  if (step.kind === 'flow') {
    const enter: Proceed = (point) => inFlows(step.flows, () => next(point));
    if (!kind.generator) return enter;
    return (point) => iterateInFlows(step.flows, enter(point), kind.async);
  }
  const advice = adviceOf(step);
  switch (step.kind) {
    case 'before':
      return (point) => {
        advice(point);
        return next(point);
      };
    case 'around': {
      const proceed = proceedingTo(next, kind, step.flows);
      return (point) => advice(new ProceedingPoint(point, proceed));
    }
    case 'after':
      return watchOutcome(kind, next, undefined, undefined, advice);
    case 'afterReturning':
      return watchOutcome(kind, next, advice);
    case 'afterThrowing':
      return watchOutcome(kind, next, undefined, advice);
  }
}

function proceedingTo(next: Proceed, kind: FunctionKind, flows: string[] | undefined): Proceed {
  // What `proceed` runs is the program again, not the advice.
  const resume: Proceed = flows ? (point) => outsideFlows(flows, () => next(point)) : next;
  if (!kind.async || kind.generator) return resume;
  // Advice further in may throw or return a plain value, but an async function gives a promise.
  return (point) => {
    try {
      const result = resume(point) as PromiseLike<unknown> | undefined;
      return typeof result?.then === 'function' ? result : resolved(result);
    } catch (error) {
      return rejected(error);
    }
  };
}

const resolved = async (value: unknown): Promise<unknown> => value;

async function rejected(error: unknown): Promise<never> {
  throw error;
}

class ProceedingPoint extends Point {
  declare readonly proceed: (...args: unknown[]) => unknown;

  constructor({ site, self, object, passed, body }: Point, next: Proceed) {
    super(site, self, object, passed, body);
    this.proceed = (...args) =>
      next(new Point(site, self, object, args.length > 0 ? args : passed, body));
  }
}
