import type { Help } from '../../output/help.ts';
import { runBuild } from '../build/run-build.ts';

export { BUILD_FLAGS as FLAGS } from '../build/flags.ts';

export const HELP: Help = {
  usage: 'penweave check [FLAGS] [FILE|FOLDER|@ARGFILE]...',
  about: 'Finds the problems that a build would find, and writes nothing.',
  examples: {
    'penweave check': 'types, pointcuts and declared rules',
    'penweave check -Xlint:error': 'also fail if any advice matches nothing',
    'penweave check --watch -Xemacs': 'again on every change, one line a problem',
  },
};

export const run = (args: readonly string[]): Promise<number> => runBuild(args, { write: false });
