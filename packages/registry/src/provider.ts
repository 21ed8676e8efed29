/** The kinds of provider that Penweave asks for. */
export type Service =
  | 'ink'
  | 'bridge'
  | 'appender'
  | 'compiler'
  | 'processor'
  | 'problems'
  | 'command';

/**
 * How a provider came to be known, strongest first: by `registerProvider`, as a direct dependency
 * of the application, or as a default that a Penweave package brings.
 */
export type Standing = 'registered' | 'application' | 'default';

/** One implementation of a service. None of its code runs until `load` is called. */
export interface Provider<T = unknown> {
  /** What it is an implementation of. */
  readonly service: Service;
  /** What users choose it by: `tsc` for `@penweave/compiler-tsc`. */
  readonly name: string;
  /** How it came to be known, which decides between providers. */
  readonly standing: Standing;
  /** The package that offers it. A registered provider has none. */
  readonly packageName?: string;
  /** That package's version, for cache keys. */
  readonly version?: string;
  /** The absolute path of its module. A registered provider has none. */
  readonly file?: string;
  /** Gives the module's default export, or the registered value. */
  load(): T;
}

/** Where to look for providers. */
export interface DiscoveryOptions {
  /**
   * A folder of the application; the nearest manifest at or above it is read. By default it is
   * `PENWEAVE_ROOT`, else the folder of the entry script, else the working directory.
   */
  root?: string;
  /** The `import.meta.url` or path of a file whose package brings defaults of its own. */
  defaults?: string;
}
