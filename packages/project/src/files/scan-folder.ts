import { scanSync } from '@penweave/scanner';
import type { PatternOptions, ScanResult } from '@penweave/scanner';
import { noteTree } from './observations.ts';

/** Scans for files that a plan will rest on. */
export function scanFolder(options: PatternOptions): ScanResult {
  noteTree(String(options.dir));
  return scanSync(options);
}
