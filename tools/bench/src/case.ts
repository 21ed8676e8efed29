/** One piece of work that several sides do. A case file's default export is one, or an array. */
export interface Case<Fixture = undefined> {
  /** Follows the file's name, as in `scan/whole-tree`. Needed where a file has several cases. */
  name?: string;
  description: string;
  /** Builds the input, once and untimed. Its result reaches the sides as JSON. */
  prepare?: (context: Preparation) => Fixture | Promise<Fixture>;
  /** Each runs in a new process every round, so it should import what it measures by itself. */
  sides: Record<string, Side<Fixture>>;
  targets: Target[];
  /** The sides that a quick run takes, where all would be slow. With none, it skips the case. */
  quickSides?: string[];
  /** Default: 7. */
  rounds?: number;
  /** Untimed runs in each process. Default: 1. */
  warmups?: number;
  /** Timed runs in each process, whose median is the round's time. Default: 3. */
  repeats?: number;
  /** Whose peak memory counts: the side's process (the default), those that it starts, or none. */
  memory?: 'self' | 'children' | 'none';
  /** The major version of Node for the sides' processes. Default: the one that runs the bench. */
  node?: number;
  /** Flags for the sides' processes. */
  nodeOptions?: string[];
}

export interface Workplace {
  /** An empty folder, removed afterwards. */
  dir: string;
  /** The run only has to show that the case works, so make the work tiny. */
  quick: boolean;
}

export interface Preparation extends Workplace {
  /** A folder that lasts for the whole run, for what several cases need and is slow to make. */
  commonDir: string;
  /** The sides that will run. */
  sides: string[];
}

/** Sets a side up, untimed. */
export type Side<Fixture = undefined> = (
  context: Workplace & { fixture: Fixture },
) => Trial | Promise<Trial>;

export interface Trial<Result = unknown> {
  /** Untimed, before each run. */
  reset?(): unknown;
  /** The timed work. A promise is awaited. */
  run(): Result | Promise<Result>;
  /**
   * Untimed, after the last run: JSON that shows what was done, such as a count and a digest of
   * the output. It must be equal for all sides and rounds, or the case fails.
   */
  workDone(result: Result): unknown;
  /** How many operations one run does, to print the time of each. */
  operations?: number;
  /** How many calls deep the run got, for a case that is about the stack. */
  depth?(result: Result): number;
}

/** A ratio of medians. With several peers, it is taken to the best of them. */
export type Target = { side: string; against: string | string[] } & (
  | { speedAtLeast: number }
  | { timeAtMost: number }
  | { memoryAtMost: number }
  | { depthAtLeast: number }
);
