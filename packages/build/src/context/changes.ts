/** How the units differ from those of the last good build. */
export interface Changes {
  /** New or edited. */
  changed: ReadonlySet<string>;
  added: ReadonlySet<string>;
  /** Files that are units no longer. */
  removed: ReadonlySet<string>;
}
