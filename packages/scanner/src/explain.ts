import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { decide, namesBelow } from './matcher.ts';
import type { Decision } from './matcher.ts';
import { checkOptions } from './options.ts';
import type { ScanOptions } from './options.ts';
import { compilePatterns } from './patterns/pattern-set.ts';
import { errorCode, unreadable } from './scan-error.ts';
import { Entry } from './selectors/entry.ts';
import { compileSelectors } from './selectors/selector.ts';
import { followLink } from './walk/links.ts';
import type { Place } from './walk/links.ts';

/**
 * Says why a scan with these options would select a path, or would not: by its patterns, by what
 * is on the disk, and by its selectors. The path is absolute or relative to `dir`.
 */
export async function explain(path: string, options: ScanOptions = {}): Promise<Decision> {
  checkOptions(options);
  const patterns = compilePatterns(options);
  const selectors = compileSelectors(options.selectors);
  const decision = decide(patterns, path);
  if (!decision.included) return decision;

  const names = namesBelow(patterns.dir, path)!;
  const shown = names.join('/');
  const out = (reason: Decision['reason'], text: string): Decision => {
    return { included: false, reason, message: `"${shown}" ${text}.` };
  };

  let place: Place = { absolute: patterns.dir, parent: undefined };
  let type: Entry['type'] = 'dir';
  for (const name of names) {
    const absolute = join(place.absolute, name);
    let found = typeOf(absolute);
    if (found === 'link') {
      if (options.followSymlinks === false) {
        return out(
          'symlink',
          `is left out, as "${absolute}" is a link and followSymlinks is false`,
        );
      }
      const target = followLink(absolute, place);
      if (target === 'loop') {
        return out('symlink-loop', `is left out, as the link "${absolute}" makes a loop`);
      }
      found = target;
    }
    if (!found) return out('missing', 'matches the patterns, but there is no such file or folder');
    type = found;
    place = { absolute, parent: place };
  }

  const entry = new Entry(patterns.dir, shown, type);
  for (const { test, description } of selectors) {
    if (!(await test(entry))) return out('deselected', `fails the selector ${description}`);
  }
  return decision;
}

function typeOf(path: string): Entry['type'] | 'link' | undefined {
  try {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return 'link';
    if (stats.isDirectory()) return 'dir';
    return stats.isFile() ? 'file' : undefined;
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw unreadable('path', path, error);
  }
}
