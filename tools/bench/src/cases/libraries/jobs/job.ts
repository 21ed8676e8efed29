import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Some work for a library, which runs alike in Node and in a page. */
export interface Job {
  name: string;
  description: string;
  /** The packages to weave, each with the files of it that the job can load. */
  packages: Record<string, { installedAs?: string; files: RegExp }>;
  /** The join points to advise. Default: every function and constructor of the packages. */
  pointcut?: string;
  /** A module that exports `job(input)`, which gives JSON, and for a trace a tiny `probe()`. */
  program: string;
  /** JSON. */
  input(quick: boolean): unknown;
}

/** A path in the bench's own `node_modules`, whatever a package's `exports` allow. */
export const installed = (...path: string[]): string =>
  join(fileURLToPath(new URL('../../../../node_modules', import.meta.url)), ...path);

export const readInstalled = (path: string): string => readFileSync(installed(path), 'utf8');
