import { decode, encode } from '@jridgewell/sourcemap-codec';
import { chain } from '@penweave/project/internal/source-maps';
import type { Mappings, TracedMap } from '@penweave/project/internal/source-maps';
import type { SourceMap } from '@penweave/weaver';

/** A map that a build wrote keeps the one that it was made from, for when the weave is replaced. */
interface WovenMap extends Omit<TracedMap, 'version'> {
  /** Has no mappings if the script came with no map. Its sources are those of the whole map. */
  x_penweave?: { version: 1; unwoven?: Mappings; url?: string };
}

/** What the script's comment said, before a weave in place put an inline map there. */
export function displacedUrl(own: TracedMap | undefined): string | undefined {
  const { url } = Object(own?.x_penweave);
  return typeof url === 'string' ? url : undefined;
}

/**
 * The map of a woven script.
 *
 * @param weave From the woven text to the input, or with `isReplaced` to the input's unwoven text.
 * @param own The map that the input came with.
 * @param input The input's name, as a map's `sources` give it.
 * @param url For `displacedUrl`.
 */
export function wovenMap(
  weave: SourceMap | undefined,
  own: TracedMap | undefined,
  isReplaced: boolean,
  input: string,
  url: string | undefined,
): WovenMap | undefined {
  const earlier = isReplaced ? (own as WovenMap | undefined)?.x_penweave : undefined;
  const base = earlier ? earlier.unwoven : own;
  const { sources = [input], sourcesContent, ignoreList } = own ?? {};
  const of = ({ names, mappings }: Mappings): WovenMap => ({
    sources,
    names,
    mappings,
    sourcesContent,
    ignoreList,
  });
  if (!weave) return earlier && of(base ?? { names: [], mappings: '' });
  if (!base) return { ...of(weave), x_penweave: { version: 1 } };

  // Chaining renumbers the sources, so it is given their numbers as names, to be read back.
  const chained = chain(weave, {
    ...base,
    sources: sources.map((_, index) => `${index}`),
    sourcesContent: undefined,
    ignoreList: undefined,
  });
  const lines = decode(chained.mappings);
  for (const segment of lines.flat()) {
    if (segment.length > 1) segment[1] = Number(chained.sources[segment[1]!]);
  }
  const unwoven = { names: base.names, mappings: base.mappings };
  return {
    ...of({ names: chained.names, mappings: encode(lines) }),
    x_penweave: { version: 1, unwoven, url },
  };
}
