import type { LocatedProblem } from '@penweave/problems';
import type { Match, SourceMap, WeaveEdit } from '@penweave/weaver';

/** How Node, or a bundler, runs a file. */
export type Format = 'module' | 'commonjs';

/** How one file will run. */
export interface WeaveOptions {
  /** Default: by its extension, the `type` of its package, or else its syntax. */
  format?: Format;
  /**
   * The specifier by which the woven file imports an aspect file. Default: a `file:` URL in an ES
   * module, and the path in CommonJS.
   */
  importSpecifier?(aspectPath: string): string;
}

/** What became of one file. */
export interface WovenModule {
  /** In the language that it was given in. The text itself, if nothing applies. */
  code: string;
  /** To the file, or on through the map that it came with. */
  map?: SourceMap;
  /** @internal What the weaver did to the file. */
  edits?: WeaveEdit[];
  /** With an error among them, the module must not run. */
  problems: LocatedProblem[];
  /** Each piece of advice or rule at each place. */
  matches: Match[];
  /** Other files that decided the result. */
  dependencies: string[];
  /** Whether any of the `programFiles` may have, too. */
  isWide: boolean;
}
