import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { usageError } from '../../arguments/usage-error.ts';

/**
 * A new folder for the aspect and the journals: in the temporary folder, or else in the project.
 */
export function createScratchFolder(root: string): string {
  for (const prefix of [join(tmpdir(), 'penweave-trace-'), join(root, '.penweave-trace-')]) {
    try {
      return realpathSync(mkdtempSync(prefix));
    } catch {
      // The next may do.
    }
  }
  return usageError(`"trace" can write neither to ${tmpdir()} nor to ${root}`, [
    'Set TMPDIR to a folder that can be written.',
  ]);
}
