/** Code spans, inline tags and types in braces count as part of one word. */
const WORD = /(?:`[^`]*`|\{(?:[^{}]|\{[^{}]*\})*\}|[^ \t])+/g;

/** At the start of a line, these would become a tag, Markdown, or an order to a tool. */
const CANNOT_LEAD = /^(?:[@*|>]|[-+=]+$|#+$|\d+[.)]$|```|~~~|<pre|\w+lint-|#(?:end)?region)/;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/**
 * Fills lines with words.
 *
 * @param first What the first line starts with. The first word always follows it.
 * @param further What the other lines start with.
 */
export function fill(
  words: readonly string[],
  first: string,
  further: string,
  width: number,
  furtherWidth: number = width,
): string[] {
  const lines: string[] = [];
  let line = first;
  for (let i = 0; i < words.length;) {
    const isFirst = i === 0;
    let run = words[i++]!;
    while (i < words.length && CANNOT_LEAD.test(words[i]!)) run += ` ${words[i++]}`;
    if (isFirst) line += run;
    else if (line.length + 1 + run.length <= (lines.length > 0 ? furtherWidth : width))
      line += ` ${run}`;
    else {
      lines.push(line);
      line = further + run;
    }
  }
  return [...lines, line.trimEnd()];
}
