import type { Project } from './project.ts';

/** One run of a job, from a cold start. */
export interface Launch {
  /** The timed part. It gives the job's output as JSON. */
  run(): Promise<string>;
  /** Afterwards, and untimed. It also lets go of whatever the run needed. */
  adviceRuns(): Promise<number>;
}

/** Where a job runs. */
export interface Setting {
  name: string;
  description: string;
  rounds: number;
  /** How many times the usual overhead is allowed here. */
  allowance: number;
  /** Untimed, once for each side. */
  prepare?(project: Project): Promise<unknown>;
  /** @param isCounted Whether the advice counts its runs during the job itself. */
  launch(project: Project, isCounted: boolean): Launch | Promise<Launch>;
}
