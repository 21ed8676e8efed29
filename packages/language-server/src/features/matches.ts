import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Span } from '@penweave/problems';
import type { Match, WrittenPattern } from '@penweave/weaver';
import type { CancellationToken, Location, Position } from 'vscode-languageserver';
import type { Analysis } from '../analysis/analysis.ts';
import { covers, patternAt } from '../patterns/pattern-at.ts';
import { unlessCancelled } from './feature.ts';
import type { OpenFile, Server } from './feature.ts';

/** A match, and the text that its span refers to. */
export type Placed = Match & { text: string };

export const titleOf = ({ aspect, member }: Match): string =>
  `${aspect.split('.').at(-1)}.${member}`;

export function remarkOn({ conditional, skipped }: Match): string {
  return skipped ? ` (not woven: ${skipped})` : conditional ? ' (tested at run time)' : '';
}

export function tally(matches: readonly Match[]): string {
  if (matches.length === 0) return 'No matches';
  const files = new Set(matches.map(({ span }) => span.path)).size;
  const places = matches.length === 1 ? '1 match' : `${matches.length} matches`;
  return `${places} in ${files === 1 ? '1 file' : `${files} files`}`;
}

/** The advice and the declarations that apply in a file. A broken rule is a problem instead. */
export function adviceIn({ analysis, path }: OpenFile): { text: string; matches: Match[] } {
  const { text = '', matches = [] } = analysis.wovenAt(path) ?? {};
  return { text, matches: matches.filter(({ kind }) => !/^declare(?:Warning|Error)$/.test(kind)) };
}

/** What applies at the innermost join point under the cursor, from the outermost advice in. */
export function adviceAt(server: Server, file: OpenFile, position: Position): Placed[] {
  const { text, matches } = adviceIn(file);
  const offset = server.documents.offsetIn(text, file.document, position) ?? -1;
  const around = matches.filter(({ span }) => covers(span, file.path, offset));
  const length = ({ span }: Match): number => span.end - span.start;
  const least = Math.min(...around.map(length));
  return around.filter((match) => length(match) === least).map((match) => ({ ...match, text }));
}

/** Where the member of an aspect that made a match is written. */
export function sourceOf(server: Server, { program }: Analysis, match: Match): Location[] {
  const aspect = program.weaver.aspects.find((each) => each.qualifiedName === match.aspect);
  const { span } = aspect?.members.find(({ key }) => key === match.member) ?? aspect ?? {};
  return span ? server.documents.locationOf(span, program.texts.read(span.path)) : [];
}

/** The key of the member whose pattern this is, or else the pattern itself. */
export function anchorOf({ program }: Analysis, pattern: WrittenPattern): Span {
  const [first] = pattern.members;
  const aspect = program.weaver.aspects.find((each) => each.qualifiedName === first?.aspect);
  return aspect?.members.find(({ key }) => key === first?.key)?.span ?? pattern.span;
}

/** The pattern under the cursor, or that of the member whose key is. */
export function patternUnder(
  server: Server,
  file: OpenFile,
  position: Position,
): { pattern: WrittenPattern; offset: number; index?: number } | undefined {
  const { analysis, path, text, document } = file;
  const offset = server.documents.offsetIn(text, document, position);
  if (offset === undefined) return undefined;
  const { patterns } = analysis.program;
  const found = patternAt(patterns, path, offset);
  if (found) return { ...found, offset };
  const pattern = patterns.find((each) => covers(anchorOf(analysis, each), path, offset));
  return pattern && { pattern, offset };
}

/** The matches of the members whose pattern this is. The project must have settled. */
export function memberMatches({ results }: Analysis, { members }: WrittenPattern): Placed[] {
  const matches: Placed[] = [];
  for (const match of results.matches()) {
    if (members.some(({ aspect, key }) => key === match.member && aspect === match.aspect))
      matches.push({ ...match, text: results.wovenAt(match.span.path)!.text });
  }
  return matches;
}

/** A change to any file gives new patterns, and so ends an entry. */
const queried = new WeakMap<WrittenPattern, Placed[]>();

/** Nothing for a pattern that selects no join points by itself, such as a scope. */
export async function matchesOf(
  analysis: Analysis,
  pattern: WrittenPattern,
  token: CancellationToken,
): Promise<Placed[] | undefined> {
  const { program } = analysis;
  if (program.error || pattern.problems.length > 0) return undefined;
  if (pattern.members.length > 0) return memberMatches(analysis, pattern);
  if (queried.has(pattern)) return queried.get(pattern);
  const query = pattern.query?.();
  if (!query) return undefined;
  const found: Placed[][] = [];
  for (const path of [...program.scan.files.keys()].filter((each) => query.mayMatch(each))) {
    const text = program.texts.read(path) ?? '';
    const { matches } = query.find({ path, text, format: program.host.format(path) });
    found.push(matches.map((match) => ({ ...match, text })));
    await unlessCancelled(nextTurn(), token);
  }
  queried.set(pattern, found.flat());
  return queried.get(pattern);
}
