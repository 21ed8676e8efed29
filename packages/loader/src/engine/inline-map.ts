import { pathToFileURL } from 'node:url';
import type { WovenModule } from '@penweave/project';
import {
  EditedText,
  hasScheme,
  MAP_COMMENT,
  readOwnMap,
} from '@penweave/project/internal/source-maps';
import type { TracedMap } from '@penweave/project/internal/source-maps';
import type { CoverageNote, NodeMap } from '../coverage/formats.ts';
import type { EngineOptions } from './protocol.ts';

/** Node scans and parses a whole map at every start, which shows from about this many characters. */
export const isLarge = (text: string): boolean => text.length > 100_000;

/** The file from which code was made. */
export interface Origin {
  path: string;
  text: string;
  isCompiled: boolean;
}

/** The code with its map inside it. */
export function withMap(
  result: WovenModule,
  origin: Origin,
  { isCovered, compiles: isNode }: EngineOptions,
): string {
  const { code, map, edits = [] } = result;
  if (!map) return code;
  const { path, text } = origin;
  // The edits are to another text if the file had been woven before, or had to be tagged.
  const growth = edits.reduce((sum, { start, end, length }) => sum + length - (end - start), 0);
  const isOnlyEdited = !origin.isCompiled && text.length + growth === code.length;
  const own = isOnlyEdited ? readOwnMap(path, text).map : undefined;
  const isShort = isOnlyEdited && !own && isNode && !isCovered && isLarge(text);
  const mappings = isShort ? new EditedText(text, code, edits).movedParts() : map.mappings;
  const note: CoverageNote = isOnlyEdited
    ? { input: { text, edits, map: own && forNode(own) } }
    : {};
  // Node reads a source itself when it must show a line.
  const json = JSON.stringify({
    ...forNode({ ...map, mappings, sourcesContent: undefined }),
    x_penweave: isCovered ? note : undefined,
  });
  const url = `data:application/json;base64,${Buffer.from(json).toString('base64')}`;
  return `${code.replace(MAP_COMMENT, '')}\n//# sourceMappingURL=${url}\n`;
}

function forNode({
  sources,
  sourcesContent,
  names,
  mappings,
  ignoreList,
}: Omit<TracedMap, 'version'>): NodeMap {
  const urls = sources.map((source) => (hasScheme(source) ? source : pathToFileURL(source).href));
  return { version: 3, sources: urls, sourcesContent, names, mappings, ignoreList };
}
