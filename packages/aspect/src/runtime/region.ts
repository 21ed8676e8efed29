import { adviceOf, type Step } from './chain.ts';
import { type List, newList } from './intrinsics.ts';
import type { Point } from './point.ts';

interface Pending {
  kind: string;
  advice: (point: Point, error?: unknown) => unknown;
}

/**
 * A join point whose code cannot be put into a function, such as a `catch` block that returns.
 * Woven code enters it, runs in place, and then says how it ended. It takes no around advice.
 */
export class Region {
  readonly #point: Point;
  /** The after advice still to run, the innermost last. */
  readonly #pending: List<Pending> = newList();

  constructor(steps: ArrayLike<Step>, point: Point) {
    this.#point = point;
    this.guard(() => {
      for (let index = 0; index < steps.length; index++) {
        const step = steps[index]!;
        if (step.kind === 'flow' || step.test?.(point) === false) continue;
        const advice = adviceOf(step);
        if (step.kind === 'before') advice(point);
        else this.#pending[this.#pending.length] = { kind: step.kind, advice };
      }
    });
  }

  /** Runs a part of the region. */
  guard<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      return this.fail(error);
    }
  }

  #takeInnermost(): Pending | undefined {
    const pending = this.#pending;
    const step = pending[pending.length - 1];
    if (step) pending.length--;
    return step;
  }

  /** Ends the region with an error, which it throws on. */
  fail(error: unknown): never {
    for (let step; (step = this.#takeInnermost());) {
      const { kind, advice } = step;
      if (kind === 'afterThrowing') this.guard(() => advice(this.#point, error));
      else if (kind === 'after') this.guard(() => advice(this.#point));
    }
    throw error;
  }

  /** Ends the region normally. After `fail` there is nothing left for it to do. */
  leave(): void {
    for (let step; (step = this.#takeInnermost());) {
      const { kind, advice } = step;
      if (kind !== 'afterThrowing') this.guard(() => advice(this.#point));
    }
  }
}
