import { readFileSync, statSync } from 'node:fs';
import type { Problem } from '@penweave/weaver';
import { decodeLoosely } from '../source/encodings.ts';

/** Where a span lies, in terms that people use. Lines and columns count from 1. */
export interface Location {
  /** The line on which the span starts. */
  line: number;
  /** In UTF-16 code units. */
  column: number;
  /** The line on which the span ends. */
  endLine: number;
  /** The column after the span's last character. */
  endColumn: number;
  /** The span's first line, shortened if it is long, and the stretch of it that is at fault. */
  excerpt: { text: string; start: number; end: number };
}

/** A problem that can be shown without reading any file. */
export interface LocatedProblem extends Problem {
  /** Absent if the problem has no span, or its file cannot be read. */
  location?: Location;
  /** Set on a warning about the code that no flag or config key has asked for. */
  byDefault?: true;
}

const EXCERPT_WIDTH = 160;

/**
 * Adds lines, columns and an excerpt to problems.
 *
 * @param read Gives the text that spans refer to. Where it gives none, the file is read.
 */
export function locateProblems(
  problems: readonly Problem[],
  read: (path: string) => string | undefined = () => undefined,
): LocatedProblem[] {
  const files = new Map<string, { text: string; starts: number[] } | undefined>();
  const open = (path: string) => {
    const text = read(path) ?? readForDisplay(path);
    if (text === undefined) return undefined;
    const breaks = Array.from(text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length);
    return { text, starts: [0, ...breaks] };
  };
  return problems.map((problem) => {
    const { span } = problem;
    if (!span || 'location' in problem) return problem;
    if (!files.has(span.path)) files.set(span.path, open(span.path));
    const file = files.get(span.path);
    return file ? { ...problem, location: locate(file.text, file.starts, span) } : problem;
  });
}

export function readForDisplay(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? decodeLoosely(readFileSync(path)) : undefined;
  } catch {
    // The problem is still worth showing without its line.
    return undefined;
  }
}

function locate(text: string, starts: number[], span: { start: number; end: number }): Location {
  const start = Math.min(span.start, text.length);
  const end = Math.min(Math.max(span.end, start), text.length);
  const line = lineAt(starts, start);
  const endLine = lineAt(starts, end);
  const lineStart = starts[line]!;
  const whole = text.slice(lineStart, starts[line + 1]).replace(/[\r\n]+$/, '');
  const column = start - lineStart;
  const skipped = whole.length > EXCERPT_WIDTH ? Math.max(0, column - EXCERPT_WIDTH / 2) : 0;
  const shown = whole.slice(skipped, skipped + EXCERPT_WIDTH);
  return {
    line: line + 1,
    column: column + 1,
    endLine: endLine + 1,
    endColumn: end - starts[endLine]! + 1,
    excerpt: {
      text: shown,
      start: column - skipped,
      end: Math.min(end - lineStart - skipped, shown.length),
    },
  };
}

function lineAt(starts: number[], offset: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
