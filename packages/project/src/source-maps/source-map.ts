import { createRequire } from 'node:module';
import type Remapping from '@jridgewell/remapping';
import type { Problem } from '@penweave/problems';
import type { SourceMap, WeaveEdit } from '@penweave/weaver';
import { EditedText } from './edited-text.ts';

export type Mappings = Pick<SourceMap, 'mappings' | 'names'>;

/** A map that may lead on through others, to any number of sources. */
export interface TracedMap extends SourceMap {
  /** The indexes of the sources that a debugger should step over. */
  ignoreList?: number[];
  x_penweave?: unknown;
}

/** The last `sourceMappingURL` comment of a script, if nothing but comments follows it. */
export const MAP_COMMENT: RegExp =
  /^\/[/*][#@] ?sourceMappingURL=(\S*?)[ \t]*(?:\*\/[ \t]*)?$(?=(?:\s*\/\/.*)*\s*(?![^]))/m;

/** Maps through two steps: `later` leads from the result to the text that `earlier` describes. */
export function chain<T extends Mappings & { sources: (string | null)[] }>(
  later: Mappings,
  earlier: T,
): TracedMap {
  const maps = [{ ...later, sources: ['step'] }, earlier].map((map) => ({
    ...map,
    version: 3 as const,
  }));
  // Only a script that came with a map needs this.
  const remapping: typeof Remapping = createRequire(import.meta.url)('@jridgewell/remapping');
  const { mappings, names, sources, sourcesContent, ignoreList } = remapping(maps, () => null);
  const hasContent = sourcesContent?.some((content) => content !== null);
  return {
    version: 3,
    sources: sources as string[],
    names,
    mappings: mappings as string,
    ...(hasContent && { sourcesContent: sourcesContent as string[] }),
    ...(ignoreList?.length && { ignoreList }),
  };
}

/** Moves a problem that a compiler found in woven text to its place in the source. */
export function inOriginal(
  problem: Problem,
  path: string,
  woven: { code: string; changed: boolean; edits?: WeaveEdit[] },
  original: string,
): Problem {
  const { span } = problem;
  if (span?.path !== path || !woven.changed) return problem;
  const found = new EditedText(original, woven.code, woven.edits ?? []).sourceOffset(span.start);
  if (found !== undefined)
    return { ...problem, span: { path, start: found, end: found + span.end - span.start } };
  const linesAbove = woven.code.slice(0, span.start).split('\n').length - 1;
  const start = original.split('\n', linesAbove).reduce((sum, line) => sum + line.length + 1, 0);
  return { ...problem, span: { path, start, end: start } };
}
