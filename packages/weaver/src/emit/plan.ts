import type { Reads } from '../aspects/advice-shape.ts';
import type { Step } from './step.ts';

/** How a function calls its advice. `format.ts` in `@penweave/aspect` has the meaning of each. */
export interface Plan {
  form: 'first' | 'bracket' | 'again' | 'wrap';
  reads: Reads;
  roles: string;
  /** Whether some advice may return without running the body. */
  maySkip: boolean;
  /** Whether the function first tests a flag, which is set while its advice has nothing to do. */
  isGated: boolean;
}

export const wrapping: Plan = { form: 'wrap', reads: 2, roles: '', maySkip: true, isGated: false };

const roles = { last: 't', split: 's', 'split for certain': 'c', ready: 's' } as const;

/** The lightest form that the step allows. */
export function formOf(step: Step): Plan['form'] {
  if (step.kind === 'flow') return 'wrap';
  if (step.kind !== 'around') return step.kind === 'before' ? 'first' : 'bracket';
  const { inPlace } = step.reading;
  if (!inPlace || step.flows.length > 0) return 'wrap';
  return inPlace === 'last' ? 'first' : 'bracket';
}

/** The lightest form that the advice allows, whatever the function. */
export function planFor(steps: readonly Step[]): Plan {
  const plan: Plan = { form: 'first', reads: 0, roles: '', maySkip: false, isGated: false };
  for (const step of steps) {
    const form = formOf(step);
    if (form === 'wrap' || step.kind === 'flow') return wrapping;
    const { reads, inPlace } = step.reading;
    const isAround = step.kind === 'around';
    if (form === 'bracket') plan.form = form;
    plan.reads = step.condition ? 2 : (Math.max(plan.reads, reads) as Reads);
    plan.roles += isAround ? roles[inPlace!] : '-';
    // Advice further out may turn an error of advice further in into a result.
    plan.maySkip ||= isAround && (inPlace === 'last' || inPlace === 'split' || steps.length > 1);
    plan.isGated = isAround && inPlace === 'ready' && steps.length === 1 && !step.condition;
  }
  return plan;
}
