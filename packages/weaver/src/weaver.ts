import type { Match, MemberKind, WeaveInput, WeaveResult } from './contract.ts';
import type { ExplainedJoinPoint, ExplainInput, PointcutQuery } from './explain/explanation.ts';
import type { Inspector } from './inspect/inspector.ts';
import type { Problem, Span } from './problem.ts';

/** An aspect as the weaver read it. */
export interface AspectSummary {
  /** Simple name, as exported. */
  name: string;
  /** With its module: `audit.aspect.Audit`. */
  qualifiedName: string;
  /** Where it is declared. */
  span: Span;
  /** False when a `requires` is not met, or config switches it off. */
  active: boolean;
  /** Its advice and declarations, in order. `pointcut` may be a type pattern. */
  members: { key: string; kind: MemberKind; pointcut?: string; span: Span }[];
}

/** Types for introduced members and declared parents, which the checker and editors need. */
export interface AugmentationOptions {
  /** The specifier by which the `.d.ts` file being written reaches a source or aspect file. */
  importSpecifier(path: string): string;
}

/** A weaver keeps the other files that it has read. Make a new one after any of them changes. */
export interface Weaver {
  /** In order of precedence. */
  readonly aspects: readonly AspectSummary[];
  /** Found while reading the aspects. With an error among them, do not use woven output. */
  readonly problems: readonly Problem[];
  /** Every file that was read to understand the aspects. A change to one calls for a new weaver. */
  readonly aspectDependencies: readonly string[];
  /**
   * False when the file's name alone rules out any match, so that it need not be read. Only `weave`
   * can take an earlier weave out of such a file.
   */
  mayAffect(path: string): boolean;
  /** @internal False if the file holds no class that `this`, `target` or `args` tests for. */
  mayBrand(path: string, text: string): boolean;
  /** Never throws on bad input: a syntax error is a problem, and the text comes back as it was. */
  weave(input: WeaveInput): WeaveResult;
  /** Lint that needs the whole program's matches: advice that matched nothing, unknown names. */
  review(matches: Iterable<Pick<Match, 'aspect' | 'member'>>): Problem[];
  /** The join points on a line and the function around it: what applies at each, and why not. */
  explain(input: ExplainInput, line: number): ExplainedJoinPoint[];
  /** Reads a pointcut that belongs to no aspect, to see what it would match. */
  query(pointcut: string): PointcutQuery;
  /** @internal Answers an editor's questions. */
  inspect(): Inspector;
  /** The text of a `.d.ts` file, or `undefined` when the aspects introduce nothing. */
  augmentations(options: AugmentationOptions): string | undefined;
}
