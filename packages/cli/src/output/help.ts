import type { FlagGroups } from '../arguments/parse.ts';

/** The words of a command's help. Its flags speak for themselves. */
export interface Help {
  usage: string;
  about: string;
  /** What each command line does. */
  examples: Record<string, string>;
}

const NAME_WIDTH = 30;

function section(title: string, rows: [name: string, text: string][], width = NAME_WIDTH): string {
  const lines = rows.map(([name, text]) =>
    name.length + 2 > width
      ? `  ${name}\n  ${' '.repeat(width)}${text}`
      : `  ${name.padEnd(width)}${text}`,
  );
  return [`${title}:`, ...lines].join('\n');
}

function examples(given: Help['examples']): string {
  const lines = Object.entries(given).map(([command, text]) => `  # ${text}\n  ${command}`);
  return ['Examples:', ...lines].join('\n');
}

export function commandHelp<Settings>(help: Help, groups: FlagGroups<Settings>): string {
  const sections = Object.entries(groups).flatMap(([title, flags]) => {
    const rows = flags.flatMap(({ names, value, suffix = '', help: text }): [string, string][] =>
      text ? [[`${names.join(', ')}${suffix}${value ? ` ${value}` : ''}`, text]] : [],
    );
    return rows.length > 0 ? section(title, rows) : [];
  });
  if (Object.keys(help.examples).length > 0) sections.push(examples(help.examples));
  return [`Usage: ${help.usage}`, help.about, ...sections].join('\n\n');
}

type Summaries = Record<string, { summary: string }>;

export function overview(own: Summaries, added: Summaries): string {
  const rows = (commands: Summaries): [string, string][] =>
    Object.entries(commands).map(([name, { summary }]) => [name, summary]);
  const addedRows = rows(added).filter(([name]) => !Object.hasOwn(own, name));
  return [
    'Usage: penweave COMMAND [FLAGS]',
    'Adds logging, tracing and rules to a TypeScript or JavaScript program without editing it.',
    section('Commands', rows(own), 10),
    section('From other packages', addedRows, 10),
    examples({
      'penweave trace app.js': 'watch the calls of any program',
      'penweave build': 'weave the aspects in src into dist',
      'penweave build --help': 'the flags of a command',
    }),
    'Exit status: 0 fine, 1 problems in the code, 2 wrong usage or config.',
  ].join('\n\n');
}
