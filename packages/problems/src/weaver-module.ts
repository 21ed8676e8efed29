import { createRequire } from 'node:module';
import type * as Weaver from '@penweave/weaver';

let loaded: typeof Weaver | undefined;

/** The weaver brings a native parser, which a build with nothing to do must not pay for. */
export function weaverModule(): typeof Weaver {
  return (loaded ??= createRequire(import.meta.url)('@penweave/weaver') as typeof Weaver);
}

/** A note that offers the nearest candidate, or no note. */
export function didYouMean(name: string, candidates: Iterable<string>): string[] {
  return weaverModule().didYouMean(name, candidates);
}
