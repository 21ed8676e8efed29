import { SourceMap } from 'node:module';
import type { SourceMapping, SourceMapPayload } from 'node:module';
import type { CoverageNote, NodeMap } from './formats.ts';

/** Leads from offsets in the code that ran to offsets in its source. Added code takes no room. */
export interface Projection {
  source: string;
  isAdded(offset: number): boolean;
  /** For the offset of a range's first character. */
  start(offset: number): number;
  /** For the offset after a range's last character. */
  end(offset: number): number;
}

/** As Node counts them. */
export const lineLengthsOf = (text: string): number[] =>
  text.split(/[\n\u2028\u2029]/).map(({ length }) => length);

function lineStarts(lengths: number[]): number[] {
  let next = 0;
  return lengths.map((length) => (next += length + 1) - length - 1);
}

/** How many of the sorted numbers are not above `limit`. */
function countUpTo(sorted: number[], limit: number): number {
  let count = 0;
  for (let step = 2 ** Math.ceil(Math.log2(sorted.length + 1)); step >= 1; step /= 2) {
    if ((sorted[count + step - 1] ?? Infinity) <= limit) count += step;
  }
  return count;
}

export function throughEdits({ text, edits }: NonNullable<CoverageNote['input']>): Projection {
  let growth = 0;
  const starts = edits.map(({ start, end, length }) => {
    const wovenStart = start + growth;
    growth += length - (end - start);
    return wovenStart;
  });
  /** The part of the source that a character stands for. */
  const spanOf = (offset: number): { start: number; end: number; isAdded: boolean } => {
    const index = countUpTo(starts, offset) - 1;
    const { start, end, length } = edits[index] ?? { start: 0, end: 0, length: 0 };
    const past = offset - (starts[index] ?? 0) - length;
    return past < 0
      ? { start, end, isAdded: true }
      : { start: end + past, end: end + past + 1, isAdded: false };
  };
  return {
    source: text,
    isAdded: (offset) => spanOf(offset).isAdded,
    start: (offset) => Math.min(spanOf(offset).start, text.length),
    end: (offset) => Math.min(spanOf(offset - 1).end, text.length),
  };
}

/** Only as exact as the map, which for compiled code has little more than the ends of each node. */
export function throughMap(map: NodeMap, lineLengths: number[], source: string): Projection {
  const lookup = new SourceMap(map as unknown as SourceMapPayload);
  const lines = lineStarts(lineLengths);
  const sourceLines = lineStarts(lineLengthsOf(source));
  const token = /\w+|[^]/y;
  /** The segment that holds an offset, with where it starts and where that is in the source. */
  const segmentAt = (offset: number): { from: number; to: number | undefined } | undefined => {
    const line = countUpTo(lines, offset) - 1;
    const entry = lookup.findEntry(line, offset - lines[line]!) as Partial<SourceMapping>;
    if (entry.generatedLine === undefined) return undefined;
    const sourceLine = entry.originalSource ? sourceLines[entry.originalLine!] : undefined;
    return {
      from: lines[entry.generatedLine]! + entry.generatedColumn!,
      to: sourceLine === undefined ? undefined : sourceLine + entry.originalColumn!,
    };
  };
  const exactly = (offset: number): number | undefined => {
    const segment = segmentAt(offset);
    return segment?.from === offset ? segment.to : undefined;
  };
  const end = (offset: number): number => {
    let segment = offset > 0 ? segmentAt(offset - 1) : undefined;
    while (segment && segment.to === undefined && segment.from > 0)
      segment = segmentAt(segment.from - 1);
    if (segment?.to === undefined) return 0;
    token.lastIndex = segment.to;
    // A segment at white space marks the end of what came before it.
    const [word = ''] = token.exec(source) ?? [];
    return Math.max(segment.to + word.trim().length, exactly(offset) ?? 0);
  };
  return {
    source,
    isAdded(offset) {
      const segment = segmentAt(offset);
      return segment?.to === undefined || segment.from < lines[countUpTo(lines, offset) - 1]!;
    },
    start: (offset) => exactly(offset) ?? end(offset),
    end,
  };
}
