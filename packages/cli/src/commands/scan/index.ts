import { selectFiles } from '@penweave/build';
import { displayPath } from '@penweave/problems/internal';
import { parseArguments } from '../../arguments/parse.ts';
import type { FlagGroups } from '../../arguments/parse.ts';
import { withEncoding } from '../../arguments/values.ts';
import { HELP_FLAG } from '../../flags/help.ts';
import { INPUT_FLAGS } from '../../flags/project.ts';
import type { ProjectSettings } from '../../flags/project.ts';
import type { Help } from '../../output/help.ts';
import { exitStatus, print, printJson, printProblems } from '../../output/terminal.ts';

interface ScanSettings extends ProjectSettings {
  why: string[];
  json?: boolean;
}

export const HELP: Help = {
  usage: 'penweave scan [FLAGS] [FILE|FOLDER|@ARGFILE]...',
  about: 'Lists the files that a build would take in, or says what decided on one.',
  examples: {
    'penweave scan': 'every input, one a line',
    'penweave scan --why src/gen/api.ts': 'the pattern that took it in or left it out',
    "penweave scan -excludes '**/*.test.ts'": 'try a pattern',
  },
};

export const FLAGS: FlagGroups<ScanSettings> = {
  Inputs: INPUT_FLAGS,
  Output: [
    {
      names: ['--why'],
      value: 'FILE',
      help: 'Say why a file is in or out',
      apply: ({ why }, file) => void why.push(file),
    },
    {
      names: ['--json'],
      help: 'Print JSON, with the role and the output of each file',
      apply: (settings) => void (settings.json = true),
    },
    {
      names: ['-d', '--out-dir'],
      value: 'DIR',
      help: 'The output folder',
      apply: ({ config }, dir) => void (config.outDir = dir),
    },
    HELP_FLAG,
  ],
};

export async function run(args: readonly string[]): Promise<number> {
  const settings: ScanSettings = { config: {}, why: [] };
  const inputs = parseArguments(args, FLAGS, settings).map(withEncoding);
  const selection = selectFiles({
    configFile: settings.configFile,
    config: settings.config,
    inputs,
  });
  if (settings.why.length > 0) {
    const answers = await Promise.all(
      settings.why.map(async (path) => ({ path, ...(await selection.why(path)) })),
    );
    const lines = answers.flatMap(({ path, selected, reasons }) => [
      `${path} is ${selected ? 'in the build' : 'left out'}.`,
      ...reasons.map((reason) => `  ${reason}`),
    ]);
    if (settings.json) printJson({ files: answers });
    else print(...lines);
  } else {
    const files = selection.files.map(({ path, output, ...rest }) => ({
      path: displayPath(path),
      ...rest,
      output: output && displayPath(output),
    }));
    if (settings.json) printJson({ files });
    else print(files.map(({ path }) => path).join('\n'));
  }
  printProblems(selection.problems);
  return exitStatus(selection.problems);
}
