import { existsSync } from 'node:fs';
import { locateProblems } from '@penweave/problems';
import { didYouMean } from '@penweave/problems/internal';
import { usageError } from './arguments/usage-error.ts';
import { COMMANDS } from './commands/index.ts';
import type { Command } from './commands/index.ts';
import { HelpWanted } from './flags/help.ts';
import { problemsOfFailure } from './output/failure.ts';
import { commandHelp, overview } from './output/help.ts';
import { exitStatus, print, printProblems } from './output/terminal.ts';
import { version } from './output/version.ts';

/** Runs the command that the arguments name, and turns its failure into an exit status. */
export async function runCommand(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const problems = problemsOfFailure(error);
    printProblems(locateProblems(problems));
    return exitStatus(problems);
  }
}

async function dispatch([first, ...rest]: readonly string[]): Promise<number> {
  if (first === 'help' && rest[0] !== undefined) return dispatch([rest[0], '--help']);
  if (first === undefined || /^(?:help|--?help|-h|-\?)$/.test(first)) {
    const { addedCommands } = await import('./commands/installed.ts');
    print(overview(COMMANDS, addedCommands()));
    return first === undefined ? 2 : 0;
  }
  if (/^(?:--?version|-v)$/.test(first)) {
    print(version());
    return 0;
  }
  if (Object.hasOwn(COMMANDS, first)) return start(await COMMANDS[first]!.load(), rest);
  // ecj and ajc take no command, and scripts written for them start with a flag or an argfile.
  if (/^[-@]/.test(first)) return start(await COMMANDS.build!.load(), [first, ...rest]);
  const { addedCommands, installedCommand } = await import('./commands/installed.ts');
  const installed = installedCommand(first);
  if (installed) return start(installed, rest);
  const names = Object.keys({ ...COMMANDS, ...addedCommands() });
  const otherwise = existsSync(first)
    ? `Put a command before it, as in "penweave build ${first}".`
    : `The commands are: ${names.join(', ')}.`;
  const [note = otherwise] = didYouMean(first, names);
  return usageError(`"${first}" is not a command`, [note]);
}

async function start({ HELP, FLAGS, run }: Command, args: readonly string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    if (!(error instanceof HelpWanted)) throw error;
    print(commandHelp(HELP, FLAGS));
    return 0;
  }
}
