import type { Flag } from '../arguments/parse.ts';

/** Ends a command at `--help`, whatever else its arguments hold or lack. */
export class HelpWanted extends Error {}

export const HELP_FLAG: Flag<unknown> = {
  names: ['--help', '-h', '-?'],
  help: 'Show this help',
  apply() {
    throw new HelpWanted();
  },
};
