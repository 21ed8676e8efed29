import { type MemberDefinition, type Rule, titleOf } from '../aspects/definition.ts';
import { fillMessage } from '../aspects/message.ts';
import type { Match } from '../contract.ts';
import { lint, type LintSettings, type Problem, type Span } from '../problem.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';

/** A join point or a type, as reports and messages show it. */
export interface Subject {
  anchor: Node;
  kind: string;
  signature: string;
  name: string;
  declaringType: string;
  /** The qualified name of the type whose code holds it. */
  within(): string;
}

interface Group {
  problem: Parameters<typeof lint>[1];
  count: number;
}

/** Collects the matches and problems of one file. */
export class Report {
  readonly matches: Match[] = [];
  readonly #module: SourceModule;
  readonly #settings: LintSettings | undefined;
  readonly #problems: Problem[] = [];
  /** Lint comes once for each member and cause, however many places share it. */
  readonly #groups = new Map<string, Group>();

  constructor(module: SourceModule, settings: LintSettings | undefined) {
    this.#module = module;
    this.#settings = settings;
  }

  get problems(): Problem[] {
    const grouped = [...this.#groups.values()].flatMap(({ problem, count }) => {
      const others = count > 1 ? [`The same goes for ${count - 1} more in this file.`] : [];
      return lint(this.#settings, { ...problem, notes: [...(problem.notes ?? []), ...others] });
    });
    return [...this.#problems, ...grouped].toSorted(
      (a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0),
    );
  }

  spanOf(anchor: Node): Span {
    // A function or a class with no name to point at is shown by its head.
    const hasBody = isFunction(anchor) || isClass(anchor) || anchor.type === 'CatchClause';
    return this.#module.spanOf({
      start: anchor.start,
      end: hasBody ? anchor.body!.start : anchor.end,
    });
  }

  match(member: MemberDefinition, subject: Subject, conditional = false, skipped?: string): void {
    const { line, column } = this.#module.position(subject.anchor.start);
    const match: Match = {
      aspect: member.aspect.qualifiedName,
      member: member.key,
      kind: member.kind,
      joinPoint: printed(subject),
      span: this.spanOf(subject.anchor),
      line,
      column,
      conditional,
    };
    if (skipped !== undefined) match.skipped = skipped;
    this.matches.push(match);
  }

  skip(member: MemberDefinition, subject: Subject, reason: string): void {
    this.match(member, subject, false, reason);
    this.lint(`${titleOf(member)} ${reason}`, {
      id: 'cannot-weave',
      message: `${titleOf(member)} cannot be woven at ${printed(subject)}`,
      span: this.spanOf(subject.anchor),
      notes: [
        `It is left as it is: ${reason}.`,
        'Narrow the pointcut, or mark the code with /** @noweave */.',
      ],
    });
  }

  undecided(member: MemberDefinition, subject: Subject, hasChecker: boolean): void {
    const unknown = hasChecker ? 'the checker does not know' : 'syntax and imports do not show';
    const fix = this.#module.isTypeScript
      ? `Write the type here${hasChecker ? '' : ', weave with the type checker'}, or test`
      : 'Narrow the pointcut, or test';
    this.#doubt(member, subject, 'undecided', [
      `The pattern needs a type that ${unknown}, so this is taken as no match.`,
      `${fix} the value at run time with target(Type).`,
    ]);
  }

  guessed(member: MemberDefinition, subject: Subject): void {
    this.#doubt(member, subject, 'guessed', [
      'The declared types are not known, so the match goes by the values: their number or class.',
      'Write the type here, or weave with the type checker.',
    ]);
  }

  #doubt(member: MemberDefinition, subject: Subject, cause: string, notes: string[]): void {
    this.lint(`${titleOf(member)} ${cause}`, {
      id: 'undecided-type',
      message: `cannot tell whether ${titleOf(member)} matches ${printed(subject)}`,
      span: this.spanOf(subject.anchor),
      notes,
    });
  }

  lint(key: string, problem: Group['problem']): void {
    const group = this.#groups.get(key) ?? { problem, count: 0 };
    this.#groups.set(key, { ...group, count: group.count + 1 });
  }

  error(id: string, message: string, anchor: Node, ...notes: string[]): void {
    this.#problems.push({ id, severity: 'error', message, span: this.spanOf(anchor), notes });
  }

  breach(rule: Rule, subject: Subject): void {
    this.match(rule, subject);
    const { file } = rule.module.identity;
    const { line } = rule.module.position(rule.span.start);
    const message = fillMessage(rule.message, {
      joinpoint: printed(subject),
      'joinpoint.kind': subject.kind,
      'joinpoint.signature': subject.signature,
      'joinpoint.signature.declaringType': subject.declaringType,
      'joinpoint.signature.name': subject.name,
      'joinpoint.sourcelocation.sourcefile': this.#module.identity.file,
      'joinpoint.sourcelocation.line': this.#module.position(subject.anchor.start).line,
      'advice.aspecttype': rule.aspect.qualifiedName,
      'advice.sourcelocation.sourcefile': file,
      'advice.sourcelocation.line': line,
    });
    const isError = rule.kind === 'declareError';
    this.#problems.push({
      id: isError ? 'declared-error' : 'declared-warning',
      severity: isError ? 'error' : 'warning',
      message,
      span: this.spanOf(subject.anchor),
      notes: [`${titleOf(rule)} (${file}:${line}) matches ${printed(subject)}.`],
    });
  }
}

export function printed({ kind, signature }: Subject): string {
  return `${kind}(${signature})`;
}
