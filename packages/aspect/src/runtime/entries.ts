// An entry is what the functions of a file call to run one chain of advice. Each is a small closure
// over constants, which an optimiser takes into its caller, along with the advice.
import { composeChain, type Step } from './chain.ts';
import type { Reads } from './format.ts';
import { InPlacePoint, type Start } from './in-place.ts';
import { apply, filled } from './intrinsics.ts';
import { operationOf } from './operations.ts';
import { type Arguments, type Body, Point, type Proceed } from './point.ts';
import type { Site } from './site.ts';
import type { Sites } from './site-table.ts';

export type Entry = (site: number, self: unknown, args: Arguments, body: Body) => unknown;

/** For advice that was read as using less of its join point than it now does. */
export function restrictedPoint(site: Site | undefined, misread: () => Error): Point {
  return new RestrictedPoint(site, misread);
}

class RestrictedPoint extends InPlacePoint {
  readonly #misread: () => Error;

  constructor(site: Site | undefined, misread: () => Error) {
    const refuse = (): never => {
      throw misread();
    };
    const unknown = {
      get kind() {
        return refuse();
      },
      get signature() {
        return refuse();
      },
      get location() {
        return refuse();
      },
    };
    super(site ?? (unknown as unknown as Site), undefined, []);
    this.#misread = misread;
  }

  override get this(): never {
    throw this.#misread();
  }

  override get target(): never {
    throw this.#misread();
  }

  override get args(): never {
    throw this.#misread();
  }
}

export function inPlaceEntry(
  start: Start,
  reads: Reads,
  sites: Sites,
  misread: () => Error,
): Entry {
  // The function hands over the blank join point itself.
  if (reads === 0) return start as unknown as Entry;
  if (reads === 2)
    return (index, self, args) => start(new Point(sites.at(index), self, self, args));
  const points = filled<Point | undefined>(sites.count, undefined);
  return (index) => start((points[index] ??= restrictedPoint(sites.at(index), misread)));
}

export function wrappingEntry(steps: ArrayLike<Step>, sites: Sites): Entry {
  const core = operationOf('method-execution');
  const chains = filled<Proceed | undefined>(4, undefined);
  const general: Entry = (index, self, args, body) => {
    const site = sites.at(index);
    const { signature } = site;
    const kind = +signature.async + 2 * +signature.generator;
    const run = (chains[kind] ??= composeChain(steps, signature, core));
    return run(new Point(site, self, self, args, body));
  };
  const only = steps.length === 1 ? steps[0] : undefined;
  if (only?.kind !== 'around' || only.test || only.flows) return general;
  // The usual chain gets by with one object, and two frames of the runtime on the stack.
  const advice = only.run;
  return (index, self, args, body) => {
    const site = sites.at(index);
    if (site.signature.async) return general(index, self, args, body);
    return advice(new WrappingPoint(site, self, args, body));
  };
}

class WrappingPoint extends Point {
  declare readonly proceed: (...args: unknown[]) => unknown;

  constructor(site: Site, self: unknown, passed: Arguments, body: Body) {
    super(site, self, self, passed, body);
    this.proceed = (...args) => apply(body, self, args.length > 0 ? args : passed);
  }
}
