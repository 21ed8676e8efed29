import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileAnt } from './ant-syntax.ts';
import { compileGlob } from './glob-syntax.ts';
import { listPatterns } from './pattern-list.ts';
import type { Pattern } from './pattern-list.ts';
import type { PatternOptions } from './pattern-options.ts';
import { State, startPositions } from './state.ts';

export interface PatternSet {
  /** The scanned folder, absolute. */
  dir: string;
  /** The patterns that the caller gave. */
  given: Pattern[];
  /** The state of the scanned folder. */
  start: State;
}

/** Stands in where no include is given. */
export const EVERYTHING: Pattern = { pattern: '**', kind: 'include' };

export function compilePatterns(options: PatternOptions): PatternSet {
  const { dir = '.', caseSensitive = true } = options;
  const context = { dir: resolve(dir instanceof URL ? fileURLToPath(dir) : dir), caseSensitive };
  const isGlob = options.syntax === 'glob';
  const patterns = listPatterns(options);
  const rules = patterns.flatMap((pattern) =>
    (isGlob && pattern.kind !== 'default-exclude' ? compileGlob : compileAnt)(pattern, context),
  );
  const negated = new Set(rules.filter((rule) => rule.excludes).map((rule) => rule.pattern));
  if (!patterns.some((pattern) => pattern.kind === 'include' && !negated.has(pattern))) {
    rules.push(...compileAnt(EVERYTHING, context));
  }
  return {
    dir: context.dir,
    given: patterns.filter(({ kind }) => kind !== 'default-exclude'),
    start: new State(startPositions(rules), caseSensitive),
  };
}
