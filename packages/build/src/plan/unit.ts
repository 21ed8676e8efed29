/** One input file, and what becomes of it. */
export interface Unit {
  /** The absolute path of the input. */
  path: string;
  /**
   * - `compile`: woven, then compiled.
   * - `script`: JavaScript that is woven and otherwise left as it is.
   * - `declaration`: types for the checker, copied if the build writes declarations.
   * - `resource`: copied.
   */
  role: 'compile' | 'script' | 'declaration' | 'resource';
  /** Whether it is a source, or comes from `weaveDirectories` or `weaveDependencies`. */
  origin: 'source' | 'directory' | 'dependency';
  /** Its JavaScript or its copy. It is `path` itself in a folder that is woven in place. */
  output?: string;
  /** The source map that lies beside a script, and shares its fate. */
  map?: string;
}
