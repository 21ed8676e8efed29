import { createHash } from 'node:crypto';

/** A short fingerprint of some output, for a trial's `workDone`. */
export function digest(output: string | Uint8Array): string {
  return createHash('sha256').update(output).digest('hex').slice(0, 16);
}
