import type { Config } from '@penweave/build';
import { patternList } from '@penweave/project/internal';
import type { Flag } from '../arguments/parse.ts';
import { pathList, withEncoding } from '../arguments/values.ts';
import { withoutAccessRules } from './access-rules.ts';

/** What every command that works on a project collects. */
export interface ProjectSettings {
  configFile?: string;
  /** Laid over `penweave.json`. */
  config: Config;
}

type ListKey = 'weaveDirectories' | 'weaveDependencies' | 'aspectLibraries' | 'sourcePath';

function addTo(
  key: ListKey,
  split: (value: string) => string[] = pathList,
): Flag<ProjectSettings>['apply'] {
  return ({ config }, value) => void (config[key] = [...(config[key] ?? []), ...split(value)]);
}

/** The flags that choose a project. */
export const PROJECT_FLAGS: Flag<ProjectSettings>[] = [
  {
    names: ['--config'],
    value: 'FILE',
    help: 'Read this instead of penweave.json',
    apply: (settings, file) => void (settings.configFile = file),
  },
  {
    names: ['-p', '--tsconfig', '--project'],
    value: 'FILE|none',
    help: 'Use this tsconfig',
    apply: ({ config }, file) => void (config.tsconfig = file !== 'none' && file),
  },
];

export const NO_REFERENCES_FLAG: Flag<ProjectSettings> = {
  names: ['--no-references'],
  help: 'Leave the projects that the tsconfig refers to as they are',
  apply: ({ config }) => void (config.references = false),
};

/** The flags that choose a project's files. */
export const INPUT_FLAGS: Flag<ProjectSettings>[] = [
  ...PROJECT_FLAGS,
  {
    names: ['-sourceroots', '--sources'],
    value: 'DIRS|none',
    help: 'The source roots, in place of the configured ones',
    apply({ config }, value) {
      const roots = value === 'none' ? [] : pathList(value).map(withEncoding);
      config.sources = [
        ...(config.sources ?? []),
        ...roots.map(({ path, encoding }) => ({ dir: path, encoding })),
      ];
    },
  },
  {
    names: ['-sourcepath'],
    value: 'DIRS',
    help: 'Where to find imported sources; "" for nowhere',
    apply: (settings, value) =>
      addTo('sourcePath')(settings, withoutAccessRules(settings.config, value)),
  },
  ...(['includes', 'excludes'] as const).flatMap((key): Flag<ProjectSettings>[] => [
    {
      names: [`-${key}`, `--${key.slice(0, -1)}`],
      value: 'PATTERNS',
      help: key === 'includes' ? 'Take only files that match' : 'Leave out files that match',
      apply: ({ config }, value) =>
        void (config[key] = [...patternList(config[key]), ...patternList(value)]),
    },
    {
      names: [`-${key}file`],
      value: 'FILE',
      help: `Read ${key} from a file, one a line`,
      apply: ({ config }, file) => void (config[`${key}File`] = file),
    },
  ]),
  {
    names: ['-encoding'],
    value: 'NAME',
    help: 'The encoding of sources; for one file or folder, write PATH[NAME]',
    apply: ({ config }, name) => void (config.encoding = name),
  },
  {
    names: ['-inpath', '--weave-directories'],
    value: 'DIRS',
    help: 'Weave compiled JavaScript into the output',
    apply: addTo('weaveDirectories'),
  },
  {
    names: ['--weave-dependencies'],
    value: 'PACKAGES',
    help: 'Weave these installed packages',
    apply: addTo('weaveDependencies', patternList),
  },
  {
    names: ['-aspectpath', '--aspect-libraries'],
    value: 'PATHS',
    help: 'Apply the aspects of these files, folders or packages',
    apply: addTo('aspectLibraries'),
  },
];
