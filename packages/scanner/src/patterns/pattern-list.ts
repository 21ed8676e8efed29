import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ScanError, unreadable } from '../scan-error.ts';
import { decodeText } from '../text.ts';
import { splitOutside } from './braces.ts';
import { DEFAULT_EXCLUDES } from './default-excludes.ts';
import type { PatternList, PatternOptions } from './pattern-options.ts';

/** A pattern as it was given, and where it came from. */
export interface Pattern {
  /** Its text. */
  pattern: string;
  /** The list that holds it. */
  kind: 'include' | 'exclude' | 'default-exclude';
  /** The folder that it is relative to, if it was given one. */
  base?: string;
  /** The absolute path of the includes or excludes file that holds it. */
  file?: string;
  /** Its line in that file, from 1. */
  line?: number;
}

export function listPatterns(options: PatternOptions): Pattern[] {
  return [
    ...fromList(options.includes, 'include'),
    ...[options.includesFile ?? []].flat().flatMap((file) => fromFile(resolve(file), 'include')),
    ...fromList(options.excludes, 'exclude'),
    ...[options.excludesFile ?? []].flat().flatMap((file) => fromFile(resolve(file), 'exclude')),
    ...fromList(options.defaultExcludes === false ? [] : DEFAULT_EXCLUDES, 'default-exclude'),
  ].filter(({ pattern }) => pattern !== '');
}

function fromList(list: PatternList | undefined, kind: Pattern['kind']): Pattern[] {
  const items = typeof list === 'string' ? splitOutside(list, /[\s,]/, '{}') : (list ?? []);
  return items.map((item) =>
    typeof item === 'string'
      ? { pattern: item.trim(), kind }
      : { pattern: item.pattern.trim(), kind, base: item.base },
  );
}

function fromFile(file: string, kind: Pattern['kind']): Pattern[] {
  // A comment needs the space, since `#*#` is a pattern.
  return readLines(file, `${kind}s file`)
    .map((text, index) => ({ pattern: text.trim(), kind, file, line: index + 1 }))
    .filter(({ pattern }) => !/^#+(\s|$)/.test(pattern));
}

function readLines(path: string, what: string): string[] {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw unreadable(what, path, error);
  }
  const lines = decodeText(bytes).split(/\r\n?|\n/);
  const broken = lines.findIndex((line) => line.includes('\uFFFD') || line.includes('\0'));
  if (broken < 0) return lines;
  throw new ScanError(
    `Line ${broken + 1} of the ${what} "${path}" is not UTF-8 or UTF-16. Save the file as UTF-8.`,
    { code: 'EILSEQ', path },
  );
}
