import type { MessagePort } from 'node:worker_threads';
import type { LocatedProblem } from '@penweave/build';
import type { Format, OnDemandOptions } from '@penweave/build/internal/on-demand';
import type { Outcome, Snapshot } from '../cache/records.ts';

export interface EngineOptions {
  project: OnDemandOptions;
  cacheFolder?: string;
  /** Tells apart the records of loaders that share a cache folder. */
  id: string;
  snapshotName: string;
}

export interface Source {
  path: string;
  text: string;
  format?: Format;
  hash: string;
}

/** A request with no source is for the snapshot. */
export interface Request {
  source?: Source;
}

export type Reply =
  | { value: Snapshot | Outcome }
  | { problems: LocatedProblem[] }
  | { fault: unknown };

/** The engine sets `signal[0]` once a reply is on the port. */
export interface Channel {
  options: EngineOptions;
  port: MessagePort;
  signal: Int32Array;
}
