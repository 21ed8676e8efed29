import type { SourceText } from '@penweave/problems';
import { decodeLoosely } from '@penweave/problems/internal';
import {
  checkLimits,
  checkSize,
  createHost,
  decode,
  encodingOf,
  installMarks,
  Manifests,
  statOf,
} from '@penweave/project/internal';
import type { Project, ProjectHost } from '@penweave/project/internal';
import type { Plan } from '../plan/plan.ts';
import type { Unit } from '../plan/unit.ts';
import type { BuildEvent } from '../result.ts';
import type { State } from '../state/state.ts';
import type { BuildRequest } from './request.ts';

/** What every phase reads: the request, the files, and the last good build. No phase changes it. */
export class BuildContext {
  readonly request: BuildRequest;
  readonly project: Project;
  readonly plan: Plan;
  readonly host: ProjectHost;
  readonly manifests: Manifests = new Manifests();
  readonly startedAt: number = Date.now();
  /** The last good build, unless so much has changed that all must be redone. */
  readonly previous: State | undefined;

  constructor(request: BuildRequest) {
    const { project, plan, files, previous } = request;
    this.request = request;
    this.project = project;
    this.plan = plan;
    this.host = createHost(project, (path) => this.text(path));
    const { environment = [], compilerInputs = [] } = previous ?? {};
    const isSame = (path: string): boolean => files.hash(path) === previous?.files.get(path)?.[0];
    this.previous = [...environment, ...compilerInputs].every(isSame) ? previous : undefined;
  }

  get units(): Unit[] {
    return [...this.plan.units.values()];
  }

  /** The project's own code and declarations. */
  get sources(): string[] {
    return this.units
      .filter(({ origin, role }) => origin === 'source' && role !== 'resource')
      .map(({ path }) => path);
  }

  /** The files on which any result may rest. */
  get environment(): string[] {
    const { root, settingsFiles } = this.project;
    const now = [...installMarks(root), ...settingsFiles, ...this.host.manifestsConsulted()];
    return [...new Set([...(this.previous?.environment ?? []), ...now])];
  }

  /** Whether a file differs from what the last good build read or wrote. */
  hasChanged(path: string): boolean {
    return this.request.files.hash(path) !== this.previous?.files.get(path)?.[0];
  }

  /**
   * A file's text, or `undefined` if there is no such file.
   *
   * @throws BuildError if it does not decode, or is past the limits.
   */
  text(path: string): string | undefined {
    const { files, texts, project } = this.request;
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
    const { files, texts, project } = this.request;
    const kept = texts.get(path);
    if (kept?.key.endsWith(` ${files.hash(path)}`)) return kept.text;
    const bytes = files.read(path);
    return bytes && decodeLoosely(bytes, encodingOf(project, path));
  }

  sourceTexts(paths: Iterable<string>): SourceText[] {
    return Array.from(paths, (path) => ({ path, text: this.text(path) ?? '' }));
  }

  announce(
    action: Extract<BuildEvent, { type: 'file' }>['action'],
    paths: readonly string[],
  ): void {
    for (const [index, path] of paths.entries()) {
      this.request.onEvent?.({ type: 'file', action, path, index: index + 1, total: paths.length });
    }
  }
}
