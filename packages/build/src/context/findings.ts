import type { Problem } from '@penweave/problems';
import type { UnitRecord } from '../state/state.ts';

/**
 * What a build has found out: a record for each unit, which the next build reuses, and problems.
 */
export class Findings {
  readonly records: Map<string, UnitRecord> = new Map();
  /** Those that belong to no unit. Every build finds these anew. */
  readonly #general: Problem[] = [];
  #isReusable = true;
  #pending: Promise<unknown> = Promise.resolve();

  get general(): readonly Problem[] {
    return this.#general;
  }

  /** False once there is a problem that only another full build would find again. */
  get isReusable(): boolean {
    return this.#isReusable;
  }

  add(problems: readonly Problem[]): void {
    this.#general.push(...problems);
  }

  /** Replaces what a step has said of these units. Each problem goes to the unit that it names. */
  report(step: string, paths: Iterable<string>, problems: readonly Problem[]): void {
    const examined = new Set(paths);
    for (const path of examined) delete this.records.get(path)?.problems[step];
    for (const problem of problems) {
      const [only] = examined.size === 1 ? examined : [];
      const path = problem.span && examined.has(problem.span.path) ? problem.span.path : only;
      const record = path === undefined ? undefined : this.records.get(path);
      if (record) (record.problems[step] ??= []).push(problem);
      else {
        this.#general.push(problem);
        this.#isReusable = false;
      }
    }
  }

  /** The problems of one unit. The weaver and the compiler both meet a syntax error; one tells. */
  problemsIn(path: string): Problem[] {
    const { weave = [], ...others } = this.records.get(path)!.problems;
    const rest = Object.values(others).flat();
    const isTold = rest.some(({ id }) => id === 'syntax-error');
    return [...weave.filter(({ id }) => !(isTold && id === 'syntax-error')), ...rest];
  }

  /** Lets work go on while later phases run. Its failure is met by whoever waits for `complete`. */
  expect(work: Promise<unknown>): void {
    this.#pending = Promise.all([this.#pending, work]);
    this.#pending.catch(() => {});
  }

  async complete(): Promise<void> {
    await this.#pending;
  }
}
