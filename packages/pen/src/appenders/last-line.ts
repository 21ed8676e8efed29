import type { Stats } from 'node:fs';
import { fs, sleep } from '../runtime/platform.ts';

const LINE_FEED = 10;
const PAGE_BYTES = 4096;
const LONGEST_WRITE_MILLIS = 250;

/** Whether a file's last line was left half written. One that cannot be read counts as whole. */
export function endsInMidLine(file: string, stats: Stats): boolean {
  if (!stats.isFile() || stats.size === 0) return false;
  let fd: number | undefined;
  try {
    fd = fs.openSync(file, 'r');
    const last = new Uint8Array(1);
    if (fs.readSync(fd, last, 0, 1, stats.size - 1) === 0 || last[0] === LINE_FEED) return false;
    return !isGrowing(fd, stats);
  } catch {
    return false;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

/** A write that another process has under way shows page by page, and will end its own line. */
function isGrowing(fd: number, { size, mtimeMs }: Stats): boolean {
  const mayGrow = size % PAGE_BYTES === 0 && Date.now() - mtimeMs < LONGEST_WRITE_MILLIS * 4;
  for (let waited = 0; fs.fstatSync(fd).size === size; waited++) {
    if (!mayGrow || waited === LONGEST_WRITE_MILLIS) return false;
    sleep(1);
  }
  return true;
}
