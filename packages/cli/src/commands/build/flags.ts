import type { Config } from '@penweave/build';
import type { Flag, FlagGroups } from '../../arguments/parse.ts';
import { usageError } from '../../arguments/usage-error.ts';
import { oneOf, positiveInteger } from '../../arguments/values.ts';
import { HELP_FLAG } from '../../flags/help.ts';
import { JAVA_ONLY_FLAGS } from '../../flags/java-only.ts';
import { WARNING_FLAGS } from '../../flags/problems.ts';
import type { ProblemSettings } from '../../flags/problems.ts';
import { PROCESSOR_FLAGS } from '../../flags/processors.ts';
import type { ProcessorSettings } from '../../flags/processors.ts';
import { INPUT_FLAGS, NO_REFERENCES_FLAG } from '../../flags/project.ts';
import { WEAVER_FLAGS } from '../../flags/weaver.ts';

/** What the flags of `build` and `check` come to. */
export interface BuildSettings extends ProblemSettings, ProcessorSettings {
  write: boolean;
  watch?: boolean;
  force?: boolean;
  repeat?: number;
  emacs?: boolean;
  verbose?: boolean;
  listFiles?: boolean;
  time?: boolean;
  quiet?: boolean;
  progress?: boolean;
  version?: 'only' | 'first';
}

type Switch = {
  [Key in keyof BuildSettings]-?: boolean extends BuildSettings[Key] ? Key : never;
}[keyof BuildSettings];

function toggle(key: Switch, names: string[], help: string): Flag<BuildSettings> {
  return { names, help, apply: (settings) => void (settings[key] = true) };
}

function edition(key: 'source' | 'target', help: string): Flag<BuildSettings> {
  return {
    names: [`-${key}`],
    value: 'EDITION',
    help,
    apply({ config }, value) {
      if (/^(?:1\.\d|\d\d?(?:\.0)?)$/.test(value)) {
        usageError(`"${value}" is a release of Java`, [
          `-${key} takes an edition of ECMAScript, such as es2022.`,
        ]);
      }
      config[key] = value
        .toLowerCase()
        .replace(/^(?=\d)/, 'es')
        .replace(/^es6$/, 'es2015');
    },
  };
}

function addCompilerArgument(config: Config, value: string): void {
  const [, name = '*', argument = ''] = /^(?:([\w@][\w@/.-]*):)?(.*)$/s.exec(value)!;
  config.compilerArgs = {
    ...config.compilerArgs,
    [name]: [...(config.compilerArgs?.[name] ?? []), argument],
  };
}

const OUTPUT_FLAGS: Flag<BuildSettings>[] = [
  {
    names: ['-d', '--out-dir'],
    value: 'DIR|none',
    help: 'Where the output goes',
    apply(settings, dir) {
      if (dir === 'none') settings.write = false;
      else settings.config.outDir = dir;
    },
  },
  edition('target', 'The ECMAScript to emit, such as es2022'),
  edition('source', 'The ECMAScript whose library the sources may use'),
  {
    names: ['-g', '--source-maps'],
    help: 'Write source maps; -g:none writes none',
    apply: ({ config }) => void (config.sourceMaps = true),
  },
  {
    names: ['-g:'],
    suffix: 'LEVELS',
    apply({ config }, value) {
      const levels = value
        .split(',')
        .map((level) => oneOf('-g', level, ['none', 'lines', 'vars', 'source']));
      config.sourceMaps = !levels.includes('none');
    },
  },
  {
    names: ['-compiler'],
    value: 'NAME|FILE',
    help: 'tsc, oxc, another provider, or your own adapter',
    apply: ({ config }, name) => void (config.compiler = name),
  },
  {
    names: ['-fork', '--executable'],
    value: 'EXECUTABLE',
    help: "Compile by running this command, which takes tsc's arguments",
    apply: ({ config }, executable) => void (config.compiler = { executable }),
  },
  {
    names: ['-compilerarg'],
    value: '[NAME:]ARG',
    help: 'Pass an argument to the compiler, or only to the one named',
    apply: ({ config }, value) => addCompilerArgument(config, value),
  },
];

const PROBLEM_FLAGS: Flag<BuildSettings>[] = [
  {
    names: ['-proceedOnError'],
    help: 'Write output in spite of errors; with :Fatal, faulty modules throw',
    apply: ({ config }) => void (config.proceedOnError = true),
  },
  {
    names: ['-proceedOnError:'],
    suffix: 'Fatal',
    apply: ({ config }, value) =>
      void (config.proceedOnError = oneOf('-proceedOnError', value, ['fatal'])),
  },
  toggle('emacs', ['-Xemacs'], 'Show problems as file:line:column: message'),
];

const RUN_FLAGS: Flag<BuildSettings>[] = [
  toggle('watch', ['-w', '--watch'], 'Build again on every change'),
  toggle('force', ['--force'], 'Redo all work, whatever earlier builds left'),
  NO_REFERENCES_FLAG,
  toggle('verbose', ['-verbose'], 'Print what happens to each file'),
  toggle('listFiles', ['-listfiles'], 'List the files that are rebuilt'),
  toggle('time', ['-time'], 'Print the time that each phase takes'),
  toggle('progress', ['-progress'], 'Show progress even when not on a terminal'),
  toggle('quiet', ['-q', '--quiet'], 'Print no progress and no summary'),
  {
    names: ['-repeat'],
    value: 'N',
    help: 'Do the whole build N times, to measure it',
    apply: (settings, value) => void (settings.repeat = positiveInteger('-repeat', value)),
  },
  {
    names: ['-v', '-version'],
    help: 'Print the version',
    apply: (settings) => void (settings.version = 'only'),
  },
  {
    names: ['-showversion'],
    help: 'Print the version, and go on',
    apply: (settings) => void (settings.version ??= 'first'),
  },
  HELP_FLAG,
];

export const BUILD_FLAGS: FlagGroups<BuildSettings> = {
  Inputs: INPUT_FLAGS,
  Output: OUTPUT_FLAGS,
  Weaving: WEAVER_FLAGS,
  Processors: PROCESSOR_FLAGS,
  Problems: [...WARNING_FLAGS, ...PROBLEM_FLAGS],
  Running: RUN_FLAGS,
  'Java only': JAVA_ONLY_FLAGS,
};
