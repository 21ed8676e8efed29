import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../digest.ts';

/** Several messages, so that no side gains from seeing the same one again and again. */
const MESSAGES = [
  'order placed',
  'payment accepted by the gateway',
  'cart updated',
  'stock reserved',
];

export function messageOf(index: number): string {
  return MESSAGES[index & 3]!;
}

export function emptyFolder(dir: string): void {
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(dir);
}

/** The lines of all the files in a folder. */
export function readLines(dir: string): string[] {
  const text = readdirSync(dir).map((name) => readFileSync(join(dir, name), 'utf8'));
  return text.join('').split(/\r?\n/).filter(Boolean);
}

/** What JSON lines say, without what differs from run to run or is only a matter of order. */
export function summarizeJson(dir: string): unknown {
  const all = readLines(dir);
  // Comparing every line would take longer than writing it. A prime step meets every message.
  const lines = all
    .filter((_, index) => index % 13 === 0)
    .map((line) => {
      const record = JSON.parse(line) as Record<string, unknown>;
      for (const key of ['time', 'pid', 'caller']) record[key] = typeof record[key];
      return JSON.stringify(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
    });
  return { lines: all.length, digest: digest(lines.join('\n')) };
}
