import type { Match, WeaveInput } from '../contract.ts';
import type { Problem, Span } from '../problem.ts';

/** A file to look at, not to weave. */
export type ExplainInput = Pick<WeaveInput, 'path' | 'text' | 'format'>;

/** One thing that keeps a member from applying. */
export interface Mismatch {
  /** The part of the pointcut, as written. Absent if the cause lies outside the pointcut. */
  clause?: string;
  /** Where the clause is written. */
  span?: Span;
  /** As the end of a sentence: `it is not async`. */
  reason: string;
}

/** A member that is about this kind of join point, but does not apply at this one. */
export interface NearMiss extends Pick<Match, 'aspect' | 'member' | 'kind'> {
  /** Of several alternatives joined by `||`, those of the closest. */
  mismatches: Mismatch[];
}

/** A join point, with what applies there and what does not. */
export interface ExplainedJoinPoint extends Pick<Match, 'joinPoint' | 'span' | 'line' | 'column'> {
  /** From the outermost in. */
  matches: Match[];
  /** The closest first. */
  nearMisses: NearMiss[];
}

/** A pointcut that belongs to no aspect. It may use the named pointcuts of the aspect files. */
export interface PointcutQuery {
  /** Its syntax errors. Spans within the pointcut have the path `<pointcut>`. */
  problems: Problem[];
  /** False when the file's name alone rules out any match. */
  mayMatch(path: string): boolean;
  /** What around advice with this pointcut would match. */
  find(input: ExplainInput): { matches: Match[]; problems: Problem[] };
  /** The likely cause, where it has matched nothing. */
  explainNoMatch(): Problem[];
}
