import type { Span } from '../problem.ts';
import type { NamePattern } from './ast.ts';

export function namePattern(written: string, span: Span): NamePattern {
  const text = written.normalize('NFC');
  // A lone `*` also covers names with dots in them, such as `[Symbol.iterator]`.
  const regexp = text === '*' ? /(?:)/ : new RegExp(`^${sourceOf(text)}$`, 'u');
  return { text, span, isExact: !/\*|\.\./.test(text), regexp };
}

/**
 * What stands between two wildcards is best matched at the first place where it fits, since that
 * leaves the most for the rest. So the expression never goes back on such a choice, and takes time
 * in proportion to the pattern's length times the name's, however many wildcards there are.
 */
function sourceOf(text: string): string {
  let captures = 0;
  // JavaScript has no atomic group, but it never backtracks into a lookahead.
  const atomic = (inside: () => string): string => {
    const number = ++captures;
    return `(?=(${inside()}))(?:\\${number})`;
  };
  const segment = (written: string): string =>
    written
      .replaceAll(/[$[\]]/g, '\\$&')
      .split(/\*+/)
      .map((letters, index, { length }) => {
        if (index === 0) return letters;
        return index === length - 1 ? `[^.]*${letters}` : atomic(() => `[^.]*?${letters}`);
      })
      .join('');
  const segments = (written: string): string => written.split('.').map(segment).join('\\.');
  return text
    .split('..')
    .map((run, index, { length }) => {
      if (index === 0) return length === 1 ? segments(run) : `${segments(run)}\\.`;
      if (index === length - 1) return `(?:[^.]*\\.)*${segments(run)}`;
      return atomic(() => `(?:[^.]*\\.)*?${segments(run)}\\.`);
    })
    .join('');
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
