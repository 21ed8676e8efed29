// A woven function keeps its parameter list, since injectors and test runners read it. These make
// up for the engine having bound the parameters before any advice has run.
import { apply } from './intrinsics.ts';
import type { Arguments, Body } from './point.ts';

/** What a parameter holds in place of a default value that must wait for the advice. */
export class DeferredDefault {
  readonly #evaluate: () => unknown;

  constructor(evaluate: () => unknown) {
    this.#evaluate = evaluate;
  }

  /** A private name is the one test that no proxy can see. */
  static resolve(value: unknown): unknown {
    const isDeferred = typeof value === 'object' && value !== null && #evaluate in value;
    return isDeferred ? value.#evaluate() : value;
  }
}

const { is } = Object;

function areSame(a: Arguments, b: Arguments): boolean {
  for (let index = 0; index < a.length; index++) if (!is(a[index], b[index])) return false;
  return a.length === b.length;
}

/**
 * For a body that shares the parameters of the function around it: those are bound already, and
 * `rebind` binds them anew when `proceed` brings other arguments or runs a second time.
 */
export function rebinding(body: Body, rebind: (args: unknown[]) => void, bound: Arguments): Body {
  let isFirstRun = true;
  return function (this: unknown, ...args: unknown[]): unknown {
    if (!isFirstRun || !areSame(args, bound)) rebind(args);
    isFirstRun = false;
    return apply(body, this, args);
  };
}

/**
 * For a body that takes the values of the names in the parameter list, so that each run has its
 * own. `current` gives those of the call itself, and `bind` those for any other arguments.
 */
export function unpacking(
  body: Body,
  current: () => Arguments,
  bind: Body,
  bound: Arguments,
): Body {
  let isFirstRun = true;
  return function (this: unknown, ...args: unknown[]): unknown {
    const isOwnCall = isFirstRun && areSame(args, bound);
    isFirstRun = false;
    return apply(body, this, isOwnCall ? current() : apply(bind, undefined, args));
  };
}
