// The files that Node writes to the folder in `NODE_V8_COVERAGE`.
import type { WovenModule } from '@penweave/project';

export interface Range {
  startOffset: number;
  endOffset: number;
  count: number;
}

/** The first range is the function, and the rest are the blocks in it that have other counts. */
export interface FunctionCoverage {
  functionName: string;
  ranges: Range[];
  isBlockCoverage: boolean;
}

export interface ScriptCoverage {
  url: string;
  functions: FunctionCoverage[];
}

export interface NodeMap {
  version: 3;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
  ignoreList?: number[];
  x_penweave?: CoverageNote;
}

/** It rides in a script's map, and so reaches the coverage file from whichever thread made it. */
export interface CoverageNote {
  /** What would have run without the loader, if that is JavaScript, and how it was changed. */
  input?: { text: string; edits: NonNullable<WovenModule['edits']>; map?: NodeMap };
}

export interface CachedMap {
  lineLengths: number[];
  data: NodeMap | null;
}

export interface CoverageFile {
  result: ScriptCoverage[];
  'source-map-cache'?: Record<string, CachedMap | undefined>;
}
