import type { WarningsConfig } from '@penweave/problems/internal';
import type { AspectSettings, LintSettings, LoggingSettings } from '@penweave/weaver';
import type { CodeAssistConfig } from './code-assist-config.ts';
import type { Patterns } from './patterns.ts';

/** What narrows a set of files. Patterns match from a source root or from the project root. */
export interface SelectionConfig {
  /** A file must match one of these. Default: all. */
  includes?: Patterns;
  /** A file must match none of these. */
  excludes?: Patterns;
  /** A file with one include a line. */
  includesFile?: string;
  /** A file with one exclude a line. */
  excludesFile?: string;
  /** Of files that have no byte order mark. Default: UTF-8. */
  encoding?: string;
}

/** A source root. */
export interface SourceConfig extends SelectionConfig {
  /** The folder. Module names start below it. */
  dir: string;
  /** Where its output goes. Default: the project's `outDir`. */
  outDir?: string;
}

/** A compiler that runs as a process of its own. */
export interface ForkConfig {
  /** A command or its path. It may be in `node_modules/.bin`. */
  executable: string;
  /** May hold `{in}`, `{out}`, `{files}` and `{tsconfig}`. Default: `['-p', '{tsconfig}']`. */
  args?: string[];
}

/** The `processors` key of the config. */
export interface ProcessorsConfig {
  /** The processors to run, by name or path. Default: all that are found. */
  names?: string[];
  /** Modules, packages and folders to look in, in place of the project's dependencies. */
  path?: string[];
  /** What processors get as `options`, as from `-Akey=value`. */
  options?: Record<string, string | number | boolean>;
  /** Where generated sources go. Default: `.penweave/generated`. */
  generatedDir?: string;
  /** `none` runs no processor; `only` stops the build after them. Default: `all`. */
  mode?: 'all' | 'none' | 'only';
  /** How long one call may take, in milliseconds; 0 for no limit. Default: 20,000. */
  timeout?: number;
}

/** The `format` key of the config, which `@penweave/formatter` reads. */
export interface FormatConfig {
  /** Eclipse's XML export or a `.prefs` file. Default: the one in `.settings`, if any. */
  profile?: string;
  /** Which profile, if the export has several. */
  profileName?: string;
  /** Options of Eclipse's formatter, which win over the profile's. */
  settings?: Record<string, string | number | boolean>;
}

/** The weaver's options. */
export interface WeaverConfig {
  /** Type patterns. With any, only code within one of them is woven. */
  include?: string[];
  /** Type patterns of code that is never woven. */
  exclude?: string[];
  /** Report each advised join point. */
  showWeaveInfo?: boolean;
  /** Whether a type checker answers what syntax cannot. Default: true. */
  checker?: boolean;
  /** Whether woven code may count on what the text of the advice shows. Default: true. */
  inline?: boolean;
  /** Weave on top of an earlier weave instead of replacing it. */
  overWeaving?: boolean;
  /** Record advice and introductions for reflection at run time. */
  reflectable?: boolean;
  /** The severities of the weaver's warnings. */
  lint?: LintSettings;
}

/** The contents of `penweave.json`. `schema.json` describes each key, and is what checks it. */
export interface Config extends SelectionConfig, WarningsConfig {
  /** The source roots. Default: what the tsconfig includes, else `src`. */
  sources?: (string | SourceConfig)[];
  /** Folders whose files are built only if a source imports them. */
  sourcePath?: string[];
  /** Where the output goes. Default: the tsconfig's, else `dist`. */
  outDir?: string;
  /** The path of the tsconfig, or `false` for none. */
  tsconfig?: string | false;
  /** Whether the projects in the tsconfig's `references` are built first. Default: `true`. */
  references?: boolean;
  /** The edition of ECMAScript whose library the sources may use. */
  source?: string;
  /** The edition of ECMAScript to emit. */
  target?: string;
  /** Whether to write source maps. Default: as the tsconfig says, else `true`. */
  sourceMaps?: boolean;
  /** Which other files of the source roots are copied. */
  resources?: boolean | Pick<SelectionConfig, 'includes' | 'excludes'>;
  /** Folders of compiled JavaScript, woven into the output. */
  weaveDirectories?: string[];
  /** Installed packages to weave, by name or as `@acme/*`. `node_modules` is never edited. */
  weaveDependencies?: string[];
  /** Files, folders or packages of aspects, which are used where they are. */
  aspectLibraries?: string[];
  /** Limits on single aspects. */
  aspects?: AspectSettings[];
  /** What any aspect may touch, and what the weaver reports. */
  weaver?: WeaverConfig;
  /** What to do to calls on pen's loggers. */
  logging?: LoggingSettings;
  /** What the language server does to TypeScript's completions. */
  codeAssist?: CodeAssistConfig;
  /** How `penweave format` formats. */
  format?: FormatConfig;
  /** Which processors run, and how. */
  processors?: ProcessorsConfig;
  /** A provider's name, the path of an adapter, or an executable. */
  compiler?: string | ForkConfig;
  /** Arguments by the name of the compiler that gets them; those under `*` go to any. */
  compilerArgs?: Record<string, string[]>;
  /** Write output in spite of errors. With `'fatal'`, a module that has any throws as it loads. */
  proceedOnError?: boolean | 'fatal';
}
