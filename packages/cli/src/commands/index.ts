import type { FlagGroups } from '../arguments/parse.ts';
import type { Help } from '../output/help.ts';

/** What `commands/<name>/index.ts` exports. */
export interface Command {
  HELP: Help;
  FLAGS: FlagGroups<never>;
  /** Takes the arguments after the command's name, and gives the exit status. */
  run(args: readonly string[]): Promise<number>;
}

/** In the order of the help. Only the command that runs is loaded. */
export const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {
  build: { summary: 'Check, weave and compile a project', load: () => import('./build/index.ts') },
  check: {
    summary: 'Find the same problems as build, and write nothing',
    load: () => import('./check/index.ts'),
  },
  clean: { summary: 'Remove what builds wrote', load: () => import('./clean/index.ts') },
  run: { summary: 'Run a program, and weave it as it loads', load: () => import('./run/index.ts') },
  trace: {
    summary: 'Run any program and show its calls, with no set-up',
    load: () => import('./trace/index.ts'),
  },
  explain: {
    summary: 'Show which advice runs where, and why some does not',
    load: () => import('./explain/index.ts'),
  },
  scan: {
    summary: 'List the files of a build, or say why one is in or out',
    load: () => import('./scan/index.ts'),
  },
  init: { summary: 'Write a config and a first aspect', load: () => import('./init/index.ts') },
};
