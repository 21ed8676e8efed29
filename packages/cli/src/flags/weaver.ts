import { createRequire } from 'node:module';
import type { Config } from '@penweave/build';
import type { Flag } from '../arguments/parse.ts';
import { oneOf } from '../arguments/values.ts';
import type { ProjectSettings } from './project.ts';

function set({ config }: ProjectSettings, options: Config['weaver']): void {
  config.weaver = { ...config.weaver, ...options };
}

function lintIds(): string[] {
  const schema = createRequire(import.meta.url)('@penweave/project/schema.json');
  return Object.keys(schema.properties.weaver.properties.lint.properties);
}

export const WEAVER_FLAGS: Flag<ProjectSettings>[] = [
  {
    names: ['-showWeaveInfo'],
    help: 'List each advised join point',
    apply: (settings) => set(settings, { showWeaveInfo: true }),
  },
  {
    names: ['-Xlint:'],
    suffix: '[ID=]SEVERITY',
    help: "Set the weaver's warnings to error, warning, info or ignore",
    apply(settings, value) {
      const [, id, level = ''] = /^(?:(.*)=)?(.*)$/s.exec(value)!;
      const severity = oneOf('-Xlint', level, ['error', 'warning', 'info', 'ignore']);
      const ids = id === undefined ? lintIds() : [oneOf('-Xlint', id, lintIds())];
      const lint = Object.fromEntries(ids.map((each) => [each, severity]));
      set(settings, { lint: { ...settings.config.weaver?.lint, ...lint } });
    },
  },
  // ajc must be asked for these, which always hold here.
  { names: ['-Xlint', '-XhasMember', '-Xreweavable', '-XlazyTjp', '-xmlConfigured'], apply() {} },
  {
    names: ['--no-checker'],
    help: 'Match pointcuts by syntax alone, and warn where that does not settle one',
    apply: (settings) => set(settings, { checker: false }),
  },
  {
    names: ['-XnoInline'],
    help: 'Count on nothing in the text of the advice',
    apply: (settings) => set(settings, { inline: false }),
  },
  {
    names: ['--over-weaving'],
    help: 'Weave on top of an earlier weave, as -Xset:overWeaving=true does',
    apply: (settings) => set(settings, { overWeaving: true }),
  },
  {
    names: ['-Xset:'],
    suffix: 'OPTION=VALUE',
    apply(settings, value) {
      const choice = oneOf('-Xset', value, ['overWeaving=true', 'overWeaving=false']);
      set(settings, { overWeaving: choice === 'overWeaving=true' });
    },
  },
  {
    names: ['-makeAjReflectable', '--reflectable'],
    help: 'Record advice and introductions for reflection',
    apply: (settings) => set(settings, { reflectable: true }),
  },
];
