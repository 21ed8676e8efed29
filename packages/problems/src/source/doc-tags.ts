import type { Comment } from 'oxc-parser';

/** A tag of a doc comment. Offsets are in the file. */
export interface DocTag {
  name: string;
  start: number;
  /** All up to the next tag, as it is written. */
  body: string;
  bodyStart: number;
}

const TAG = /(?<=^\*|\s\*?)@([\p{ID_Continue}$-]+)/gu;

/** The same length of text, with all that is within backticks blotted out. */
export function withoutCode(text: string): string {
  return text.replace(/```[^]*?```|`[^`\n]*`/g, (code) => '`'.repeat(code.length));
}

/** The tags of a doc comment. An `@` within backticks starts none. */
export function tagsOf({ value, start }: Comment): DocTag[] {
  const prose = withoutCode(value);
  const found = [...prose.matchAll(TAG)];
  return found.map(({ 0: whole, 1: name, index }, i) => ({
    name: name!,
    start: start + 2 + index,
    body: value.slice(index + whole.length, found[i + 1]?.index),
    bodyStart: start + 2 + index + whole.length,
  }));
}

/** Part of a doc comment, without the stars that start its lines. */
export function withoutStars(text: string): string {
  return text.replace(/(?:\r\n?|\n)[ \t]*\*? ?/g, '\n').trim();
}
