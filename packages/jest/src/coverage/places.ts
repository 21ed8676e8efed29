import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { WovenModule } from '@penweave/project';
import type { CoverageTable, Position, Range } from './counted.ts';

export type Edits = NonNullable<WovenModule['edits']>;

/** Where a counter stands in the file as it is written. */
export interface Place {
  /** Such as `s[3]`. */
  counter: string;
  /** Only a place of the same kind can stand for it. */
  kind: string;
  start: number;
  end: number;
  /** Whether it starts in text that the weaver added. `start` is then where that went in. */
  isAdded: boolean;
}

/**
 * The places of a table, but for those in a compiler's own helpers.
 *
 * @param text What the transformer was given.
 * @param edits How that was made from the file.
 */
export function placesOf(table: CoverageTable, text: string, edits: Edits): Place[] {
  const lines = [0, ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), endOfMatch)];
  const map = table.inputSourceMap && new TraceMap(table.inputSourceMap);
  const offsetOf = (position: Position): number | undefined => {
    const given = map ? uncompiled(map, position) : position;
    return given && lines[given.line - 1]! + given.column;
  };
  const unweave = unweaver(edits);
  const place = (counter: string, kind: string, range: Range): Place[] => {
    const start = offsetOf(range.start);
    if (start === undefined) return [];
    const [first, last] = [unweave(start), unweave(offsetOf(range.end) ?? start)];
    return [{ counter, kind, start: first.offset, end: last.offset, isAdded: first.isAdded }];
  };
  return [
    ...Object.entries(table.statementMap).flatMap(([id, range]) => place(`s[${id}]`, 's', range)),
    ...Object.entries(table.fnMap).flatMap(([id, { decl }]) => place(`f[${id}]`, 'f', decl)),
    ...Object.entries(table.branchMap).flatMap(([id, { type, loc, locations }]) =>
      place(`b[${id}]`, `${type} ${locations.length}`, loc),
    ),
  ];
}

const endOfMatch = (match: RegExpExecArray): number => match.index + match[0].length;

/** Looks both ways along the line, as Istanbul's reports do. */
function uncompiled(map: TraceMap, position: Position): Position | undefined {
  const behind = originalPositionFor(map, position);
  if (behind.line !== null) return behind;
  const ahead = originalPositionFor(map, { ...position, bias: LEAST_UPPER_BOUND });
  return ahead.line === null ? undefined : ahead;
}

function unweaver(edits: Edits): (offset: number) => { offset: number; isAdded: boolean } {
  let growth = 0;
  const spans = edits.map(({ start, end, length }) => {
    const from = start + growth;
    growth += length - (end - start);
    return { start, from, to: from + length, growth };
  });
  return (offset) => {
    const span = spans.findLast(({ from }) => from <= offset);
    if (span && offset < span.to) return { offset: span.start, isAdded: true };
    return { offset: offset - (span?.growth ?? 0), isAdded: false };
  };
}
