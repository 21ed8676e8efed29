import type { Step } from './chain.ts';
import { defineProperty } from './intrinsics.ts';
import { type Arguments, type Body, Point, type Proceed } from './point.ts';
import type { Site } from './site.ts';

/** A site with its advice. */
export interface BoundSite {
  site: Site;
  steps: ArrayLike<Step>;
  run: Proceed;
  /** False while some aspect of the chain is still loading. */
  isComplete: boolean;
}

/** Runs the advice of one site that describes itself. It gets no body that is fixed or in place. */
export interface Runner {
  run(self: unknown, args: Arguments, body?: Body): unknown;
}

/** @param bind Told whether the caller runs its body itself, after the advice. */
export function createRunner(bind: (isInPlace: boolean) => BoundSite, fixed?: Body): Runner {
  let bound: BoundSite | undefined;
  return {
    run(self, args, passed) {
      const body = fixed ?? passed;
      if (!bound?.isComplete) {
        bound = bind(body === undefined);
        const name = { __proto__: null, value: bound.site.signature.name };
        // For stack traces.
        if (fixed) defineProperty(fixed, 'name', name);
      }
      return bound.run(new Point(bound.site, self, self, args, body));
    },
  };
}
