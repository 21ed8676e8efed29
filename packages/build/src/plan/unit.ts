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
  /** @internal On the TypeScript and the manifest of a dependency that exports its sources. */
  sourcePackage?: SourcePackage;
}

/** @internal A dependency whose copy must be compiled. */
export interface SourcePackage {
  dir: string;
  isWoven: boolean;
  /** Its tsconfig, and those that that extends. */
  settingsFiles: string[];
  /** Changes with any of its sources, since one may decide the JavaScript of another. */
  stamp: string;
}
