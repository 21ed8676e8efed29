import { pathToFileURL } from 'node:url';
import type { Problem } from '@penweave/problems';
import { ownFile } from '../own-file.ts';
import type { Call } from './protocol.ts';

export function blame({ processor, subject, span }: Call, fault: string, notes: string[]): Problem {
  const message = `The processor "${processor}" ${fault} ${subject}`;
  return { id: 'processor-failed', severity: 'error', message, span, notes };
}

/** The problem for whatever a processor has thrown. */
export function blameForError(call: Call, error: unknown): Problem {
  const { message = String(error), stack = '', code } = Object(error) as NodeJS.ErrnoException;
  const frames = String(stack)
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && !/\(?node:/.test(line))
    .filter((line) => !line.includes(pathToFileURL(ownFile('dist/')).href))
    .map((line) => line.trim());
  if (error instanceof RangeError && /call stack/.test(message)) {
    return blame(call, 'overflowed the stack', [
      'It may be following a recursive type, such as T extends Entity<T>, without end.',
      ...frames.slice(0, 1),
    ]);
  }
  const hint =
    code === 'ERR_UNKNOWN_FILE_EXTENSION'
      ? ['This version of Node runs only JavaScript. Compile the processor first.']
      : frames.slice(0, 3);
  return blame(call, 'failed', [String(message), ...hint]);
}
