import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { locateProblems } from '@penweave/problems';
import type { SourceText } from '@penweave/problems';
import { isError, problemsOf } from '@penweave/problems/internal';
import type { ProblemsProvider } from '@penweave/project';
import {
  hashOfData,
  observing,
  settingsKey,
  toolOf,
  TrackedFiles,
} from '@penweave/project/internal';
import type { Observations, Project } from '@penweave/project/internal';
import { findProviders } from '@penweave/registry';
import { chooseCompilers } from './compiler/choose.ts';
import { SessionKeeper } from './compiler/session.ts';
import { tryCompilers } from './compiler/trials.ts';
import type { BuildRequest } from './context/request.ts';
import { areLinksInPlace } from './output/links.ts';
import { ownFile } from './own-file.ts';
import type * as Phases from './phases/index.ts';
import { checkWritable } from './plan/check-writable.ts';
import { makePlan } from './plan/make-plan.ts';
import { planKey } from './plan/plan.ts';
import type { Plan } from './plan/plan.ts';
import { chooseProcessors } from './processors/choose.ts';
import { withGeneratedFolder } from './processors/generated-folder.ts';
import type { Member } from './references/build-order.ts';
import type { Summary } from './references/combine.ts';
import type { BuildOptions } from './result.ts';
import { lock } from './state/lock.ts';
import type { Receipt } from './state/receipt.ts';
import type { State } from './state/state.ts';
import { Store } from './state/store.ts';
import { stampsOf } from './state/write-receipt.ts';
import type { BuildInputs } from './state/write-receipt.ts';
import type { Stopwatch } from './stopwatch.ts';

/** What a project is given when its turn comes. */
interface Turn {
  stopwatch: Stopwatch;
  startedAt: number;
  /** What the reading of the settings looked at. */
  seen: Observations;
  referencedTypes: SourceText[];
  /** Lets the compiler go as soon as its work is done. */
  isLast: boolean;
}

export interface Attempt extends Summary {
  /** Whether nothing has changed since this builder's last build. */
  isRepeat: boolean;
  /** Its share of a receipt, if one is wanted and can be given. */
  stamps?: Receipt['stamps'];
}

/**
 * Builds one project as often as it is asked to. All that this module imports is on the way of a
 * build with nothing to do, so the phases load only once something has changed.
 */
export class Builder {
  readonly #options: BuildOptions;
  readonly #sessions = { chosen: new SessionKeeper(), own: new SessionKeeper() };
  readonly #texts: BuildRequest['texts'] = new Map();
  /** The last build that ran its phases, whether it failed or not. */
  #last: State | undefined;
  /** With no writing, this stands in for the state on disk. */
  #lastGood: State | undefined;

  constructor(options: BuildOptions) {
    this.#options = options;
  }

  /** The files that the last build looked at. */
  get files(): Iterable<string> {
    return this.#last?.files.keys() ?? [];
  }

  async attempt({ project, isCheckedOnly }: Member, turn: Turn): Promise<Attempt> {
    const { onEvent, receipt, write: mayWrite = true } = this.#options;
    const write = mayWrite && !isCheckedOnly;
    const before = this.#last;
    const { probes, trees } = turn.seen;
    const seen = { probes: new Map(probes), trees: new Set(trees), kept: [] };
    let unlock: (() => void) | undefined;
    try {
      if (write) unlock = await lock(project.root, () => onEvent?.({ type: 'waiting' }));
      turn.stopwatch.begin('scan');
      const done = await this.#run(project, write, turn, seen);
      if (turn.isLast) await this.close();
      const { files, isReusable } = done.state;
      const inputs = { ...seen, project, files, startedAt: turn.startedAt };
      const stamps = mayWrite && receipt && isReusable ? await stampsOf(inputs) : undefined;
      return { ...done, stamps, isRepeat: done.state === before };
    } catch (error) {
      const problems = locateProblems(problemsOf(error));
      this.#last &&= { ...this.#last, planKey: '' };
      const state = { problems, units: new Map(), files: new Map() };
      return { ...NOTHING_DONE, state, isRepeat: false };
    } finally {
      unlock?.();
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#sessions.chosen.close(), this.#sessions.own.close()]);
  }

  async #run(
    loaded: Project,
    write: boolean,
    { stopwatch, referencedTypes }: Turn,
    seen: Observations & Pick<BuildInputs, 'kept'>,
  ): Promise<Phases.Outcome> {
    const processors = observing(seen, () => chooseProcessors(loaded));
    const project = processors.length > 0 ? withGeneratedFolder(loaded) : loaded;
    const { incremental = true } = this.#options;
    const store = write ? Store.of(project) : undefined;
    const stored = store ? store.readState() : this.#lastGood;
    const ledger = store?.readLedger(stored) ?? new Map<string, string>();
    const scan = (): Plan => observing(seen, () => makePlan(project, (path) => ledger.has(path)));
    const plan = scan();
    seen.kept.push(
      ...(store?.paths ?? []),
      ...Array.from(plan.links.keys(), (path) => dirname(path)),
    );
    if (write) checkWritable(project, plan);

    const compilers = observing(seen, () => chooseCompilers(project));
    const providers = findProviders<ProblemsProvider>('problems', {
      root: project.providersRoot ?? project.root,
    });
    const keys = {
      settingsKey: observing(seen, () =>
        settingsKey(project, [
          toolOf('@penweave/build', import.meta.url),
          ...compilers,
          ...providers,
          ...processors,
        ]),
      ),
      planKey: hashOfData([planKey(plan), referencedTypes]),
    };
    const files = new TrackedFiles((this.#last ?? stored)?.files ?? new Map());
    const previous =
      incremental && stored?.isReusable && stored.settingsKey === keys.settingsKey
        ? stored
        : undefined;
    const isCurrent = (state: State | undefined): state is State =>
      state?.settingsKey === keys.settingsKey &&
      state.planKey === keys.planKey &&
      state.ledgerKey === hashOfData([...ledger]) &&
      files.areAsIn(state.files) &&
      (!write || state.problems.some(isError) || areLinksInPlace(plan.links));

    const current = [this.#last, previous].find(isCurrent);
    if (current) {
      // A file may have been touched and not changed. A receipt must have its new stamp.
      for (const path of current.files.keys()) current.files.set(path, files.seen.get(path)!);
      return { ...NOTHING_DONE, state: (this.#last = current) };
    }

    const { runPhases }: typeof Phases = createRequire(import.meta.url)(
      ownFile('dist/phases/index.js'),
    );
    // The phases add to a plan, so a second trial needs a new one.
    const plans = [plan];
    const outcome = await tryCompilers(project, compilers, previous, (trial) =>
      runPhases({
        ...keys,
        ...trial,
        project,
        plan: plans.pop() ?? scan(),
        // Looking for a change must not make the files of the past part of this build.
        files: new TrackedFiles(new Map([...((this.#last ?? stored)?.files ?? []), ...files.seen])),
        previous: previous?.isByOwnTypeScript === trial.compiler?.isOwn ? previous : undefined,
        store,
        ledger,
        referencedTypes,
        providers,
        processors,
        sessions: this.#sessions[trial.compiler?.isOwn ? 'own' : 'chosen'],
        texts: this.#texts,
        stopwatch,
        onEvent: this.#options.onEvent,
        inspect: this.#options.inspect,
      }),
    );
    this.#last = outcome.state;
    if (outcome.state.isReusable) this.#lastGood = outcome.state;
    return outcome;
  }
}

const NOTHING_DONE = { rebuilt: [], written: [], removed: [] };
