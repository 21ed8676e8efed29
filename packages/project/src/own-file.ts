import { createRequire } from 'node:module';
import { join } from 'node:path';

/** A file of this package. Bundling moves code about, so a module's own path is no guide. */
export function ownFile(path: string): string {
  return join(createRequire(import.meta.url).resolve('@penweave/project/package.json'), '..', path);
}
