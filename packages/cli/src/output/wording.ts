import type { Match } from '@penweave/build';
import { displayPath } from '@penweave/problems/internal';

/** `1 file`, `2 files` */
export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${n} ${n === 1 ? noun : plural}`;
}

/** A dependency is shown from `node_modules`, wherever it is stored. */
export function shownPath(path: string): string {
  return displayPath(path)
    .replace(/^.*[\\/](?=node_modules[\\/])/, '')
    .replaceAll('\\', '/');
}

export function placeOf({ span, line, column }: Pick<Match, 'span' | 'line' | 'column'>): string {
  return `${shownPath(span.path)}:${line}:${column}`;
}

/** `Audit.guard` */
export function titleOf({ aspect, member }: Pick<Match, 'aspect' | 'member'>): string {
  return `${aspect.slice(aspect.lastIndexOf('.') + 1)}.${member}`;
}
