import type { SourceText } from '@penweave/problems';
import type { ProblemsProvider } from '@penweave/project';
import type { Project, TrackedFiles } from '@penweave/project/internal';
import type { Provider } from '@penweave/registry';
import type { SessionKeeper } from '../compiler/session.ts';
import type { Trial } from '../compiler/trials.ts';
import type { Plan } from '../plan/plan.ts';
import type { ChosenProcessor } from '../processors/choose.ts';
import type { BuildOptions } from '../result.ts';
import type { State } from '../state/state.ts';
import type { Ledger, Store } from '../state/store.ts';
import type { Stopwatch } from '../stopwatch.ts';

/** What the phases are given, once the scan has shown that there is work to do. */
export interface BuildRequest extends Pick<State, 'settingsKey' | 'planKey'>, Trial {
  project: Project;
  plan: Plan;
  /** Read every input through this, or the next build will not notice a change to it. */
  files: TrackedFiles;
  /** The last good build, if it had these settings. */
  previous: State | undefined;
  /** Absent if nothing may be written. */
  store: Store | undefined;
  ledger: Ledger;
  /** The declarations of referenced projects that are not on disk where TypeScript looks. */
  referencedTypes: SourceText[];
  providers: Provider<ProblemsProvider>[];
  processors: ChosenProcessor[];
  sessions: SessionKeeper;
  /** Decoded files, kept from build to build. */
  texts: Map<string, { key: string; text: string }>;
  stopwatch: Stopwatch;
  onEvent: BuildOptions['onEvent'];
  inspect: BuildOptions['inspect'];
}
