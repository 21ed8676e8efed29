import type { Help } from '../../output/help.ts';
import { runBuild } from './run-build.ts';

export { BUILD_FLAGS as FLAGS } from './flags.ts';

export const HELP: Help = {
  usage: 'penweave build [FLAGS] [FILE|FOLDER|@ARGFILE]...',
  about: 'Checks the sources, weaves the aspects in and compiles, redoing only what has changed.',
  examples: {
    'penweave build': 'by penweave.json, tsconfig.json, or src to dist',
    'penweave build --watch -showWeaveInfo': 'again on every change, and list the advice',
    'penweave build --weave-dependencies qs': 'run a woven copy of an installed package',
    'penweave build -inpath lib -aspectpath aspects -d lib': 'weave compiled files in place',
  },
};

export const run = (args: readonly string[]): Promise<number> => runBuild(args, { write: true });
