import type { Span } from '@penweave/problems';
import type { WarningSettings } from '@penweave/problems/internal';
import type { AopSettings } from '../aop/merge.ts';
import type { Config } from '../config/config.ts';
import type { CompilerOptions, Tsconfig } from '../config/tsconfig.ts';

/** A file or folder to build in place of the configured sources. */
export interface InputArgument {
  /** Absolute, or relative to `cwd`. */
  path: string;
  /** Of its files that have no byte order mark. Default: the config's. */
  encoding?: string;
}

/** Where to find a project, and what to lay over its config. */
export interface ProjectOptions {
  /** Where the search for the project starts, and paths in these options. */
  cwd?: string;
  /** The config to read instead of `penweave.json`. Its folder is the project root. */
  configFile?: string;
  /**
   * Settings that win over the file's. They add to `excludes`, `weaveDirectories`,
   * `weaveDependencies`, `aspectLibraries`, `aspects`, `warningRules` and `accessRules`, and
   * replace other lists.
   */
  config?: Config;
  /** Files and folders to build in place of the configured sources. */
  inputs?: readonly InputArgument[];
}

/** A pattern that the user wrote, and that should match something. */
export interface UserPattern {
  pattern: string;
  /** Where it is written, if that is a file of patterns. */
  span?: Span;
}

/** Some of the files below a folder. All paths are absolute. */
export interface SourceSet {
  /** Module names and output paths start below this folder. */
  root: string;
  /** The folder that is scanned. */
  dir: string;
  /** Where its output goes, if not to the project's output folder. */
  outDir?: string;
  /** What a tsconfig or an argument selects, as patterns from `dir`. */
  implied: { includes?: string[]; excludes: string[] };
  /** Single files that belong to the set whatever `implied` says. */
  files: string[];
  includes: UserPattern[];
  excludes: UserPattern[];
}

/** A source root of a referenced project, and where that project's build puts it. */
export interface ReferencedSources extends Pick<SourceSet, 'root' | 'dir'> {
  outDir: string;
}

/** Where generated sources go. */
export interface GeneratedFolder {
  dir: string;
  /** The source root that holds it, or else the folder itself, which is then one more root. */
  root: string;
  /** Whether a file is a processor's, and so no source in its own right. */
  owns(path: string): boolean;
}

/** A project's settings, resolved. All paths are absolute. */
export interface Project {
  root: string;
  /** The `penweave.json` that was read, if any. */
  configFile?: string;
  /** The file's settings with the overrides laid over them, and paths made absolute. */
  config: Config;
  /** Present where the project or an aspect library has an `aop.xml`. */
  aop?: AopSettings;
  tsconfig?: Tsconfig;
  /** The tsconfig's options, or Penweave's defaults, as the config changes them. */
  compilerOptions: CompilerOptions;
  warnings: WarningSettings;
  /** Set in a build that has processors. */
  generated?: GeneratedFolder;
  /** @internal Set in the build of a project that refers to others. */
  references?: ReferencedSources[];
  /** @internal Whether a tsconfig in the same project root has brought this one into the build. */
  isSecondary?: boolean;
  /** @internal Where compilers and finders of problems are looked for, if not at `root`. */
  providersRoot?: string;
  outDir: string;
  sources: SourceSet[];
  /** These narrow every source set and weave directory. */
  includes: UserPattern[];
  excludes: UserPattern[];
  /** Folders whose files are built if a source imports them. */
  sourcePath: string[];
  weaveDirectories: string[];
  /** Every folder whose contents map onto the output folder. */
  roots: string[];
  /** Encodings of files and folders; the deepest that holds a file applies. */
  encodings: Record<string, string>;
  /** The files and folders given as arguments. */
  inputs: string[];
  /** Whether the arguments are only some of the files of a configured source root. */
  isPartial: boolean;
  /** The files that these settings were read from. */
  settingsFiles: string[];
  /** Where `penweave.json` has a string below a top-level key. */
  locate(key: keyof Config, text: string): Span | undefined;
}
