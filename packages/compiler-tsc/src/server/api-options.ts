import type { API } from 'typescript/sync';
import { Relay } from './relay.ts';
import { virtualModules } from './virtual-modules.ts';

/** How `typescript/sync` is to reach its compiler, and that the project's packages, from here. */
export function apiOptions(cwd: string): ConstructorParameters<typeof API>[0] {
  const { bun, deno } = process.versions;
  return bun || deno ? { transport: new Relay(cwd) } : { cwd, fs: virtualModules() };
}
