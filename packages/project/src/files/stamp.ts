import type { Stats } from 'node:fs';

/** What changes whenever a file does, but for changes within one tick of the clock. */
export function rawStamp({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size}:${mtimeMs}:${ctimeMs}:${ino}`;
}
