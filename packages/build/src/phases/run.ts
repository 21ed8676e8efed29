import type { Problem, SourceMap, WeaveEdit, Weaver } from '@penweave/weaver';
import type { CompileOutput, CompilerSession, SourceText } from '../compiler/contract.ts';
import { decode, decodeLoosely } from '../files/decode.ts';
import { checkLimits, checkSize } from '../files/limits.ts';
import { statOf } from '../files/paths.ts';
import type { Output } from '../output/write-output.ts';
import type { Unit } from '../plan/unit.ts';
import type { LocatedProblem } from '../problems/locate.ts';
import type { Processing } from '../processors/job.ts';
import { createHost } from '../project/host.ts';
import type { ProjectHost } from '../project/host.ts';
import { encodingOf } from '../project/load.ts';
import type { BuildEvent } from '../result.ts';
import { installMarks } from '../state/keys.ts';
import type { State, UnitRecord } from '../state/state.ts';
import type { Start } from './start.ts';

/** The text of a unit after weaving. */
export interface Woven {
  code: string;
  /** Whether `code` differs from the file. */
  changed: boolean;
  /** Only a script has one. A compiler's map is led back by the edits. */
  map?: SourceMap;
  edits?: WeaveEdit[];
  /** If an earlier weave was taken out, the text before that, to which `map` and `edits` lead. */
  original?: string;
}

/** One pass through the phases: what each of them leaves for the later ones. */
export class Run {
  readonly start: Start;
  readonly startedAt: number = Date.now();
  readonly host: ProjectHost;
  /** The last good build, unless so much has changed that all must be redone. */
  previous: State | undefined;
  /** One for each unit, from the `scan` phase on. */
  readonly records: Map<string, UnitRecord> = new Map();
  /** Problems that belong to no unit. Every run finds these anew. */
  readonly problems: Problem[] = [];
  /** False once there is a problem that only another full build would find again. */
  isReusable = true;

  /** Units that are new or edited, units that are new, and files that are units no longer. */
  readonly changed: Set<string> = new Set();
  readonly added: Set<string> = new Set();
  readonly removed: Set<string> = new Set();

  /** From `process`: the texts of the files that processors have made. */
  readonly generated: Map<string, string> = new Map();
  processing: Processing | undefined;

  /** From `read aspects`. There is no weaver if there is no aspect and nothing to unweave. */
  session: CompilerSession | undefined;
  weaver: Weaver | undefined;
  aspectsKey = '';
  augmentations: SourceText | undefined;

  /** From `check`: the sources that a change may have affected, and the work still going on. */
  stale: Set<string> = new Set();
  /** The sources whose declarations had to be made to find that out. */
  readonly declared: Set<string> = new Set();
  compilerInputs: string[] = [];
  checking: Promise<unknown> = Promise.resolve();
  /** Whether the compiler and every provider have had their say. */
  isChecked = false;

  /** The files about which the weaver has asked the checker. */
  readonly askedTypes: Set<string> = new Set();
  /** From `weave`: the units whose JavaScript must be made again. */
  readonly woven: Map<string, Woven> = new Map();
  /** What the compiler makes of each of those that it was offered early. */
  readonly early: Map<string, Promise<CompileOutput | undefined>> = new Map();
  /** The new contents of files in the output. */
  readonly outputs: Map<string, Output> = new Map();
  /** From `report`: every problem, as the user sees it. */
  settled: LocatedProblem[] = [];
  written: string[] = [];
  deleted: string[] = [];

  constructor(start: Start) {
    this.start = start;
    this.host = createHost(start.project, (path) => this.text(path));
    this.previous = start.previous;
    const { environment = [], compilerInputs = [] } = start.previous ?? {};
    if ([...environment, ...compilerInputs].some((path) => this.hasChanged(path))) {
      this.previous = undefined;
    }
  }

  get units(): Unit[] {
    return [...this.start.plan.units.values()];
  }

  /** The project's own code and declarations. */
  get sources(): string[] {
    return this.units
      .filter(({ origin, role }) => origin === 'source' && role !== 'resource')
      .map(({ path }) => path);
  }

  /** The files on which any result may rest. */
  get environment(): string[] {
    const { root, settingsFiles } = this.start.project;
    const now = [...installMarks(root), ...settingsFiles, ...this.host.manifestsConsulted()];
    return [...new Set([...(this.previous?.environment ?? []), ...now])];
  }

  /** Whether a file differs from what the last good build read or wrote. */
  hasChanged(path: string): boolean {
    return this.start.files.hash(path) !== this.previous?.files.get(path)?.[0];
  }

  /**
   * A file's text, or `undefined` if there is no such file.
   *
   * @throws BuildError if it does not decode, or is past the limits.
   */
  text(path: string): string | undefined {
    const { files, texts, project } = this.start;
    const encoding = encodingOf(project, path);
    const kept = texts.get(path);
    if (kept && kept.key === `${encoding} ${files.hash(path)}`) return kept.text;
    checkSize(path, statOf(path)?.size ?? 0);
    const bytes = files.read(path);
    if (!bytes) return undefined;
    const text = decode(bytes, path, encoding);
    // The last good build has measured an unchanged file.
    if (!this.previous?.units.get(path)?.weave || this.hasChanged(path)) checkLimits(path, text);
    texts.set(path, { key: `${encoding} ${files.hash(path)}`, text });
    return text;
  }

  /** The text that a problem's span refers to, even in a file that has been refused. */
  textForDisplay(path: string): string | undefined {
    const { files, texts, project } = this.start;
    if (path === this.augmentations?.path) return this.augmentations.text;
    const kept = texts.get(path);
    if (kept?.key.endsWith(` ${files.hash(path)}`)) return kept.text;
    const bytes = files.read(path);
    return bytes && decodeLoosely(bytes, encodingOf(project, path));
  }

  /** Lets work go on while later phases run. Its failure is met by whoever waits for `checking`. */
  inBackground(work: Promise<unknown>): void {
    this.checking = Promise.all([this.checking, work]);
    this.checking.catch(() => {});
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
        this.problems.push(problem);
        this.isReusable = false;
      }
    }
  }

  announce(
    action: Extract<BuildEvent, { type: 'file' }>['action'],
    paths: readonly string[],
  ): void {
    for (const [index, path] of paths.entries()) {
      this.start.onEvent?.({ type: 'file', action, path, index: index + 1, total: paths.length });
    }
  }
}
