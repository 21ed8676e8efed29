import { locateProblems } from '@penweave/problems';
import type { SourceText } from '@penweave/problems';
import { isError, problemsOf } from '@penweave/problems/internal';
import { observing } from '@penweave/project/internal';
import type { Observations, Project } from '@penweave/project/internal';
import { Builder } from './builder.ts';
import type { Attempt } from './builder.ts';
import { buildOrder, requireMembers } from './references/build-order.ts';
import type { BuildOrder, Member } from './references/build-order.ts';
import { combine } from './references/combine.ts';
import type { Summary } from './references/combine.ts';
import type { BuildOptions, BuildResult } from './result.ts';
import { writeReceipt } from './state/write-receipt.ts';
import { Stopwatch } from './stopwatch.ts';

/** Builds a project and those that it refers to, in order, as often as it is asked to. */
export class Coordinator {
  readonly #options: BuildOptions;
  readonly #builders = new Map<string, Builder>();
  #order: BuildOrder | undefined;
  #settingsFiles: string[] = [];
  #wasInOrder = false;

  constructor(options: BuildOptions) {
    this.#options = options;
  }

  /** The settings of the last build that got as far as reading them. */
  get projects(): Project[] {
    return this.#order ? [this.#order.main, ...this.#order.members.map((m) => m.project)] : [];
  }

  /** The files that the last build looked at. */
  get files(): string[] {
    return [...this.#settingsFiles, ...[...this.#builders.values()].flatMap((b) => [...b.files])];
  }

  /**
   * @param isLast Lets each compiler go as soon as its work is done.
   * @returns `isRepeat` if nothing has changed since the last build.
   */
  async attempt(isLast = false): Promise<{ result: BuildResult; isRepeat: boolean }> {
    const stopwatch = new Stopwatch(this.#options.onEvent);
    const startedAt = Date.now();
    const seen: Observations = { probes: new Map(), trees: new Set() };
    const done = new Map<Member, Attempt>();
    const before = this.#wasInOrder ? this.#order?.members.map(({ id }) => id).join() : undefined;
    const faults: Summary[] = [];
    try {
      stopwatch.begin('config');
      const isAlone = this.#options.inspect !== undefined;
      const order = (this.#order = observing(seen, () => buildOrder(this.#options, isAlone)));
      requireMembers(order);
      await this.#dropAllBut(order.members);
      for (const member of order.members) {
        const required = order.members.filter((other) => member.requires.includes(other));
        if (required.some((other) => isInTheWay(other, done.get(other)))) continue;
        const referencedTypes = required.flatMap((other) => handedOn(done.get(other)!));
        const turn = { stopwatch, startedAt, seen, referencedTypes, isLast };
        done.set(member, await this.#builderOf(member).attempt(member, turn));
      }
      this.#leaveReceipt(order, [...done.values()]);
    } catch (error) {
      const problems = locateProblems(problemsOf(error));
      const state = { problems, units: new Map(), files: new Map() };
      faults.push({ state, rebuilt: [], written: [], removed: [] });
    }
    this.#settingsFiles = [...seen.probes.keys()].filter((path) => /config.*\.json$/.test(path));
    this.#wasInOrder = faults.length === 0;
    const isRepeat =
      this.#wasInOrder &&
      before === this.#order!.members.map(({ id }) => id).join() &&
      [...done.values()].every((attempt) => attempt.isRepeat);
    return { result: combine([...done.values(), ...faults], stopwatch.finish()), isRepeat };
  }

  close(): Promise<void> {
    return this.#dropAllBut([]);
  }

  #builderOf({ id }: Member): Builder {
    if (!this.#builders.has(id)) this.#builders.set(id, new Builder(this.#options));
    return this.#builders.get(id)!;
  }

  async #dropAllBut(members: readonly Member[]): Promise<void> {
    for (const [id, builder] of this.#builders) {
      if (members.some((member) => member.id === id)) continue;
      this.#builders.delete(id);
      await builder.close();
    }
  }

  #leaveReceipt({ main, members }: BuildOrder, attempts: readonly Attempt[]): void {
    const { receipt } = this.#options;
    if (!receipt || attempts.filter(({ stamps }) => stamps).length < members.length) return;
    const stamps = attempts.flatMap((attempt) => attempt.stamps!);
    writeReceipt(main.root, {
      key: receipt.key,
      stamps,
      note: receipt.note(combine(attempts, {})),
    });
  }
}

/** Whether a project has left nothing sound for those that refer to it. */
function isInTheWay({ project }: Member, attempt: Attempt | undefined): boolean {
  return !attempt || (attempt.state.problems.some(isError) && !project.config.proceedOnError);
}

/** The declarations of a project that a compiler would not find on disk. */
function handedOn({ state: { units, introduced } }: Attempt): SourceText[] {
  const declared = [...units.values()].flatMap(({ declarations }) => declarations ?? []);
  return declared.length > 0 && introduced ? [...declared, introduced] : declared;
}
