import type { Span } from '../problem.ts';
import type { Pointcut } from './ast.ts';
import type { Cursor } from './cursor.ts';

/** Beside the tree and not in it, since matching has no use for them. */
const clauses = new WeakMap<Pointcut, { clause: string; span: Span }>();

/** Remembers that the text from `start` up to the cursor is where a designator was written. */
export function noteClause(pointcut: Pointcut, cursor: Cursor, start: number): Pointcut {
  const clause = cursor.source.value.slice(start, cursor.at).replaceAll(/\s+/g, ' ');
  clauses.set(pointcut, { clause, span: cursor.spanFrom(start) });
  return pointcut;
}

export function clauseOf(pointcut: Pointcut): { clause: string; span: Span } {
  return clauses.get(pointcut)!;
}
