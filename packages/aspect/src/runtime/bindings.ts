import type { Advice } from '../advice.ts';
import type { JoinPoint } from '../join-point.ts';
import type { Step } from './chain.ts';
import { compileCondition } from './condition.ts';
import type { AdviceStep, Binding, Chain, Condition, FlowStep } from './format.ts';
import { Error, itemAt, type List, newList, split } from './intrinsics.ts';

/** The way from a woven file to the members of its aspects. */
export class Bindings {
  readonly #file: string;
  readonly #bindings: Binding[];

  constructor(file: string, bindings: Binding[]) {
    this.#file = file;
    this.#bindings = bindings;
  }

  /** The chain's steps, less the advice of aspects that are still loading. */
  steps(chain: Chain): List<Step> {
    const steps = newList<Step>();
    for (let index = 0; index < chain.length; index++) {
      const step = this.step(chain[index]!);
      if (step) steps[steps.length] = step;
    }
    return steps;
  }

  /** Gives `undefined` for advice whose aspect is still loading. */
  step(step: AdviceStep | FlowStep): Step | undefined {
    if (isFlowStep(step))
      return { kind: 'flow', flows: [step[0]], test: this.#test(itemAt(step, 1)) };
    if (this.#read(step[0]) === undefined) return undefined;
    const { kind, run } = this.#member(step[0], step[1]) as Advice;
    if (typeof run !== 'function') throw this.outdated(`${this.title(step)} is not advice`);
    return { kind, run, flows: itemAt(step, 3), test: this.#test(itemAt(step, 2)) };
  }

  /** `Audit.guard` */
  title(step: AdviceStep): string {
    return `${this.#name(step[0])}.${step[1]}`;
  }

  /** A member that woven code cannot do without, such as an introduced method. */
  require<Member>(index: number, key: string): Member {
    if (this.#read(index) !== undefined) return this.#member(index, key) as Member;
    throw new Error(
      `${this.#file} needs ${this.#name(index)}.${key} while that aspect's module is still ` +
        'loading. Break the import cycle: use `import type` in the aspect, ' +
        'or move what it imports.',
    );
  }

  #test(condition: Condition | 0 | undefined): Step['test'] {
    if (!condition) return undefined;
    return compileCondition(condition, (index, key) => {
      let predicate: ((joinPoint: JoinPoint) => unknown) | undefined;
      // Late, since an exported predicate may be defined further down than the aspect.
      return (joinPoint) => {
        const holder = predicate ? undefined : this.#read(index);
        predicate ??= (holder && key ? this.#member(index, key) : holder) as typeof predicate;
        return predicate?.(joinPoint);
      };
    });
  }

  #read(index: number): unknown {
    try {
      return this.#bindings[index]![1]();
    } catch (error) {
      // The temporal dead zone of a module in an import cycle. It may be another realm's error.
      if ((error as Error | undefined)?.name === 'ReferenceError') return undefined;
      throw error;
    }
  }

  #member(index: number, key: string): unknown {
    const member = (this.#read(index) as Record<string, unknown>)[key];
    if (member === undefined) throw this.outdated(`${this.#name(index)} has no member "${key}"`);
    return member;
  }

  #name(index: number): string | undefined {
    return split(this.#bindings[index]![0], '@')[0];
  }

  unsplit(title: string): Error {
    return new Error(
      `${this.#file} was woven to run ${title} in two halves, but that advice has not been split. ` +
        "Let its file go through the same build, loader or plug-in, and keep Penweave's packages " +
        'at one version; or set "weaver": { "inline": false }.',
    );
  }

  outdated(cause: string): Error {
    return new Error(
      `${this.#file} was woven with another version of its aspects: ${cause}. Weave it again.`,
    );
  }
}

function isFlowStep(step: AdviceStep | FlowStep): step is FlowStep {
  return typeof step[0] === 'string';
}
