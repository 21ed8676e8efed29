import type { CompileOutput } from '@penweave/project';
import type { SourceMap, WeaveEdit } from '@penweave/weaver';

/** The text of a unit after weaving. */
export interface Woven {
  code: string;
  /** Whether `code` differs from the file. */
  changed: boolean;
  /** Only a script has one. A compiler's map is led back by the edits. */
  map?: SourceMap;
  edits?: WeaveEdit[];
  /** If an earlier weave was taken out, the text before that, to which `map` and `edits` lead. */
  original?: string;
  /** What the compiler makes of it, if that was offered it as soon as it was woven. */
  early?: Promise<CompileOutput | undefined>;
}
