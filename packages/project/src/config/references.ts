import { basename, dirname, join } from 'node:path';
import type { Span } from '@penweave/problems';
import { failConfig } from '@penweave/problems/internal';
import { readJsonFile } from '../files/json-file.ts';
import { isFile, isFolder, realPath } from '../files/paths.ts';
import { resolvePath } from './anchor.ts';

/** An entry of a tsconfig's `references`. */
export interface Reference {
  /** The tsconfig that it names. */
  path: string;
  span(): Span | undefined;
}

/** The references that a tsconfig lists. `extends` does not pass them on. */
export function readReferences(tsconfig: string): Reference[] {
  const file = readJsonFile(tsconfig);
  const references = file.value.references ?? [];
  const example = ['Write it as "references": [{ "path": "../core" }].'];
  if (!Array.isArray(references))
    failConfig('"references" must be an array', example, file.spanOf(['references']));
  return references.map((entry: { path?: unknown } | null, index) => {
    const given = entry?.path;
    if (typeof given !== 'string' || given.includes('\0'))
      failConfig('A reference needs a "path"', example, file.spanOf(['references', index]));
    const span = (): Span | undefined => file.spanOf(['references', index, 'path']);
    const named = resolvePath(dirname(tsconfig), given);
    const path = isFolder(named) ? join(named, 'tsconfig.json') : named;
    if (!isFile(path)) {
      const fix = 'Name a tsconfig, or a folder that holds a tsconfig.json.';
      failConfig(`The referenced project "${given}" does not exist`, [fix], span());
    }
    return { path: join(realPath(dirname(path)), basename(path)), span };
  });
}
