import { registerUrl } from '@penweave/loader/api';
import { parseArguments } from '../../arguments/parse.ts';
import type { FlagGroups } from '../../arguments/parse.ts';
import { HELP_FLAG } from '../../flags/help.ts';
import { NODE_FLAG } from '../../flags/node.ts';
import { INPUT_FLAGS } from '../../flags/project.ts';
import type { ProjectSettings } from '../../flags/project.ts';
import { WEAVER_FLAGS } from '../../flags/weaver.ts';
import type { Help } from '../../output/help.ts';
import { findProgram } from '../../program/find-program.ts';
import { endLike, launch } from '../../program/launch.ts';

interface RunSettings extends ProjectSettings {
  nodeFlags: string[];
  cache?: false;
}

export const HELP: Help = {
  usage: 'penweave run [FLAGS] FILE [ARGUMENT]...',
  about: 'Runs JavaScript or TypeScript, and weaves it as it loads. Types are not checked.',
  examples: {
    'penweave run src/main.ts --port 8080': 'what follows the file goes to the program',
    'penweave run --weave-dependencies qs app.js': 'weave a package as well',
    'penweave run --node=--inspect app.js': 'give Node a flag',
  },
};

export const FLAGS: FlagGroups<RunSettings> = {
  Inputs: INPUT_FLAGS,
  Weaving: WEAVER_FLAGS,
  Running: [
    NODE_FLAG,
    {
      names: ['--no-cache'],
      help: 'Neither read nor write the cache',
      apply: (settings) => void (settings.cache = false),
    },
    HELP_FLAG,
  ],
};

export async function run(args: readonly string[]): Promise<number> {
  const settings: RunSettings = { config: {}, nodeFlags: [] };
  const program = parseArguments(args, FLAGS, settings, { stopAfter: 1 });
  const { configFile, config, cache, nodeFlags } = settings;
  findProgram('run', program[0], HELP.usage);
  const loader = registerUrl({ configFile, config, cache });
  return endLike(await launch(['--import', loader, ...nodeFlags, '--', ...program]));
}
