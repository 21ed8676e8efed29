import { posix } from 'node:path';
import { parseSync } from 'oxc-parser';

type Files = ReadonlyMap<string, string>;

/** How our files of one kind stand to those of the project's own tsc. */
export interface Comparison {
  /** How many tsc wrote. */
  total: number;
  /** Byte for byte. */
  identical: number;
  /** But for spacing, comments, quotes and parentheses. */
  equivalent: number;
  different: string[];
  missing: string[];
  /** Whether the two sets lie in different folders. */
  isMoved: boolean;
}

export const JAVASCRIPT: RegExp = /\.[cm]?jsx?$/;
export const DECLARATIONS: RegExp = /\.d\.[cm]?ts$/;

export function compare(theirs: Files, ours: Files, kind: RegExp): Comparison {
  const ofKind = (files: Files): string[] => [...files.keys()].filter((path) => kind.test(path));
  const [wanted, made] = [ofKind(theirs), ofKind(ours)];
  const isMoved = made.length > 0 && wanted.length > 0 && !wanted.some((path) => ours.has(path));
  const [from, to] = isMoved ? [sharedFolder(wanted), sharedFolder(made)] : ['.', '.'];
  const result: Comparison = {
    total: wanted.length,
    identical: 0,
    equivalent: 0,
    different: [],
    missing: [],
    isMoved,
  };
  for (const path of wanted) {
    const [their, our] = [theirs.get(path)!, ours.get(posix.join(to, posix.relative(from, path)))];
    if (our === undefined) result.missing.push(path);
    else if (our === their) result.identical++;
    else if (treeOf(path, our) === treeOf(path, their)) result.equivalent++;
    else result.different.push(path);
  }
  return result;
}

function sharedFolder(paths: readonly string[]): string {
  let dir = posix.dirname(paths[0]!);
  while (dir !== '.' && !paths.every((path) => path.startsWith(`${dir}/`)))
    dir = posix.dirname(dir);
  return dir;
}

function treeOf(path: string, text: string): string {
  const { program, errors } = parseSync(path, text, { preserveParens: false });
  if (errors.length > 0) return text;
  return JSON.stringify(program, (key, value) => {
    if (typeof value === 'bigint') return `${value}n`;
    return key === 'start' || key === 'end' || (key === 'raw' && /^['"]/.test(value))
      ? undefined
      : value;
  });
}
