import { decode, encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { WeaveEdit } from '@penweave/weaver';
import type { Mappings } from './source-map.ts';

const WORD = /\w/;

/**
 * Leads from woven text back to its source. It answers as the weaver's map would, but works from
 * the few edits, where that map has to be written and read again for every word of the file.
 */
export class EditedText {
  readonly #source: string;
  readonly #edits: readonly WeaveEdit[];
  /** Where the text of each edit starts in the woven text. */
  readonly #starts: number[] = [];
  readonly #wovenLines: number[];

  constructor(source: string, woven: string, edits: readonly WeaveEdit[]) {
    this.#source = source;
    this.#edits = edits;
    this.#wovenLines = lineStarts(woven);
    let growth = 0;
    for (const { start, end, length } of edits) {
      this.#starts.push(start + growth);
      growth += length - (end - start);
    }
  }

  /** Inserted text belongs to the word before it, and has no source where it starts a line. */
  sourceOffset(offset: number): number | undefined {
    const index = lastAtMost(this.#starts, offset);
    if (index < 0) return offset;
    const { start, end, length } = this.#edits[index]!;
    const editStart = this.#starts[index]!;
    if (offset >= editStart + length) return end + offset - editStart - length;
    if (end > start) return start;
    if (editStart <= this.#wovenLines[lastAtMost(this.#wovenLines, offset)]!) return undefined;
    const floor = this.#edits[index - 1]?.end ?? 0;
    let word = start - 1;
    if (!WORD.test(this.#source[word]!)) return word;
    while (word > floor && WORD.test(this.#source[word - 1]!)) word--;
    return word;
  }

  /** Makes a map that leads to the woven text lead to the source. */
  retrace({ names, mappings }: Mappings): Mappings {
    const sourceLines = lineStarts(this.#source);
    const lines = decode(mappings).map((segments) => {
      const kept: SourceMapSegment[] = [];
      let previous: number | undefined;
      for (const segment of segments) {
        if (segment.length === 1) {
          kept.push(segment);
          previous = undefined;
          continue;
        }
        const lineStart = this.#wovenLines[segment[2]];
        const offset =
          lineStart === undefined ? undefined : this.sourceOffset(lineStart + segment[3]);
        if (offset === undefined || (offset === previous && segment.length === 4)) continue;
        previous = offset;
        segment[2] = lastAtMost(sourceLines, offset);
        segment[3] = offset - sourceLines[segment[2]]!;
        kept.push(segment);
      }
      return kept;
    });
    return { names, mappings: encode(lines) };
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

/** The index of the last of the sorted numbers that is not above `limit`, or -1. */
function lastAtMost(sorted: readonly number[], limit: number): number {
  let above = sorted.length;
  for (let low = 0; low < above;) {
    const middle = (low + above) >> 1;
    if (sorted[middle]! <= limit) low = middle + 1;
    else above = middle;
  }
  return above - 1;
}
