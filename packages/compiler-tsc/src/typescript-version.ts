import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** TypeScript's API and the protocol under it change between releases, patches included. */
export const TYPESCRIPT_VERSION = '7.1.2';

/**
 * Refuses any other TypeScript than the pinned one, which an override can put in its place.
 *
 * @param from The URL of the module that is about to load it.
 */
export function checkTypeScript(from: string): void {
  const require = createRequire(from);
  const needs = `Penweave needs TypeScript ${TYPESCRIPT_VERSION}`;
  let manifest: string;
  try {
    manifest = require.resolve('typescript/package.json');
  } catch (cause) {
    throw new Error(`${needs}, but found none\nInstall the dependencies again.`, { cause });
  }
  const { version } = require(manifest) as { version: string };
  if (version === TYPESCRIPT_VERSION) return;
  throw new Error(
    `${needs}, but found ${version} in "${dirname(manifest)}"\n` +
      'It brings a copy of its own, whichever one your project uses. Leave the @penweave packages ' +
      'out of any "overrides" or "resolutions" for "typescript", and install again.',
  );
}
