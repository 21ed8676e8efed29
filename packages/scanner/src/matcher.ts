import { isAbsolute, relative, resolve, sep } from 'node:path';
import { checkOptions } from './options.ts';
import type { Pattern } from './patterns/pattern-list.ts';
import type { PatternOptions } from './patterns/pattern-options.ts';
import { EVERYTHING, compilePatterns } from './patterns/pattern-set.ts';
import type { PatternSet } from './patterns/pattern-set.ts';
import type { State } from './patterns/state.ts';

/** Why a path is in or out. */
export interface Decision {
  /** Whether the path is selected. */
  included: boolean;
  /** Only `explain`, which looks at the disk, gives the last four. */
  reason:
    | 'included'
    | 'not-included'
    | 'excluded'
    | 'outside'
    | 'missing'
    | 'symlink'
    | 'symlink-loop'
    | 'deselected';
  /** The pattern that decided, if one did. */
  pattern?: Pattern;
  /** The reason as a sentence. */
  message: string;
}

/** Patterns, compiled once. Paths are absolute or relative to `dir`, and need not exist. */
export interface Matcher {
  /** Whether the patterns select this path. */
  matches(path: string): boolean;
  /** False if the patterns can select nothing below this folder. */
  mayContain(folder: string): boolean;
  /** Why the patterns select this path, or do not. */
  explain(path: string): Decision;
}

/**
 * Tests single paths against patterns, with no walk. Selectors and links play no part.
 *
 * @example
 * createMatcher({ dir: 'src', excludes: ['gen/'] }).explain('gen/a.ts').message;
 * // '"gen/a.ts" is excluded by "gen/".'
 */
export function createMatcher(options: PatternOptions = {}): Matcher {
  checkOptions(options);
  const patterns = compilePatterns(options);
  return {
    matches: (path) => decide(patterns, path).included,
    mayContain(folder) {
      const names = namesBelow(patterns.dir, folder);
      return names !== undefined && stateOf(patterns, names).canHoldMatch;
    },
    explain: (path) => decide(patterns, path),
  };
}

/** The names that lead from `dir` to a path; undefined if the path is elsewhere. */
export function namesBelow(dir: string, path: string): string[] | undefined {
  const route = relative(dir, resolve(dir, path));
  const names = route.split(sep).filter(Boolean);
  return names[0] === '..' || isAbsolute(route) ? undefined : names;
}

function stateOf(patterns: PatternSet, names: string[]): State {
  return names.reduce((state, name) => state.enter(name), patterns.start);
}

export function decide(patterns: PatternSet, given: string): Decision {
  const names = namesBelow(patterns.dir, given);
  if (!names?.length) {
    const message = `"${given}" is not below "${patterns.dir}".`;
    return { included: false, reason: 'outside', message };
  }
  const path = names.join('/');
  const rules = stateOf(patterns, names.slice(0, -1)).matching(names.at(-1)!, path);

  const exclude = rules.find((rule) => rule.excludes)?.pattern;
  if (exclude) {
    const message = `"${path}" is excluded by ${describe(exclude)}.`;
    return { included: false, reason: 'excluded', pattern: exclude, message };
  }
  const include = rules[0]?.pattern;
  if (include === EVERYTHING) {
    const message = `"${path}" is included, as there are no includes and no exclude matches it.`;
    return { included: true, reason: 'included', message };
  }
  if (include) {
    const message = `"${path}" is included by ${describe(include)}.`;
    return { included: true, reason: 'included', pattern: include, message };
  }
  const includes = patterns.given.filter(({ kind }) => kind === 'include');
  const shown = includes.slice(0, 5).map(describe).join(', ');
  const more = includes.length > 5 ? ` and ${includes.length - 5} more` : '';
  const message = `"${path}" matches no include: ${shown}${more}.`;
  return { included: false, reason: 'not-included', message };
}

function describe({ pattern, kind, file, line }: Pattern): string {
  if (kind === 'default-exclude') return `the default exclude "${pattern}"`;
  return file ? `"${pattern}" (${file}:${line})` : `"${pattern}"`;
}
