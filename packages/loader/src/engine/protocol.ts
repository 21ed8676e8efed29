import type { MessagePort } from 'node:worker_threads';
import type { LocatedProblem } from '@penweave/problems';
import type { Format, OnDemandOptions } from '@penweave/project';
import type { Outcome, Snapshot } from '../cache/records.ts';
import type { Links } from '../links.ts';

export interface EngineOptions {
  project: OnDemandOptions;
  links: Links;
  /** False where the runtime compiles TypeScript and JSX itself. */
  compiles: boolean;
  cacheFolder?: string;
  /** Tells apart the records of loaders that share a cache folder. */
  id: string;
  snapshotName: string;
  /** Whether Node is collecting coverage. */
  isCovered: boolean;
}

export interface Source {
  path: string;
  text: string;
  /** How Node will run the text, if it has decided. */
  format?: Format;
  hash: string;
  /** The name of its record. */
  name: string;
}

/** A request with no source is for the snapshot. */
export interface Request {
  source?: Source;
}

export type Reply =
  | { value: Snapshot | Outcome }
  | { problems: LocatedProblem[] }
  | { fault: unknown };

/** A reply has the number of its request. */
export interface Numbered<Body> {
  id: number;
  body: Body;
}

/** The place in `signals` that counts what has been posted to the client. */
export const BELL = 0;
/** The place in `signals` that is 1 once the engine's end is sure to be told. */
export const SUPERVISED = 1;

/** What the engine's thread starts with. */
export interface Channel {
  options: EngineOptions;
  port: MessagePort;
  signals: Int32Array;
}

/** What the supervisor's thread starts with. */
export interface Supervision {
  channel: Channel;
  /** Gets an `Error` that says why the engine has ended. */
  endings: MessagePort;
}

/** Posts to the client, and wakes it. */
export function tell(port: MessagePort, signals: Int32Array, message: unknown): void {
  port.postMessage(message);
  Atomics.add(signals, BELL, 1);
  Atomics.notify(signals, BELL);
}
