/**
 * One string of patterns separated by commas or spaces, or an array with one pattern an item.
 * An item with a `base` is matched against the path from that folder, not from `dir`.
 */
export type PatternList =
  | string
  | readonly (
      | string
      | {
          /** One pattern, which is never split. */
          pattern: string;
          /** The folder from which it matches, in place of `dir`. */
          base: string;
        }
    )[];

/** What decides on a path by its name alone. */
export interface PatternOptions {
  /** The folder to scan. Default: the working directory. */
  dir?: string | URL;
  /** A path must match one of these. With none, every path does. */
  includes?: PatternList;
  /** A path must match none of these. */
  excludes?: PatternList;
  /** Files that hold more includes, one a line. Relative to the working directory. */
  includesFile?: string | readonly string[];
  /** Files that hold more excludes, one a line. Relative to the working directory. */
  excludesFile?: string | readonly string[];
  /** Default: true, on every platform. */
  caseSensitive?: boolean;
  /** Whether `DEFAULT_EXCLUDES` apply. Default: true. */
  defaultExcludes?: boolean;
  /** Ant's patterns (the default) or picomatch's. */
  syntax?: 'ant' | 'glob';
}
