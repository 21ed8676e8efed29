import { getSystemErrorMap } from 'node:util';
import type { Problem } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';

const FIXES: Record<string, string> = {
  ENOSPC: 'Free some space on the disk.',
  EDQUOT: 'Free some space on the disk.',
  EFBIG: 'Raise the limit on the size of a file.',
  EACCES: 'Check the permissions of the file and its folder.',
  EPERM: 'Close any program that has it open, and check its permissions.',
  EBUSY: 'Close the program that has it open.',
  EISDIR: 'Remove the folder of that name.',
  EEXIST: 'Remove the file that is in the way.',
  ENOTDIR: 'Remove the file that is in the way.',
  EROFS: 'Choose a folder that can be written to.',
};

/** The problem that a failed change to a file stands for. Any other error is thrown again. */
export function writeFailure(error: unknown, path: string, verb = 'written'): Problem {
  const { code, errno, syscall } = Object(error) as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) throw error;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? 'the system refused';
  return {
    id: 'write-failed',
    severity: 'error',
    message: `"${displayPath(path)}" cannot be ${verb}: ${reason} (${code})`,
    notes: [FIXES[code] ?? []].flat(),
  };
}
