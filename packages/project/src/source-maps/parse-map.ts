import { createRequire } from 'node:module';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import type * as TraceMapping from '@jridgewell/trace-mapping';
import type { TracedMap } from './source-map.ts';

type Json = Record<string, unknown>;

/**
 * Reads a source map of any standard form as a plain one, with `sourceRoot` worked into its sources.
 *
 * @throws Error that says what is wrong with it, as the end of a sentence.
 */
export function parseMap(text: string): TracedMap {
  let json: Json;
  try {
    // The standard lets a server put this line first.
    json = Object(JSON.parse(text.replace(/^\)\]\}'.*/, '')));
  } catch {
    throw new Error('it is not JSON');
  }
  const map = checked(json);
  return 'sections' in map ? flatten(map) : map;
}

interface IndexMap {
  version: 3;
  sections: { offset: { line: number; column: number }; map: TracedMap | IndexMap }[];
}

function checked(json: Json): TracedMap | IndexMap {
  if (json.sections === undefined) return plainMap(json);
  if (!Array.isArray(json.sections)) throw new Error('its "sections" are not a list');
  const sections = json.sections.map((section: Json | null) => {
    const { line, column } = Object(section?.offset);
    if (!isIndex(line, MAX_LINES) || !isIndex(column)) throw new Error('a section has no offset');
    if (!section!.map) throw new Error('a section holds no map of its own');
    return { offset: { line, column }, map: checked(Object(section!.map)) };
  });
  return { version: 3, sections };
}

/** More than a file within the build's limits can have. */
const MAX_LINES = 2 ** 25;

const isIndex = (value: unknown, length = Infinity): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < length;

function plainMap(json: Json): TracedMap {
  const { mappings, sources, sourceRoot, sourcesContent } = json;
  const names = Array.isArray(json.names) ? json.names.map(String) : [];
  if (typeof mappings !== 'string') throw new Error('it has no "mappings"');
  if (!Array.isArray(sources)) throw new Error('it has no "sources"');
  if (/[^\w+/,;]|_/.test(mappings)) throw new Error('its "mappings" are not Base64 VLQ');
  for (const line of decode(mappings)) {
    for (const [, source, sourceLine, column, name] of line) {
      if (source === undefined) continue;
      if (!isIndex(source, sources.length))
        throw new Error('it names a source that it does not list');
      if (!isIndex(sourceLine) || !isIndex(column)) throw new Error('it names a negative position');
      if (name !== undefined && !isIndex(name, names.length))
        throw new Error('it uses a name that it does not list');
    }
  }
  const prefix =
    typeof sourceRoot === 'string' && sourceRoot ? sourceRoot.replace(/\/?$/, '/') : '';
  const ignored = json.ignoreList ?? json.x_google_ignoreList;
  const ignoreList = Array.isArray(ignored)
    ? ignored.filter((i) => isIndex(i, sources.length))
    : [];
  return {
    version: 3,
    sources: sources.map((source) => prefix + (typeof source === 'string' ? source : '')),
    names,
    mappings,
    ...(Array.isArray(sourcesContent) && { sourcesContent }),
    ...(ignoreList.length > 0 && { ignoreList }),
    ...(json.x_penweave !== undefined && { x_penweave: json.x_penweave }),
  };
}

function flatten(index: IndexMap): TracedMap {
  const tracing: typeof TraceMapping = createRequire(import.meta.url)('@jridgewell/trace-mapping');
  const flat = new tracing.FlattenMap(index as TraceMapping.SectionedSourceMapInput);
  const { sources, names, sourcesContent, ignoreList, mappings } = tracing.decodedMap(flat);
  return {
    version: 3,
    sources: sources.map((source) => source ?? ''),
    names,
    mappings: encode(mappings),
    ...(sourcesContent?.some(Boolean) && { sourcesContent: sourcesContent as string[] }),
    ...(ignoreList?.length && { ignoreList }),
  };
}
