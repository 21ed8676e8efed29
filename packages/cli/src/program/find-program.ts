import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { didYouMean } from '@penweave/problems/internal';
import { usageError } from '../arguments/usage-error.ts';

/** The file that Node would run for an argument. */
export function findProgram(command: string, file: string | undefined, usage: string): string {
  if (file === undefined) usageError(`"${command}" needs a file to run`, [`Write: ${usage}`]);
  try {
    return createRequire(import.meta.url).resolve(resolve(file));
  } catch {
    const [note = `Write: ${usage}`] = didYouMean(file, filesBeside(file));
    return usageError(`"${file}" is not a file to run`, [note]);
  }
}

function filesBeside(file: string): string[] {
  const dir = dirname(file);
  try {
    return readdirSync(dir).map((name) => join(dir, name));
  } catch {
    // They are only for a guess.
    return [];
  }
}
