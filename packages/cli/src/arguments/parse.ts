import { BuildError } from '@penweave/problems';
import { didYouMean } from '@penweave/problems/internal';
import { readArgfile } from './argfile.ts';
import type { Argument } from './argfile.ts';
import { usageError } from './usage-error.ts';

/** One row of a flag table. Rows apply from left to right, as the user wrote them. */
export interface Flag<Settings> {
  /**
   * As the help shows them. Past one letter, case and dashes do not matter, so `-showWeaveInfo`
   * also answers to `--show-weave-info`.
   */
  names: readonly string[];
  /** What the help calls the value that follows, after a space or `=`. */
  value?: string;
  /** What the help calls the text joined to the name, as in `-g:none` or `-Akey=value`. */
  suffix?: string;
  /** A flag without help works, but is not listed. */
  help?: string;
  /** Gets the value or the suffix, else `''`. It may call `usageError`. */
  apply(settings: Settings, value: string): void;
}

/** Flags by the heading under which the help lists them. */
export type FlagGroups<Settings> = Record<string, readonly Flag<Settings>[]>;

export interface ParseOptions {
  /** Leave all that follows this many operands as it is, for a program to get. */
  stopAfter?: number;
}

const keyOf = (name: string): string => {
  const bare = name.replace(/^--?/, '');
  return bare.length === 1 ? bare : bare.replaceAll('-', '').toLowerCase();
};

/** Applies the flags to `settings`, and gives the operands. `@file` stands for its content. */
export function parseArguments<Settings>(
  args: readonly string[],
  groups: FlagGroups<Settings>,
  settings: Settings,
  { stopAfter = Infinity }: ParseOptions = {},
): string[] {
  const flags = Object.values(groups).flat();
  const queue: Argument[] = args.map((text) => ({ text, via: [] })).reverse();
  const operands: string[] = [];
  while (queue.length > 0 && operands.length < stopAfter) {
    const next = queue.pop()!;
    if (next.text === '--') break;
    // ajc's other spelling of `@file`.
    if (next.text === '-argfile') {
      const file =
        queue.pop() ?? usageError('"-argfile" needs a value: -argfile FILE', [], next.span);
      next.text = `@${file.text}`;
    }
    if (/^@./.test(next.text)) for (const inner of readArgfile(next).reverse()) queue.push(inner);
    else if (/^-./.test(next.text)) applyFlag(next, flags, settings, () => queue.pop());
    else operands.push(next.text);
  }
  return [...operands, ...queue.reverse().map(({ text }) => text)];
}

function applyFlag<Settings>(
  { text, span }: Argument,
  flags: readonly Flag<Settings>[],
  settings: Settings,
  take: () => Argument | undefined,
): void {
  const [, name = text, joined] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  const named = flags.find(
    (flag) => !flag.suffix && flag.names.some((known) => keyOf(known) === keyOf(name)),
  );
  const { flag, value } = named ? { flag: named, value: joined } : withSuffix(text, flags);
  if (!flag) {
    const known = flags.filter(({ help }) => help).flatMap(({ names }) => names);
    const [note = 'Add --help to see the flags.'] = didYouMean(name, known);
    usageError(`"${name}" is not a flag`, [note], span);
  }
  if (named && !flag.value && value !== undefined) usageError(`"${name}" takes no value`, [], span);

  let given = value;
  if (flag.value && given === undefined) {
    given = take()?.text;
    const isFlag = flags.some(({ names }) => names.includes(given ?? ''));
    if (given === undefined || isFlag)
      usageError(`"${name}" needs a value: ${name} ${flag.value}`, [], span);
  }
  try {
    flag.apply(settings, given ?? '');
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    throw new BuildError(
      error.problems.map((problem) => ({ ...problem, span: problem.span ?? span })),
    );
  }
}

/** The flag with the longest name that an argument starts with. */
function withSuffix<Settings>(
  text: string,
  flags: readonly Flag<Settings>[],
): { flag?: Flag<Settings>; value?: string } {
  const single = text.replace(/^--/, '-');
  const [best] = flags
    .flatMap((flag) => (flag.suffix ? flag.names.map((name) => ({ flag, name })) : []))
    .filter(({ name }) =>
      name.endsWith(':') ? keyOf(single).startsWith(keyOf(name)) : text.startsWith(name),
    )
    .sort((a, b) => b.name.length - a.name.length);
  if (!best) return {};
  const value = best.name.endsWith(':')
    ? text.slice(text.indexOf(':') + 1)
    : text.slice(best.name.length);
  return { flag: best.flag, value };
}
