import { resolve } from 'node:path';
import { isFile, readSettingsFile } from '@penweave/project/internal';
import { usageError } from '../../../arguments/usage-error.ts';

/** A match as `--json` prints it. That of a lone pointcut has no aspect. */
export interface SavedMatch {
  file: string;
  line: number;
  column: number;
  joinPoint: string;
  conditional: boolean;
  skipped?: string;
  aspect?: string;
  member?: string;
  kind?: string;
}

/** An answer of `explain`, as far as a comparison needs it. */
export interface Saved {
  /** What was asked about, as words for a message. */
  subject: string;
  matches: SavedMatch[];
}

const SAVE = 'Save one with "penweave explain --json > FILE".';

function isMatch(value: unknown): value is SavedMatch {
  const { file, joinPoint, line, column, aspect = '' } = Object(value);
  const areTexts = [file, joinPoint, aspect].every((each) => typeof each === 'string');
  return areTexts && Number.isInteger(line) && Number.isInteger(column);
}

/** The items of the lists under a key. Whatever has no such list gives one that is no match. */
const below = (holders: unknown[], key: string): unknown[] =>
  holders.flatMap((holder) => (Array.isArray(Object(holder)[key]) ? Object(holder)[key] : [null]));

/** @param name Of the file that it came from. */
export function savedOf(answer: object, name: string): Saved {
  const [subject, holders] =
    'aspects' in answer
      ? ['aspects', below(below([answer], 'aspects'), 'members')]
      : 'joinPoints' in answer
        ? ['a line', below([answer], 'joinPoints')]
        : ['pointcut' in answer ? 'a pointcut' : 'a file', [answer]];
  const matches = below(holders, 'matches');
  if (matches.every(isMatch)) return { subject, matches };
  return usageError(`"${name}" is not an answer of "penweave explain --json"`, [SAVE]);
}

export function readSaved(file: string): Saved {
  const path = resolve(file);
  if (!isFile(path)) usageError(`"${file}" does not exist`, [SAVE]);
  const text = readSettingsFile(path);
  let answer: { formatVersion?: unknown };
  try {
    answer = Object(JSON.parse(text));
  } catch (error) {
    if (text.trim() === '')
      usageError(`"${file}" is empty`, [`The command that wrote it may have failed. ${SAVE}`]);
    usageError(`"${file}" is not JSON`, [`${(error as Error).message}.`, SAVE]);
  }
  const { formatVersion = 1 } = answer;
  if (formatVersion !== 1) {
    usageError(`"${file}" has the format ${formatVersion}, and this Penweave reads format 1`, [
      'Upgrade Penweave, or save the file again with this version.',
    ]);
  }
  return savedOf(answer, file);
}
