import type { LocatedProblem } from '@penweave/problems';
import type { Format } from '@penweave/project';
import type { DependencyList, FileVersion, Project } from '@penweave/project/internal';

/** Files, and what they held when a record was made from them. */
export type Versions = [path: string, version: FileVersion][];

/** All that a start needs to know of the project, so that it need not read config or aspects. */
export interface Snapshot {
  inputs: Versions;
  /** Stands for the settings, the aspects and the versions of the tools. */
  key: string;
  project: Pick<Project, 'root' | 'roots' | 'outDir' | 'compilerOptions'>;
  dependencies: DependencyList;
  programFiles: readonly string[];
  /** The files that the sources hold through a link, by their real paths. */
  linkedFiles: Record<string, string>;
  /** The aspect files that are switched on and are ES modules. */
  moduleAspects: string[];
  problems: LocatedProblem[];
}

/** What became of one file. */
export interface Outcome {
  inputs: Versions;
  /** The snapshot's. */
  key: string;
  /** Of the text that came in. */
  hash: string;
  /** Of all the program's files, where any of them may have decided the result. */
  programHash?: string;
  /** Of a file that was compiled. */
  format?: Format;
  problems: LocatedProblem[];
  /** With its source map. Absent if the file runs as it is. */
  code?: string;
}
