import type { LocatedProblem, Problem, SourceText } from '@penweave/problems';
import type { Suppression } from '@penweave/problems/internal/syntax';
import type { FileVersion } from '@penweave/project/internal';
import type { Match } from '@penweave/weaver';

/** What weaving a unit came to. */
export interface WeaveRecord {
  /** Of the woven text; absent if the weaver left the text as it was. */
  hash?: string;
  /** The aspect members that matched, each once. */
  members: Pick<Match, 'aspect' | 'member'>[];
  joinPoints: number;
  /** Kept only under `showWeaveInfo`. */
  matches?: Match[];
  dependencies: string[] | 'program';
  askedTypes: boolean;
}

/** What a build remembers of a unit. */
export interface UnitRecord {
  /** Changes with the unit's content and its place in the output. */
  key: string;
  /** Whatever in a source looks like the specifier of an import. */
  imports: string[];
  /** Whether it may declare something that other files use without importing it. */
  isGlobal: boolean;
  /** Changes whenever other files could tell that this one has. */
  shape?: string;
  weave?: WeaveRecord;
  suppressions?: Suppression[];
  /** Whether it has a `@deprecated` tag. */
  deprecates?: true;
  /** By the name of the step that found them. */
  problems: Record<string, Problem[]>;
  /** Where the source map that it came with was looked for. */
  mapFiles?: string[];
  code: string[];
  types: string[];
  /** For projects that refer to this one, if TypeScript would not find them on disk. */
  declarations?: SourceText;
}

/**
 * What the processors came to. The next build reuses it if nothing that it rests on has changed.
 */
export interface Processing {
  /** The annotations that any processor wants. */
  annotations: string[];
  /** The files that the processors were shown, or read. */
  inputs: string[];
  files: [path: string, text: string][];
  problems: Problem[];
}

/** What the last build that wrote its output leaves for the next. */
export interface State {
  /** Of the settings, and of the versions of the tools. */
  settingsKey: string;
  /** Of the list of files that the scan found. */
  planKey: string;
  aspectsKey: string;
  /** Set if the project's own TypeScript was the compiler. */
  isByOwnTypeScript?: true;
  /** Of the types that aspects introduce, and of those handed on by referenced projects. */
  augmentationsKey: string;
  /** The introduced types, if other projects may refer to this one. */
  introduced?: SourceText;
  ledgerKey: string;
  /** False if the next build must redo everything, as it must after errors. */
  isReusable: boolean;
  /** Every file that was read, looked for or written. */
  files: Map<string, FileVersion>;
  /** Manifests and marks of installation. A change to one could change anything. */
  environment: string[];
  /** What the compiler read besides the sources. */
  compilerInputs: string[];
  units: Map<string, UnitRecord>;
  processing?: Processing;
  problems: LocatedProblem[];
}
