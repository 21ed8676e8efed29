import { structuredPatch } from 'diff';

/** Comparing takes time with the square of the changes. Past this many, all lines are replaced. */
const MAX_EDITS = 2000;

/** A unified diff, which `git apply` and `patch -p1` take. */
export function unifiedDiff(name: string, before: string, after: string): string {
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const hunks = structuredPatch(name, name, before, after, '', '', options)?.hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@`,
      ...lines,
    ],
  ) ?? [wholeFile(before, after)];
  return [`--- a/${name}`, `+++ b/${name}`, ...hunks.flat(), ''].join('\n');
}

const span = (start: number, lines: number): string =>
  `${lines === 0 ? start - 1 : start},${lines}`;

function wholeFile(before: string, after: string): string[] {
  const side = (sign: string, text: string): { count: number; lines: string[] } => {
    const lines = text
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => sign + line);
    const note = text.endsWith('\n') ? [] : ['\\ No newline at end of file'];
    return { count: lines.length, lines: [...lines, ...note] };
  };
  const [old, fresh] = [side('-', before), side('+', after)];
  return [`@@ -1,${old.count} +1,${fresh.count} @@`, ...old.lines, ...fresh.lines];
}
