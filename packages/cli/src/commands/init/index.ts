import { displayPath } from '@penweave/problems/internal';
import { loadProject } from '@penweave/project/internal';
import { parseArguments } from '../../arguments/parse.ts';
import type { FlagGroups } from '../../arguments/parse.ts';
import { usageError } from '../../arguments/usage-error.ts';
import { HELP_FLAG } from '../../flags/help.ts';
import { writeFile } from '../../output/files.ts';
import type { Help } from '../../output/help.ts';
import { print } from '../../output/terminal.ts';
import { planSetUp } from './plan.ts';
import type { SetUp } from './plan.ts';

interface InitSettings {
  dryRun?: boolean;
}

export const HELP: Help = {
  usage: 'penweave init [FLAGS]',
  about: 'Writes a penweave.json and a first aspect that suit this project. It overwrites nothing.',
  examples: { 'penweave init': 'set up', 'penweave init --dry-run': 'only show the files' },
};

export const FLAGS: FlagGroups<InitSettings> = {
  Flags: [
    {
      names: ['--dry-run'],
      help: 'Print the files, and write nothing',
      apply: (settings) => void (settings.dryRun = true),
    },
    HELP_FLAG,
  ],
};

export async function run(args: readonly string[]): Promise<number> {
  const settings: InitSettings = {};
  const [operand] = parseArguments(args, FLAGS, settings);
  if (operand !== undefined)
    usageError(`"init" takes no argument, but got "${operand}"`, [
      "Run it in the project's folder.",
    ]);

  const setUp = planSetUp(loadProject());
  if (settings.dryRun) {
    const shown = setUp.files.map(({ path, text }) => `── ${displayPath(path)}\n${text}`);
    print(shown.join('\n') || 'There is nothing to write.');
    return 0;
  }
  for (const { path, text } of setUp.files) {
    writeFile(path, text, { flag: 'wx' });
    print(`Wrote ${displayPath(path)}`);
  }
  print(...setUp.kept.map((path) => `Kept ${displayPath(path)}`), '', ...nextSteps(setUp));
  return 0;
}

function nextSteps({ installs, entry, stacks }: SetUp): string[] {
  const steps = [
    ...installs,
    ['npx penweave explain', 'see what the aspects match'],
    ...(stacks.some(({ isFront }) => isFront)
      ? [['npx penweave check', 'report broken rules, and advice that matches nothing']]
      : [
          [`npx penweave run ${entry}`, 'weave as the program loads'],
          ['npx penweave build', 'or weave ahead of time'],
        ]),
  ];
  const width = Math.max(...steps.map(([command]) => command!.length));
  return [
    'Next:',
    ...steps.map(([command, why]) => `  ${command!.padEnd(width)}  # ${why}`),
    ...stacks.flatMap(({ advice: [task, ...lines] }) => [
      '',
      task,
      ...lines.map((line) => `  ${line}`),
    ]),
  ];
}
