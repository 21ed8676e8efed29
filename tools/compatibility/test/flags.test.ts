// The flags are those that each command hands to the parser, so one without help is reported too.
import { join } from 'node:path';
import { createFolder, runNode, workspaceRoot } from 'penweave-testing';
import { expect, test, vi } from 'vitest';
import { COMMANDS } from '../../../packages/cli/src/commands/index.ts';
import { expectReport } from './report.ts';

vi.mock('../../../packages/cli/src/arguments/parse.ts', () => ({
  parseArguments(_args, groups) {
    throw { flags: Object.values(groups).flat() };
  },
}));
const { parseArguments } = await vi.importActual('../../../packages/cli/src/arguments/parse.ts');

async function flagsOf(command: string) {
  const { run } = await import(
    join(workspaceRoot, `packages/cli/src/commands/${command}/index.ts`)
  );
  try {
    await run(['--help']);
  } catch (thrown) {
    if (thrown.flags) return thrown.flags;
    throw thrown;
  }
  throw new Error(`"${command}" did not parse its arguments.`);
}

const commands = await Promise.all(
  Object.keys(COMMANDS).map(async (command) => ({ command, flags: await flagsOf(command) })),
);

test('the commands and their flags are as reported', async () => {
  const report = commands.flatMap(({ command, flags }) =>
    flags
      .flatMap(({ names, suffix = '', value }) =>
        names.map((name) => [`penweave ${command} ${name}${suffix}`, value].join(' ').trim()),
      )
      .toSorted(),
  );
  await expectReport('flags', report);
});

/** The command lines that must reach a flag. Past one letter, case and dashes do not matter. */
function spellings(name: string, { suffix, value }): string[][] {
  const bare = name.replace(/^--?/, '');
  if (suffix && !name.endsWith(':')) return [[`${name}x`]];
  const words = [bare.toLowerCase(), bare.replaceAll('-', ''), bare.replaceAll(/\B[A-Z]/g, '-$&')];
  const names = [bare, ...(bare.length > 1 ? words : [])].flatMap((w) => [`-${w}`, `--${w}`]);
  return names.flatMap((each) => {
    if (suffix) return [[`${each}x`]];
    return value ? [[each, 'x'], [`${each}=x`]] : [[each]];
  });
}

/** What a command line applies, as the name of each flag with its value. */
function applied(flags, args: string[]): string[] {
  const calls = [];
  const rows = flags.map((flag) => ({
    ...flag,
    apply: (_, value) => calls.push(`${flag.names[0]} ${value}`.trim()),
  }));
  expect(parseArguments(args, { rows }, {})).toEqual([]);
  return calls;
}

test.each(commands)('every spelling of a flag of $command reaches that flag', ({ flags }) => {
  for (const flag of flags) {
    const expected = flag.value || flag.suffix ? `${flag.names[0]} x` : flag.names[0];
    for (const args of flag.names.flatMap((name) => spellings(name, flag)))
      expect(applied(flags, args), args.join(' ')).toEqual([expected]);
  }
});

test('flags may come from an argfile, in both spellings', () => {
  const file = join(createFolder({ args: '-d x' }), 'args');
  const { flags } = commands.find(({ command }) => command === 'build');
  for (const args of [[`@${file}`], ['-argfile', file]])
    expect(applied(flags, args)).toEqual(['-d x']);
});

test.each([
  ...['help', '--help', '-help', '-h', '-?'].map((word) => [word, /^Usage: penweave COMMAND/]),
  ...['--version', '-version', '-v'].map((word) => [word, /^Penweave \d/]),
  ['help scan', /^Usage: penweave scan/],
  ['-d out --help', /^Usage: penweave build/],
])('"penweave %s" needs no command', async (line, output) => {
  const command = join(workspaceRoot, 'packages/cli/bin/penweave.js');
  expect((await runNode([command, ...line.split(' ')])).stdout).toMatch(output);
});
