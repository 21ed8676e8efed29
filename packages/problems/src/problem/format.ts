import { isAbsolute, relative, sep } from 'node:path';
import { styleText } from 'node:util';
import type { Severity } from '@penweave/weaver';
import type { LocatedProblem, Location } from './locate.ts';

/** How to show a problem. */
export interface FormatOptions {
  /** `frame` (default) shows the line at fault; `emacs` is `file:line:column: severity: …`. */
  style?: 'frame' | 'emacs';
  /** Paths below this folder are shown from it. Default: the working directory. */
  cwd?: string;
  /** Whether to add a terminal's colour codes. Default: `false`. */
  color?: boolean;
}

type Style = 'red' | 'yellow' | 'blue' | 'cyan' | 'dim' | 'bold';
type Paint = (style: Style, text: string) => string;

const COLORS: Record<Severity, Style> = { error: 'red', warning: 'yellow', info: 'blue' };

/** A path as a message shows it: from `cwd` if it lies below, else whole. */
export function displayPath(path: string, cwd: string = process.cwd()): string {
  const way = isAbsolute(path) ? relative(cwd, path) : '..';
  if (way.split(sep)[0] === '..' || isAbsolute(way)) return path;
  return way.replaceAll(sep, '/') || '.';
}

/** Renders a problem as text, with no line end after it. */
export function formatProblem(problem: LocatedProblem, options: FormatOptions = {}): string {
  const { id, severity, message, span, location, notes = [] } = problem;
  const file = span && displayPath(span.path, options.cwd);
  const place = file && location ? `${file}:${location.line}:${location.column}` : file;
  const noteLines = notes.flatMap((note) => note.split('\n')).map((line) => `  ${line}`);
  if (options.style === 'emacs') {
    return [`${place ?? 'penweave'}: ${severity}: ${message} [${id}]`, ...noteLines].join('\n');
  }
  const paint: Paint = (style, text) =>
    options.color ? styleText(style, text, { validateStream: false }) : text;
  return [
    `${paint(COLORS[severity], `${severity}[${id}]`)}: ${paint('bold', message)}`,
    ...(place ? [`  ${paint('cyan', place)}`] : []),
    ...(location ? frame(location, COLORS[severity], paint) : []),
    ...noteLines,
  ].join('\n');
}

function frame({ line, excerpt }: Location, color: Style, paint: Paint): string[] {
  // A source may hold control characters, which a terminal would obey.
  const show = (text: string): string => text.replaceAll('\t', '  ').replace(/\p{Cc}/gu, '\uFFFD');
  const indent = ' '.repeat(width(show(excerpt.text.slice(0, excerpt.start))));
  const marks = '^'.repeat(width(show(excerpt.text.slice(excerpt.start, excerpt.end))) || 1);
  return [
    `  ${paint('dim', `${line} │`)} ${show(excerpt.text)}`.trimEnd(),
    `  ${paint('dim', `${' '.repeat(String(line).length)} │`)} ${indent}${paint(color, marks)}`,
  ];
}

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** The number of terminal cells that a text takes. */
function width(text: string): number {
  return Array.from(text.replace(/\p{M}/gu, '').replace(WIDE, '..')).length;
}
