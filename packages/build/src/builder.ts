import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { locateProblems } from '@penweave/problems';
import { failConfig, isError, problemsOf } from '@penweave/problems/internal';
import type { ProblemsProvider } from '@penweave/project';
import {
  hashOfData,
  loadProject,
  observing,
  settingsKey,
  toolOf,
  TrackedFiles,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { findProviders } from '@penweave/registry';
import { chooseCompiler } from './compiler/choose.ts';
import { SessionKeeper } from './compiler/session.ts';
import type { BuildRequest } from './context/request.ts';
import { areLinksInPlace } from './output/links.ts';
import { ownFile } from './own-file.ts';
import type * as Phases from './phases/index.ts';
import { checkWritable } from './plan/check-writable.ts';
import { makePlan } from './plan/make-plan.ts';
import { planKey } from './plan/plan.ts';
import { chooseProcessors } from './processors/choose.ts';
import { withGeneratedFolder } from './processors/generated-folder.ts';
import type { BuildOptions, BuildResult } from './result.ts';
import { lock } from './state/lock.ts';
import type { State } from './state/state.ts';
import { Store } from './state/store.ts';
import { writeReceipt } from './state/write-receipt.ts';
import type { BuildInputs } from './state/write-receipt.ts';
import { Stopwatch } from './stopwatch.ts';

/**
 * Builds one project as often as it is asked to. All that this module imports is on the way of a
 * build with nothing to do, so the phases load only once something has changed.
 */
export class Builder {
  /** The settings of the last build that got as far as reading them. */
  project: Project | undefined;
  readonly #options: BuildOptions;
  readonly #sessions = new SessionKeeper();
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

  /**
   * @param isLast Lets the compiler go as soon as its work is done.
   * @returns `isRepeat` if nothing has changed since this builder's last build.
   */
  async attempt(isLast = false): Promise<{ result: BuildResult; isRepeat: boolean }> {
    const { write = true, onEvent, receipt } = this.#options;
    const stopwatch = new Stopwatch(onEvent);
    const before = this.#last;
    let unlock: (() => void) | undefined;
    let outcome: Summary;
    const seen = { probes: new Map(), trees: new Set<string>(), startedAt: Date.now(), kept: [] };
    try {
      stopwatch.begin('config');
      const project = (this.project = observing(seen, () => loadProject(this.#options)));
      requireInput(project);
      if (write) unlock = await lock(project.root, () => onEvent?.({ type: 'waiting' }));
      stopwatch.begin('scan');
      const done = await this.#run(project, stopwatch, seen);
      outcome = done;
      if (isLast) await this.close();
      if (write && receipt && done.state.isReusable) {
        const note = receipt.note(resultOf(done, {}));
        await writeReceipt({ ...seen, project, files: done.state.files }, receipt.key, note);
      }
    } catch (error) {
      const state = { problems: locateProblems(problemsOf(error)), units: new Map() };
      outcome = { ...NOTHING_DONE, state };
      this.#last &&= { ...this.#last, planKey: '' };
    } finally {
      unlock?.();
    }
    return { result: resultOf(outcome, stopwatch.finish()), isRepeat: outcome.state === before };
  }

  close(): Promise<void> {
    return this.#sessions.close();
  }

  async #run(
    loaded: Project,
    stopwatch: Stopwatch,
    seen: Omit<BuildInputs, 'project' | 'files'>,
  ): Promise<Phases.Outcome> {
    const processors = observing(seen, () => chooseProcessors(loaded));
    const project = processors.length > 0 ? withGeneratedFolder(loaded) : loaded;
    const { write = true, incremental = true } = this.#options;
    const store = write ? new Store(project) : undefined;
    const stored = store ? store.readState() : this.#lastGood;
    const ledger = store?.readLedger(stored) ?? new Map<string, string>();
    const plan = observing(seen, () => makePlan(project, (path) => ledger.has(path)));
    seen.kept.push(
      ...(store?.paths ?? []),
      ...Array.from(plan.links.keys(), (path) => dirname(path)),
    );
    if (write) checkWritable(project, plan);

    const compiler = chooseCompiler(project);
    const providers = findProviders<ProblemsProvider>('problems', { root: project.root });
    const keys = {
      settingsKey: observing(seen, () =>
        settingsKey(project, [
          toolOf('@penweave/build', import.meta.url),
          ...(compiler ? [compiler] : []),
          ...providers,
          ...processors,
        ]),
      ),
      planKey: planKey(plan),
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
    const outcome = await runPhases({
      ...keys,
      project,
      plan,
      // Looking for a change must not make the files of the past part of this build.
      files: new TrackedFiles(new Map([...((this.#last ?? stored)?.files ?? []), ...files.seen])),
      previous,
      store,
      ledger,
      compiler,
      providers,
      processors,
      sessions: this.#sessions,
      texts: this.#texts,
      stopwatch,
      onEvent: this.#options.onEvent,
      inspect: this.#options.inspect,
    });
    this.#last = outcome.state;
    if (outcome.state.isReusable) this.#lastGood = outcome.state;
    return outcome;
  }
}

type Summary = Omit<Phases.Outcome, 'state'> & { state: Pick<State, 'problems' | 'units'> };

const NOTHING_DONE = { rebuilt: [], written: [], removed: [] };

function requireInput({ sources, weaveDirectories, config }: Project): void {
  if (sources.length + weaveDirectories.length + (config.weaveDependencies?.length ?? 0) > 0)
    return;
  failConfig('There is nothing to build', [
    'Put the sources in src, name files or folders as arguments, or set "sources" or ' +
      '"weaveDirectories" in penweave.json.',
  ]);
}

function resultOf(
  { state, rebuilt, written, removed }: Summary,
  timings: BuildResult['timings'],
): BuildResult {
  const weaves = [...state.units.values()].flatMap(({ weave }) => weave ?? []);
  return {
    failed: state.problems.some(isError),
    updated: written.length + removed.length > 0,
    problems: state.problems,
    matches: weaves.flatMap(({ matches = [] }) => matches),
    joinPoints: weaves.reduce((sum, { joinPoints }) => sum + joinPoints, 0),
    rebuilt: [...rebuilt],
    written: [...written],
    removed: [...removed],
    timings,
  };
}
