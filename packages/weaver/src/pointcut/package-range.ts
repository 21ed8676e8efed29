import { semver } from '../libraries.ts';

export interface PackageRange {
  name: string;
  allows(version: string | undefined): boolean;
}

/** Reads `pg` or `@a/b@>=8`. Gives `undefined` when what follows the name is not a range. */
export function parsePackageRange(text: string): PackageRange | undefined {
  const at = text.indexOf('@', 1);
  if (at < 0) return { name: text, allows: () => true };
  const { satisfies, validRange } = semver();
  const range = text.slice(at + 1);
  if (validRange(range) === null) return undefined;
  return {
    name: text.slice(0, at),
    allows: (version) =>
      version !== undefined && satisfies(version, range, { includePrerelease: true }),
  };
}
