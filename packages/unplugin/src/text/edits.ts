import type { WovenModule } from '@penweave/project';
import type MagicString from 'magic-string';

/** Weaves a text as the script at a path. */
export type WeaveScript = (path: string, text: string) => WovenModule;

/** Woven text that stands for `start`..`end` of the source. */
export interface Insertion {
  start: number;
  end: number;
  text: string;
}

/** What a weave has added, in order. */
export function insertions({ code, edits = [] }: WovenModule): Insertion[] {
  let growth = 0;
  return edits.map(({ start, end, length }) => {
    const text = code.slice(start + growth, start + growth + length);
    growth += length - (end - start);
    return { start, end, text };
  });
}

/** Where a character of the source is in the woven text, unless an edit has replaced it. */
export function wovenOffset({ edits = [] }: WovenModule, offset: number): number | undefined {
  if (edits.some(({ start, end }) => start <= offset && offset < end)) return undefined;
  return edits
    .filter(({ end }) => end <= offset)
    .reduce((sum, { start, end, length }) => sum + length - (end - start), offset);
}

export function mapOf(edited: MagicString, path: string): NonNullable<WovenModule['map']> {
  const { names, mappings } = edited.generateMap({ hires: 'boundary' });
  return { version: 3, sources: [path], sourcesContent: [edited.original], names, mappings };
}
