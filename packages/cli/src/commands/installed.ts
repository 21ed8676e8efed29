import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BuildError } from '@penweave/problems';
import { failConfig, problemsOf } from '@penweave/problems/internal';
import type { Command as Provided, CommandArguments } from '@penweave/project';
import { findProviders, resolveProvider } from '@penweave/registry';
import { parseArguments } from '../arguments/parse.ts';
import type { Flag } from '../arguments/parse.ts';
import { usageError } from '../arguments/usage-error.ts';
import { HELP_FLAG } from '../flags/help.ts';
import type { Command } from './index.ts';

/** Penweave's own commands that come in a package of their own. */
const OPTIONAL: Record<string, { summary: string; packageName: string }> = {
  lsp: { summary: 'Show aspects in an editor', packageName: '@penweave/language-server' },
  format: { summary: 'Format code by an Eclipse profile', packageName: '@penweave/formatter' },
};

/** Tools are often installed once, at a workspace's root, so every package above counts. */
function* roots(): Generator<string> {
  yield process.cwd();
  for (let dir = process.cwd(); dir !== dirname(dir);) {
    dir = dirname(dir);
    if (existsSync(join(dir, 'package.json'))) yield dir;
  }
}

function withProblems<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new BuildError(problemsOf(error));
  }
}

/** The commands that packages add or could add, for the overview. None of them is loaded. */
export function addedCommands(): Record<string, { summary: string }> {
  const rows: Record<string, { summary: string }> = {};
  for (const [name, { summary, packageName }] of Object.entries(OPTIONAL))
    rows[name] = { summary: `${summary} (needs ${packageName})` };
  try {
    for (const root of roots()) {
      for (const { name, packageName } of findProviders('command', { root }))
        rows[name] = { summary: OPTIONAL[name]?.summary ?? `From ${packageName}` };
    }
  } catch (error) {
    // A broken manifest must not take the help away. Any command that runs will report it.
    problemsOf(error);
  }
  return rows;
}

/** The command that an installed package offers under a name, if there is one. */
export function installedCommand(name: string): Command | undefined {
  for (const root of roots()) {
    const offered = withProblems(() => findProviders('command', { root }));
    if (!offered.some((provider) => provider.name === name)) continue;
    const provider = withProblems(() => resolveProvider<Provided>('command', { root, name })!);
    const provided = withProblems(() => provider.load());
    if (typeof provided.run !== 'function') {
      failConfig(`The command "${name}" of ${provider.packageName} has no "run" function`, [
        `Add one to the default export of ${provider.file}.`,
      ]);
    }
    return adapt(name, provided);
  }
  if (!Object.hasOwn(OPTIONAL, name)) return undefined;
  const { packageName } = OPTIONAL[name]!;
  return usageError(`"penweave ${name}" needs the package ${packageName}`, [
    `Install it with "npm install --save-dev ${packageName}".`,
  ]);
}

function adapt(name: string, provided: Provided): Command {
  const { about, usage = `penweave ${name} [FLAGS]`, examples = {} } = provided;
  const rows = Object.entries(provided.flags ?? {}).map(
    ([key, flag]): Flag<CommandArguments['flags']> => ({
      ...flag,
      apply: (given, value) => void (given[key] ??= []).push(value),
    }),
  );
  const FLAGS = { Flags: [...rows, HELP_FLAG] };
  return {
    HELP: { about, usage, examples },
    FLAGS,
    async run(args) {
      const flags = {};
      const operands = parseArguments(args, FLAGS, flags);
      return provided.run({ flags, operands });
    },
  };
}
