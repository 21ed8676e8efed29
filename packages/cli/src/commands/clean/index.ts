import { clean } from '@penweave/build';
import { displayPath } from '@penweave/problems/internal';
import { parseArguments } from '../../arguments/parse.ts';
import type { FlagGroups } from '../../arguments/parse.ts';
import { usageError } from '../../arguments/usage-error.ts';
import { HELP_FLAG } from '../../flags/help.ts';
import { NO_REFERENCES_FLAG, PROJECT_FLAGS } from '../../flags/project.ts';
import type { ProjectSettings } from '../../flags/project.ts';
import type { Help } from '../../output/help.ts';
import { exitStatus, print, printProblems } from '../../output/terminal.ts';
import { count } from '../../output/wording.ts';

interface CleanSettings extends ProjectSettings {
  dryRun?: boolean;
  verbose?: boolean;
  quiet?: boolean;
}

export const HELP: Help = {
  usage: 'penweave clean [FLAGS]',
  about: 'Removes the files that builds wrote, and their state. All other files stay.',
  examples: {
    'penweave clean': 'every output of the project, and of those that it refers to',
    'penweave clean --dry-run': 'list them, and remove nothing',
    'penweave clean -d woven': 'only what builds wrote to this folder',
  },
};

export const FLAGS: FlagGroups<CleanSettings> = {
  Project: [
    ...PROJECT_FLAGS,
    NO_REFERENCES_FLAG,
    {
      names: ['-d', '--out-dir'],
      value: 'DIR',
      help: 'Clean only this output folder',
      apply: ({ config }, dir) => void (config.outDir = dir),
    },
  ],
  Running: [
    {
      names: ['--dry-run'],
      help: 'List the files, and remove none',
      apply: (settings) => void (settings.dryRun = true),
    },
    {
      names: ['-verbose'],
      help: 'List the files that are removed',
      apply: (settings) => void (settings.verbose = true),
    },
    {
      names: ['-q', '--quiet'],
      help: 'Print no summary',
      apply: (settings) => void (settings.quiet = true),
    },
    HELP_FLAG,
  ],
};

export async function run(args: readonly string[]): Promise<number> {
  const settings: CleanSettings = { config: {} };
  const [operand] = parseArguments(args, FLAGS, settings);
  if (operand !== undefined) {
    usageError(`clean takes no file or folder, but was given "${operand}"`, [
      `To clean one output folder, write -d ${operand}.`,
    ]);
  }
  const { configFile, config, dryRun, verbose, quiet } = settings;
  const { removed, problems, failed } = await clean({ configFile, config, dryRun });
  if (dryRun || verbose) print(removed.map((path) => displayPath(path)).join('\n'));
  printProblems(problems);
  const done = `${dryRun ? 'Would remove' : 'Removed'} ${count(removed.length, 'file')}.`;
  if (!quiet && (removed.length > 0 || !failed))
    print(removed.length > 0 ? done : 'There is nothing to remove.');
  return exitStatus(problems);
}
