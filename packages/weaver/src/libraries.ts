// Libraries that most weaves never call. Loading them all costs as much as weaving fifty files.
import { createRequire } from 'node:module';
import type * as Levenshtein from 'fastest-levenshtein';
import type Picomatch from 'picomatch';
import type Semver from 'semver';

const require = createRequire(import.meta.url);

function onFirstUse<Library>(load: () => Library): () => Library {
  let library: Library | undefined;
  return () => (library ??= load());
}

export const levenshtein: () => typeof Levenshtein = onFirstUse(() =>
  require('fastest-levenshtein'),
);
export const picomatch: () => typeof Picomatch = onFirstUse(() => require('picomatch'));
export const semver: () => typeof Semver = onFirstUse(() => require('semver'));

/** In base 36. */
export function checksum(text: string): string {
  return process.getBuiltinModule('node:zlib').crc32(text).toString(36);
}
