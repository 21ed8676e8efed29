import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { SourceMap } from '@penweave/weaver';
import { isFile } from '../files/paths.ts';
import { MAP_COMMENT, parseMap } from '../source-maps/source-map.ts';

/** The map that a compiled script refers to, with absolute sources, and the file that held it. */
export function readOwnMap(path: string, text: string): { map?: SourceMap; file?: string } {
  const url = text.includes('sourceMappingURL=') ? MAP_COMMENT.exec(text)?.[1] : undefined;
  if (!url) return {};
  const inline = /^data:[^,]*;base64,(.*)/.exec(url)?.[1];
  const file = inline === undefined ? resolve(dirname(path), decoded(url)) : undefined;
  if (file !== undefined && !isFile(file)) return { file };
  const bytes = file === undefined ? Buffer.from(inline!, 'base64') : readFileSync(file);
  return { map: parseMap(bytes, (source) => resolve(dirname(file ?? path), source)), file };
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
