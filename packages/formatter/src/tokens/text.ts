export const LINE_BREAK: RegExp = /\r\n|[\n\r\u2028\u2029]/;

/** The line end that most of a text's lines have. */
export function lineEndOf(text: string): string {
  if (!text.includes('\r')) return '\n';
  const counts = new Map<string, number>();
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

/** The offset at which the line of an offset starts. */
export function lineStart(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r') at--;
  return at;
}

/** The whitespace that starts the line of an offset. */
export function marginAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0];
}

/** The column that is reached after text without line breaks. */
export function columnAfter(text: string, tab: number, from = 0): number {
  if (!text.includes('\t')) return from + text.length;
  let column = from;
  for (const char of text) column += char === '\t' ? tab - (column % tab) : char.length;
  return column;
}

export function columnAt(text: string, offset: number, tab: number): number {
  return columnAfter(text.slice(lineStart(text, offset), offset), tab);
}
