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

/** Far more than a name can have, and less than a regular expression can. */
const MAX_NAME_LENGTH = 4096;

export function listPatterns(options: PatternOptions): Pattern[] {
  const patterns = [
    ...fromList(options.includes, 'include'),
    ...[options.includesFile ?? []].flat().flatMap((file) => fromFile(resolve(file), 'include')),
    ...fromList(options.excludes, 'exclude'),
    ...[options.excludesFile ?? []].flat().flatMap((file) => fromFile(resolve(file), 'exclude')),
    ...fromList(options.defaultExcludes === false ? [] : DEFAULT_EXCLUDES, 'default-exclude'),
  ].filter(({ pattern }) => pattern !== '');
  const long = patterns.find(
    ({ pattern }) =>
      pattern.length > MAX_NAME_LENGTH &&
      pattern.split(/[\\/,]/).some((name) => name.length > MAX_NAME_LENGTH),
  );
  if (!long) return patterns;
  throw new ScanError(
    `The pattern "${long.pattern.slice(0, 40)}…" has a name of more than ${MAX_NAME_LENGTH} ` +
      'characters. Check that it is meant as a pattern.',
  );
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
