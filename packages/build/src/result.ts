import type { LocatedProblem } from '@penweave/problems';
import type { ProjectOptions } from '@penweave/project';
import type { Match, Weaver } from '@penweave/weaver';
import type { ProcessingEvent } from './processors/contract.ts';

/** Something that a build is doing now. Paths are absolute. */
export type BuildEvent =
  | { type: 'waiting' }
  | ProcessingEvent
  | {
      type: 'phase';
      /** The phase that starts, as `timings` names it. */
      name: string;
    }
  | {
      type: 'file';
      /** What is done to the file. */
      action: 'check' | 'weave' | 'compile' | 'write' | 'remove';
      /** The source, or for `write` and `remove` the output. */
      path: string;
      /** Its place, from 1, among the files that get this action. */
      index: number;
      /** How many files get this action. */
      total: number;
    };

/** What to build, and how. */
export interface BuildOptions extends ProjectOptions {
  /** With false, the build finds every problem and writes nothing at all. Default: true. */
  write?: boolean;
  /** With false, all work is redone, whatever earlier builds left. Default: true. */
  incremental?: boolean;
  /** Is told of each phase and each file. */
  onEvent?: (event: BuildEvent) => void;
  /**
   * @internal Has a good build leave a receipt. `readReceipt` gives the note back for as long as
   * another build would have nothing to do, far sooner than that build could.
   * The key must differ whenever the other options do, and the note must survive JSON.
   */
  receipt?: { key: string; note(result: BuildResult): unknown };
  /**
   * @internal With `write: false`, is given the program once its aspects are read, in place of the
   * rest of the build. The program is of use only until this returns.
   */
  inspect?: (program: InspectedProgram) => void;
}

/** @internal A program as its build sees it, with a weaver that can ask the type checker. */
export interface InspectedProgram {
  weaver: Weaver;
  /** The files that would be woven. */
  files: { path: string; format?: 'module' | 'commonjs'; isDependency: boolean }[];
  /** @throws BuildError if the file does not decode, or is past the limits. */
  read(path: string): string | undefined;
}

/** What a build came to. Paths are absolute. */
export interface BuildResult {
  /** Whether any problem is an error. */
  failed: boolean;
  /** Whether any file of the output was written or removed. */
  updated: boolean;
  /** @internal Whether each project that has errors has left its own output alone. */
  isFailureHarmless?: boolean;
  /** Those of the whole program, also of the files that did not need rebuilding. */
  problems: LocatedProblem[];
  /** The advice applied throughout the program. Empty unless `weaver.showWeaveInfo` is on. */
  matches: Match[];
  /** How many join points are advised throughout the program. */
  joinPoints: number;
  /** The files that this build wove or compiled. */
  rebuilt: string[];
  /** The outputs that this build wrote, as their content differed. */
  written: string[];
  /** The outputs that this build deleted, as they are no longer due. */
  removed: string[];
  /** Milliseconds by phase, in order. */
  timings: Record<string, number>;
}
