/** What pointcuts and reports call a file. */
export interface ModuleIdentity {
  /** Dotted, with no extension: `shop.orders`, `qs.lib.parse`. See `moduleName`. */
  name: string;
  /**
   * '/'-separated and never absolute, since woven code holds it: from the project root
   * (`src/shop/orders.ts`), or for a dependency from its name (`qs/lib/parse.js`).
   */
  file: string;
  /** The package that holds the file, be it the project itself or a dependency. */
  package?: { name: string; version?: string };
}

/** The weaver's only view of the world. Every path is absolute. */
export interface WeaverHost {
  /** The decoded text of a file, or `undefined` if there is none. */
  read(path: string): string | undefined;
  /**
   * The file that an import names, or `undefined`. For `types`, that is TypeScript source or a
   * `.d.ts` where there is one; for `code` it is never a `.d.ts`. `./a.js` finds `./a.ts`.
   */
  resolve(specifier: string, importer: string, purpose: 'types' | 'code'): string | undefined;
  /** Names a file. It is asked once for each path. */
  identify(path: string): ModuleIdentity;
  /** The version of a package that the application can import, or `undefined`. */
  packageVersion(name: string): string | undefined;
}
