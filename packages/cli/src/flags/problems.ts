import { resolve } from 'node:path';
import type { Config } from '@penweave/build';
import type { Flag } from '../arguments/parse.ts';
import { usageError } from '../arguments/usage-error.ts';
import { positiveInteger } from '../arguments/values.ts';
import { reportFile } from '../output/files.ts';
import { addAccessRules } from './access-rules.ts';
import type { ProjectSettings } from './project.ts';

/** What the flags about problems come to, besides the config. */
export interface ProblemSettings extends ProjectSettings {
  logs?: string[];
  wantsWarningHelp?: boolean;
}

function addRule({ config }: ProjectSettings, rule: NonNullable<Config['warningRules']>[0]): void {
  config.warningRules = [...(config.warningRules ?? []), rule];
}

function tokenList(key: 'warn' | 'err', help: string): Flag<ProblemSettings> {
  return {
    names: [`-${key}:`],
    suffix: '[+|-]TOKENS',
    help,
    apply(settings, tokens) {
      if (tokens.trim() === '') usageError(`-${key}: needs a token`, ['-help:warn lists them.']);
      addRule(settings, { [key]: tokens });
    },
  };
}

export const WARNING_FLAGS: Flag<ProblemSettings>[] = [
  tokenList('warn', 'Warn of exactly these; with + of these too; with - not of these'),
  tokenList('err', 'Make errors of these warnings, by the same rules'),
  {
    names: ['-nowarn'],
    help: 'The same as -warn:none',
    apply: (settings) => addRule(settings, { warn: 'none' }),
  },
  {
    names: ['-deprecation'],
    help: 'The same as -warn:+deprecation',
    apply: (settings) => addRule(settings, { warn: '+deprecation' }),
  },
  {
    names: ['-help:warn', '-?:warn'],
    help: 'List the warning tokens',
    apply: (settings) => void (settings.wantsWarningHelp = true),
  },
  {
    names: ['-properties'],
    value: 'FILE',
    help: 'Take severities from an Eclipse prefs file',
    apply: (settings, properties) => addRule(settings, { properties }),
  },
  {
    names: ['--access-rules'],
    value: 'RULES',
    help: 'Allow, discourage or forbid imports: "+lodash/get;~node:fs;-lodash"',
    apply: ({ config }, rules) => addAccessRules(config, rules),
  },
  {
    names: ['-failOnWarning'],
    help: 'Fail the build if there is any warning',
    apply: ({ config }) => void (config.failOnWarning = true),
  },
  {
    names: ['-maxProblems'],
    value: 'N',
    help: 'Report at most N problems a file (100)',
    apply: ({ config }, n) => void (config.maxProblems = positiveInteger('-maxProblems', n)),
  },
  {
    names: ['-log'],
    value: 'FILE',
    help: 'Also write the problems to a .xml, .json, .sarif or text file',
    apply(settings, file) {
      const path = resolve(reportFile('-log', file, 'build.log').replaceAll('\\', '/'));
      settings.logs = [...(settings.logs ?? []), path];
    },
  },
  // Doc comments are always read.
  { names: ['-enableJavadoc'], apply: () => {} },
];
