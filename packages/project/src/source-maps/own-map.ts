import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Problem } from '@penweave/problems';
import { decodeLoosely } from '@penweave/problems/internal';
import { isFile } from '../files/paths.ts';
import { parseMap } from './parse-map.ts';
import type { TracedMap } from './source-map.ts';
import { pathOfUrl } from './urls.ts';

/** The source map that a file came with. */
export interface OwnMap {
  /** Each of its sources is an absolute path, or a URL that names no file. */
  map?: TracedMap;
  /** What the file's comment says. */
  url?: string;
  /** The files that were looked for. */
  files: string[];
  /** Why a map that is there is passed over. */
  problems: Problem[];
}

interface Sources {
  /** Replaces reading from the disk. */
  read?(path: string): Buffer | undefined;
  /** The map to take if the comment leads to none. */
  beside?: string;
}

const readIfThere = (path: string): Buffer | undefined =>
  isFile(path) ? readFileSync(path) : undefined;

/** Reads the map of a file. Many packages name one that they do not ship, and that is no problem. */
export function readOwnMap(path: string, text: string, sources: Sources = {}): OwnMap {
  const { read = readIfThere, beside } = sources;
  const { url, start = 0, end = 0 } = findComment(text) ?? {};
  const isInline = url?.startsWith('data:') === true;
  const named = url && !isInline ? [url, url.replace(/[?#].*/, '')] : [];
  const paths = named.map((each) => pathOfUrl(each, dirname(path)));
  const files = isInline ? [] : [...new Set([...paths, beside])].filter((f) => f !== undefined);
  const parse = (bytes: Buffer, home: string): TracedMap => {
    const map = parseMap(decodeLoosely(bytes));
    return { ...map, sources: map.sources.map((each) => pathOfUrl(each, dirname(home)) ?? each) };
  };
  const usable = files.filter((file) => !file.includes('\0'));
  try {
    if (isInline) return { map: parse(contentOf(url!), path), url, files, problems: [] };
    for (const file of usable) {
      const bytes = read(file);
      if (bytes) return { map: parse(bytes, file), url, files: usable, problems: [] };
    }
    if (paths.includes(undefined)) throw new Error('it is not a file on this machine');
    return { url, files: usable, problems: [] };
  } catch (error) {
    const problem: Problem = {
      id: 'unusable-source-map',
      severity: 'warning',
      message: `The source map of "${basename(path)}" is passed over: ${(error as Error).message}`,
      span: { path, start, end },
      notes: ['Positions lead to this file, and not to what it was made from. Make the map again.'],
    };
    return { url, files: usable, problems: [problem] };
  }
}

const KEY = 'sourceMappingURL=';

/** The last comment that names a map, if no code follows it. */
function findComment(text: string): { url: string; start: number; end: number } | undefined {
  // A search is fastest forwards, and most files have no such comment.
  if (!text.includes(KEY)) return undefined;
  const at = text.lastIndexOf(KEY);
  const before = text.slice(text.lastIndexOf('\n', at) + 1, at);
  const opening = /\/([/*])[#@] ?$/.exec(before.slice(-4));
  if (!opening) return undefined;
  const start = at + KEY.length;
  const line = text.slice(start).split(/[\r\n]/, 1)[0]!;
  const url = (opening[1] === '*' ? line.split('*/')[0]! : line).trim();
  const isLast = text
    .slice(start + line.length)
    .split('\n')
    .every((rest) => /^\s*(?:\/\/|$)/.test(rest));
  const mayBeString = before.trim().length > opening[0].length && /['"`]/.test(url);
  return url && isLast && !mayBeString ? { url, start, end: start + url.length } : undefined;
}

function contentOf(dataUrl: string): Buffer {
  const comma = dataUrl.indexOf(',');
  const body = dataUrl.slice(comma + 1);
  if (/;base64$/i.test(dataUrl.slice(0, comma))) return Buffer.from(body, 'base64');
  try {
    return Buffer.from(decodeURIComponent(body));
  } catch {
    return Buffer.from(body);
  }
}
