import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArguments } from '../../arguments/parse.ts';
import type { FlagGroups } from '../../arguments/parse.ts';
import { usageError } from '../../arguments/usage-error.ts';
import { positiveInteger } from '../../arguments/values.ts';
import { HELP_FLAG } from '../../flags/help.ts';
import { NODE_FLAG } from '../../flags/node.ts';
import { reportFile } from '../../output/files.ts';
import type { Help } from '../../output/help.ts';

export interface TraceSettings {
  /** A pointcut or a name. Without one, the program's own functions are traced. */
  subject?: string;
  /** The file to run, and its arguments. */
  program: string[];
  nodeFlags: string[];
  own?: boolean;
  tree?: boolean;
  summary?: boolean;
  out?: string;
  depth?: number;
  maxLength?: number;
}

export const HELP: Help = {
  usage: 'penweave trace [FLAGS] [POINTCUT | NAME] FILE [ARGUMENT]...',
  about:
    'Runs a program and shows its calls on standard error as they happen. It needs no set-up.\n' +
    'A NAME is a package, module, class or function. What follows the file goes to the program.',
  examples: {
    'penweave trace app.js': "every function of the program's own",
    'penweave trace qs app.js': 'every function of a package',
    "penweave trace 'execution(async * *Service.*(..))' src/main.ts": 'what a pointcut selects',
    'penweave trace --summary app.js': 'where the time goes',
    'penweave trace --out trace.json app.js': 'a timeline for Perfetto',
  },
};

export const FLAGS: FlagGroups<TraceSettings> = {
  Output: [
    {
      names: ['--summary'],
      help: 'Print calls, total and self time per function, in place of the tree',
      apply: (settings) => void (settings.summary = true),
    },
    {
      names: ['--out', '-o'],
      value: 'FILE',
      help: 'Write the Chrome trace format, in place of the tree',
      apply: (settings, file) => void (settings.out = reportFile('--out', file, 'trace.json')),
    },
    {
      names: ['--tree'],
      help: 'Print the tree as well',
      apply: (settings) => void (settings.tree = true),
    },
    {
      names: ['--depth'],
      value: 'N',
      help: 'Show only this many levels of the tree',
      apply: (settings, value) => void (settings.depth = positiveInteger('--depth', value)),
    },
    {
      names: ['--max-length'],
      value: 'N',
      help: 'The most characters of one value; by default 60',
      apply: (settings, value) =>
        void (settings.maxLength = positiveInteger('--max-length', value)),
    },
  ],
  Running: [
    {
      names: ['--own'],
      help: 'Leave dependencies out, whatever the pointcut',
      apply: (settings) => void (settings.own = true),
    },
    NODE_FLAG,
    HELP_FLAG,
  ],
};

/** Flags may stand on either side of the pointcut, but what follows the file is the program's. */
export function readSettings(args: readonly string[]): TraceSettings {
  const settings: TraceSettings = { program: [], nodeFlags: [] };
  const [first, ...rest] = upToOperand(args, settings);
  if (first === undefined) return settings;
  const isPointcut = first.includes('(') && !isScript(first);
  const isSubject = isPointcut || (rest.length > 0 && !isScript(first) && first !== 'node');
  settings.subject = isSubject ? first : undefined;
  settings.program = isSubject ? upToOperand(rest, settings) : [first, ...rest];
  if (settings.program[0] === 'node') settings.program.shift();
  if (settings.program[0]?.startsWith('-')) {
    usageError(`"${settings.program[0]}" is not a file to run`, [
      `Give Node a flag with --node=${settings.program[0]}, before the file.`,
    ]);
  }
  return settings;
}

function upToOperand(args: readonly string[], settings: TraceSettings): string[] {
  // `@annotation(x)` and `@acme/db` are operands here, and not files of arguments.
  const at = args.findIndex((arg) => arg.startsWith('@'));
  const end = at < 0 ? args.length : at;
  const operands = parseArguments(args.slice(0, end), FLAGS, settings, { stopAfter: 1 });
  return [...operands, ...args.slice(end)];
}

/** Some packages are named like files, as `chart.js` is, but those have a folder and no file. */
function isScript(operand: string): boolean {
  if (operand.startsWith('@')) return false;
  if (existsSync(operand) && statSync(operand).isFile()) return true;
  if (existsSync(join('node_modules', operand, 'package.json')) && /^\w/.test(operand))
    return false;
  return /\.[cm]?[jt]sx?$|^\.|^[^(]*[\\/]/.test(operand);
}
