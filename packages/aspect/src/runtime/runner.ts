import type { Step } from './chain.ts';
import { type Arguments, type Body, Point, type Proceed } from './point.ts';
import type { Site } from './site.ts';
import { type Entry, specialize } from './specialize.ts';

/** A site with its advice. */
export interface BoundSite {
  site: Site;
  steps: Step[];
  run: Proceed;
  /** False while some aspect of the chain is still loading. */
  isComplete: boolean;
}

/** What a woven function keeps, and calls each time that it runs. */
export interface Runner {
  run: Entry;
}

/** Spares what runs only at start-up. Waiting much longer only makes the engine optimise twice. */
const hotCalls = 300;

/**
 * A runner starts on the general chain and, once hot, gets one of its own. Both are inherited: the
 * runner's shape never changes, so an optimiser can take whichever `run` is there as a constant.
 *
 * @param bind Told whether the caller runs its body itself, after the advice.
 */
export function createRunner(bind: (isInPlace: boolean) => BoundSite, fixed?: Body): Runner {
  let bound: BoundSite | undefined;
  let calls = 0;
  const general: Runner = {
    run(self: unknown, args: Arguments, passed?: Body): unknown {
      const body = fixed ?? passed;
      if (!bound?.isComplete) {
        bound = bind(body === undefined);
        // For stack traces.
        if (fixed) Object.defineProperty(fixed, 'name', { value: bound.site.signature.name });
      } else if (++calls === hotCalls) {
        const shape = { fixed, hasBody: body !== undefined, arity: args.length };
        const entry = specialize(bound.site, bound.steps, shape);
        if (entry) hot.run = entry;
      }
      return bound.run(new Point(bound.site, self, self, args, body));
    },
  };
  const hot = Object.create(general) as Runner;
  return Object.create(hot) as Runner;
}
