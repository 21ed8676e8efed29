import type { Problem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import { createHost, OnDemandOracle, openWeaver } from '@penweave/project/internal';
import type { CheckerProcess, ProjectHost } from '@penweave/project/internal';
import type { FileOutline, Inspector, Weaver, WrittenPattern } from '@penweave/weaver';
import type { Documents } from '../documents/documents.ts';
import type { Scan } from './scan.ts';
import { Texts } from './texts.ts';

/** A project's files as they stand, and a weaver for them. */
export class Program {
  readonly scan: Scan;
  readonly texts: Texts;
  readonly host: ProjectHost;
  readonly #checker: CheckerProcess | undefined;
  readonly #outlines = new Map<string, FileOutline>();
  /** What rests on the texts. A weaver keeps what it has read, so any change ends it. */
  #current:
    | { weaver: Weaver; inspector?: Inspector; patterns?: { files: number; all: WrittenPattern[] } }
    | undefined;

  constructor(scan: Scan, documents: Documents, checker: CheckerProcess | undefined) {
    this.scan = scan;
    this.texts = new Texts(scan.project, documents);
    this.host = createHost(scan.project, (path) => this.texts.read(path));
    this.#checker = checker;
  }

  get weaver(): Weaver {
    return (this.#current ??= { weaver: this.#openWeaver() }).weaver;
  }

  get inspector(): Inspector {
    const { weaver } = this;
    return (this.#current!.inspector ??= weaver.inspect());
  }

  /** With an error in an aspect, the weaver matches nothing at all. */
  get error(): Problem | undefined {
    return this.weaver.problems.find(isError);
  }

  /** Those of the aspects, and of each other file that has been read. */
  get patterns(): WrittenPattern[] {
    const { inspector } = this;
    const paths = [...new Set([...this.scan.aspectFiles, ...this.texts.withPatterns])];
    const current = this.#current!;
    if (current.patterns?.files !== paths.length)
      current.patterns = { files: paths.length, all: inspector.patterns(paths) };
    return current.patterns.all;
  }

  /** The files whose declarations a pattern is likely to name. */
  get ownFiles(): string[] {
    return [...this.scan.programFiles, ...this.scan.declarationFiles];
  }

  outline(path: string): FileOutline {
    const outline =
      this.#outlines.get(path) ?? this.inspector.outline(path, this.texts.read(path) ?? '');
    this.#outlines.set(path, outline);
    return outline;
  }

  /** The outline of a file, if it has been worked out since its last change. */
  knownOutline(path: string): FileOutline | undefined {
    return this.#outlines.get(path);
  }

  /** Looks at a file again, and says whether its text is now another. */
  refresh(path: string): boolean {
    if (!this.texts.refresh(path)) return false;
    this.#outlines.delete(path);
    this.#current = undefined;
    return true;
  }

  #openWeaver(): Weaver {
    const { project, aspectFiles, programFiles, declarationFiles, files } = this.scan;
    const { host } = this;
    const survey = { ...this.scan, isOwn: (path: string) => files.has(path) };
    const types = this.#checker && new OnDemandOracle(survey, host, this.#checker);
    const weaver = openWeaver(project, {
      host,
      aspectFiles,
      programFiles,
      declarationFiles,
      types,
    });
    const members = weaver.aspects.flatMap((aspect) => aspect.members);
    if (types)
      types.hasIntroductions = members.some(({ kind }) => /^introduce|Parents$/.test(kind));
    return weaver;
  }
}
