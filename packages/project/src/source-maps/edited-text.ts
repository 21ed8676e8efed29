import { decode, encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { WeaveEdit } from '@penweave/weaver';
import type { Mappings } from './source-map.ts';

const WORD = /\w/;
const TOKEN = /[\w$]+|"(?:[^"\\]|\\.)*"|\S/g;
/** In added code, what a stack frame points at, and the brace that may end a function. */
const LOCATED = /\}|(?<=\.)[\w$]|\w*\$[\w$]*(?![\w$]|=>)|(?:await|yield)\b/y;
/** What is put before an arrow's parameters to make it a function or a method. */
const FORMER_ARROW = /^(?:async ?)?(?:function|"[^"]*")$/;

/**
 * Leads from woven text back to its source. It answers as the weaver's map would, but works from
 * the few edits, where that map has to be written and read again for every word of the file.
 */
export class EditedText {
  readonly #source: string;
  readonly #woven: string;
  readonly #edits: readonly WeaveEdit[];
  /** Where the text of each edit starts in the woven text. */
  readonly #starts: number[] = [];
  readonly #wovenLines: number[];

  constructor(source: string, woven: string, edits: readonly WeaveEdit[]) {
    this.#source = source;
    this.#woven = woven;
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

  isAdded(offset: number): boolean {
    return this.#editAt(offset) >= 0;
  }

  /** The part of the source that a part of the woven text holds, or stands in place of. */
  sourceRange(start: number, end: number): [start: number, end: number] {
    return [
      this.#edits[this.#editAt(start)]?.start ?? this.sourceOffset(start)!,
      this.#edits[this.#editAt(end - 1)]?.end ?? this.sourceOffset(end - 1)! + 1,
    ];
  }

  /** Makes a map that leads to the woven text lead to the source. */
  retrace({ names, mappings }: Mappings): Mappings {
    const sourceLines = lineStarts(this.#source);
    let last = 0;
    const lines = decode(mappings).map((segments) =>
      segments.flatMap((segment): SourceMapSegment[] => {
        if (segment.length === 1) return [segment];
        const lineStart = this.#wovenLines[segment[2]];
        if (lineStart === undefined) return [];
        const offset = this.#mappedOffset(lineStart + segment[3]);
        if (offset === undefined) return [[segment[0]]];
        last = Math.max(last, offset);
        [segment[2], segment[3]] = positionOf(sourceLines, offset);
        return [segment];
      }),
    );
    // Node's test runner takes the top level for unrun unless the end of the file has a source.
    while (lines.at(-1)?.length === 0) lines.pop();
    if (lines.at(-1)?.at(-1)!.length === 1) lines.push([[0, 0, ...positionOf(sourceLines, last)]]);
    return { names, mappings: encode(lines) };
  }

  /** Mappings for only the text that the edits have moved. The rest is where its source is. */
  movedParts(): string {
    const sourceLines = lineStarts(this.#source);
    let isMapped = false;
    const lines = this.#wovenLines.map((start, line) => {
      const end = this.#wovenLines[line + 1] ?? this.#woven.length;
      const edit = lastAtMost(this.#starts, end - 1);
      const isEdited = edit >= 0 && this.#starts[edit]! + this.#edits[edit]!.length >= start;
      const isInPlace = !isEdited && this.sourceOffset(start) === sourceLines[line];
      const isFooter = isEdited && this.#starts[edit]! < start && this.#isFooter(edit);
      const tokens =
        isInPlace || isFooter ? [{ index: 0 }] : this.#woven.slice(start, end).matchAll(TOKEN);
      const segments: SourceMapSegment[] = [];
      for (const { index } of tokens) {
        const offset = this.#mappedOffset(start + index);
        const [row, column] =
          offset === undefined ? [line, index] : positionOf(sourceLines, offset);
        const hasMoved = row !== line || column !== index;
        if (hasMoved) segments.push([index, 0, row, column]);
        else if (isMapped) segments.push([index]);
        isMapped = hasMoved;
      }
      return segments;
    });
    return encode(lines);
  }

  /**
   * Mappings in which added code leads to the place where it was added.
   *
   * @param marks Where some offsets lead instead: to an offset, or with none to a second source.
   */
  markedMappings(marks: ReadonlyMap<number, number | undefined>): string {
    const sourceLines = lineStarts(this.#source);
    const lines = this.#wovenLines.map((start, line) => {
      const index = this.#editAt(start);
      if (index >= 0 && this.#isFooter(index) && this.#starts[index] !== start) return [];
      const text = this.#woven.slice(start, this.#wovenLines[line + 1]);
      return Array.from(text.matchAll(/\w+|[^\r\n]/gu), ({ index: column }): SourceMapSegment => {
        const at = start + column;
        const offset = marks.has(at) ? marks.get(at) : this.sourceRange(at, at + 1)[0];
        return offset === undefined
          ? [column, 1, 0, 0]
          : [column, 0, ...positionOf(sourceLines, offset)];
      });
    });
    return encode(lines);
  }

  /** Most added code has no source in a map, or coverage tools would count it as the program's. */
  #mappedOffset(offset: number): number | undefined {
    const index = this.#editAt(offset);
    if (index < 0) return this.sourceOffset(offset);
    const { start, end, length } = this.#edits[index]!;
    const isFirst = offset === this.#starts[index];
    // Its first offset is also where the last statement ends.
    if (this.#isFooter(index)) return isFirst ? start : undefined;
    LOCATED.lastIndex = offset;
    if (LOCATED.test(this.#woven)) return this.sourceOffset(offset) ?? start;
    const rest = this.#woven.slice(offset, this.#starts[index]! + length);
    const opens = isFirst && (offset === 0 || end > start || /^(?:\W|async\b)/.test(rest));
    return opens || (FORMER_ARROW.test(rest) && this.#woven[offset - 1] !== ':')
      ? start
      : undefined;
  }

  #isFooter(index: number): boolean {
    return this.#edits[index]!.length > 0 && this.#woven[this.#starts[index]!] === '\n';
  }

  /** The index of the edit whose text holds an offset, or -1. */
  #editAt(offset: number): number {
    const index = lastAtMost(this.#starts, offset);
    return index >= 0 && offset < this.#starts[index]! + this.#edits[index]!.length ? index : -1;
  }
}

function positionOf(lines: readonly number[], offset: number): [line: number, column: number] {
  const line = lastAtMost(lines, offset);
  return [line, offset - lines[line]!];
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
