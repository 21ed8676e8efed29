// GitHub follows an alert from commit to commit by `primaryLocationLineHash`. Its upload action
// works the value out too, and warns if a log has another, so this gives the same.
import { readForDisplay } from '../../problem/locate.ts';

/** How many characters from the start of a line are hashed, not counting spaces and tabs. */
const WINDOW = 100;

/** Gives the function that hashes a line of a file, counted from 1. */
export function lineHasher(): (path: string, line: number) => string {
  const files = new Map<string, string[]>();
  return (path, line) => {
    if (!files.has(path)) files.set(path, windowsOf(readForDisplay(path) ?? ''));
    const windows = files.get(path)!;
    const upTo = windows.slice(0, line);
    const window = upTo.at(-1)!;
    return `${textHash(window)}:${upTo.filter((other) => other === window).length}`;
  };
}

function windowsOf(text: string): string[] {
  const dense = `${text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uFFFF`;
  const starts = [0, ...Array.from(dense.matchAll(/\n/g), ({ index }) => index + 1)];
  return starts.map((start) => dense.slice(start, start + WINDOW).padEnd(WINDOW, '\0'));
}

export function textHash(text: string): string {
  let hash = 0n;
  for (let at = 0; at < text.length; at++) {
    hash = BigInt.asUintN(64, hash * 37n + BigInt(text.charCodeAt(at)));
  }
  return hash.toString(16);
}
