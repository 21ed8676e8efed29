import { mkdirSync, writeFileSync } from 'node:fs';
import type { WriteFileOptions } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { displayPath } from '@penweave/problems/internal';
import { usageError } from '../arguments/usage-error.ts';

const CODE_OR_SETTINGS =
  /\.[cm]?[jt]sx?$|(?:^|[\\/])(?:package(?:-lock)?|penweave|[jt]sconfig(?:\.[^\\/]+)?)\.json$/i;

/** Refuses to send a report to a file of the user's, as happens when a flag's value is left out. */
export function reportFile(flag: string, file: string, example: string): string {
  if (!CODE_OR_SETTINGS.test(file)) return file;
  return usageError(`${flag} would overwrite "${file}"`, [
    `Name a file of its own, as in ${flag} ${example}.`,
  ]);
}

/** Writes a file and the folders that it needs. A failure counts as wrong usage. */
export function writeFile(path: string, text: string, options?: WriteFileOptions): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, options);
  } catch (error) {
    usageError(`"${displayPath(resolve(path))}" cannot be written`, [(error as Error).message]);
  }
}
