import { accessFinder } from '@penweave/build/internal';
import type { Problem } from '@penweave/problems';
import { docCommentFinder, SyntaxTree, taskFinder } from '@penweave/problems/internal/syntax';
import type { Match, WeaveResult } from '@penweave/weaver';
import { settle, suppressionsIn } from './findings.ts';
import type { Finding } from './findings.ts';
import type { Program } from './program.ts';

/** What applies in one file. */
export interface Woven extends Pick<WeaveResult, 'dependencies'> {
  /** The text that the matches refer to. */
  text: string;
  matches: Match[];
  findings: Finding[];
}

/** The JSDoc tags that the config lists, or that a pattern selects by. */
function ownTags({ scan, patterns }: Program): string[] {
  const names = patterns.flatMap((pattern) => pattern.names);
  return [
    ...(scan.project.config.docTags ?? []).map((tag) => tag.replace(/^@/, '')),
    ...names.flatMap(({ kind, text }) => (kind === 'annotation' ? text : [])),
  ];
}

/** The matches and problems of each file of a program, kept until a change may have altered them. */
export class Results {
  /** The files that have yet to be examined, or examined again. */
  readonly stale: Set<string>;
  /** Whether no file has a result from other aspects than those that stand now, or none at all. */
  isOfTheseAspects = false;
  readonly #program: Program;
  readonly #woven = new Map<string, Woven>();
  readonly #warnings = new Map<string, Finding[]>();
  readonly #finders: ReturnType<typeof accessFinder>[];
  /** The files behind the aspects that the latest results come from. */
  #aspectInputs: readonly string[] = [];

  /** @throws BuildError if an access rule is wrong. */
  constructor(program: Program) {
    const { project, files } = program.scan;
    const { warnings } = project;
    this.#program = program;
    this.stale = new Set(files.keys());
    this.#finders = [
      accessFinder(project, program.host.resolve),
      ...(warnings.severities.tasks === 'ignore' ? [] : [taskFinder(warnings)]),
    ];
  }

  /** Takes note that a file's text is now another. */
  invalidate(changed: string): void {
    const { files, aspectFiles } = this.#program.scan;
    if (aspectFiles.includes(changed) || this.#aspectInputs.includes(changed)) {
      this.isOfTheseAspects = false;
      for (const path of files.keys()) this.stale.add(path);
    }
    if (files.has(changed)) this.stale.add(changed);
    for (const [path, { dependencies }] of this.#woven) {
      if (dependencies === 'program' || dependencies.includes(changed)) this.stale.add(path);
    }
  }

  examine(path: string): void {
    const program = this.#program;
    this.stale.delete(path);
    this.#aspectInputs = program.weaver.aspectDependencies;
    const text = program.texts.read(path);
    const isSource = text !== undefined && program.scan.files.get(path) === 'source';
    const warnings = isSource ? this.#warningsIn(path, text) : [];
    this.#warnings.set(path, settle(program, [...program.texts.faultsOf(path), ...warnings], path));
    // A pointcut is broken for most of the time that it is typed, so the last matches stay.
    if (program.error) return;
    if (text !== undefined && program.weaver.mayAffect(path))
      this.#woven.set(path, this.#weave(path, text));
    else this.#woven.delete(path);
  }

  wovenAt(path: string): Woven | undefined {
    return this.#woven.get(path);
  }

  findingsIn(path: string): Finding[] {
    return [...(this.#woven.get(path)?.findings ?? []), ...(this.#warnings.get(path) ?? [])];
  }

  *matches(): Generator<Match> {
    for (const { matches } of this.#woven.values()) yield* matches;
  }

  #warningsIn(path: string, text: string): Problem[] {
    let tree: SyntaxTree | undefined;
    const parse = (): SyntaxTree => (tree ??= new SyntaxTree({ path, text }));
    const { warnings } = this.#program.scan.project;
    const docFinder = docCommentFinder(warnings, () => ownTags(this.#program));
    return [
      ...(suppressionsIn(this.#program, path).problems ?? []),
      ...[...this.#finders, docFinder].flatMap((find) => find({ path, text }, parse)),
    ];
  }

  #weave(path: string, text: string): Woven {
    const program = this.#program;
    const format = program.host.format(path);
    const input = { path, text, format, importSpecifier: () => '', sourceMap: false };
    try {
      const { matches, problems, dependencies, original = text } = program.weaver.weave(input);
      // Packages ship files that are not meant to run, and a user can mend none of them.
      const isInstalled = /[\\/]node_modules[\\/]/.test(path);
      const findings = isInstalled ? [] : settle(program, problems, path);
      return {
        text: original,
        matches,
        findings: findings.map((finding) => ({ ...finding, text: original })),
        dependencies,
      };
    } catch (error) {
      const message = `The advice in this file is not known: ${Object(error).message}`;
      const problem: Problem = { id: 'provider-failed', severity: 'error', message };
      const findings = settle(program, [problem], path);
      return { text, matches: [], findings, dependencies: 'program' };
    }
  }
}
