// On Node 20, the thread for hooks is most of what a warm start costs. These two put the time that
// it takes to start to use. Should either stop working, the start is slower, and that is all.
import { Module, register } from 'node:module';
import type { ModuleAspect } from '../cache/records.ts';
import type { Internals } from './commonjs.ts';
import { canRequireLinked, linkingModule, moduleUrl } from './link-ahead.ts';

const isNode20 = process.versions.node.startsWith('20.');

/**
 * Does `work` while the thread starts. `register` starts it, reads its specifier, and only then
 * blocks, so a specifier that cannot be read leaves this thread free.
 */
export function whileHooksThreadStarts<Result>(work: () => Result): Result {
  if (!isNode20) return work();
  attempt(() => register(Object.create(null)));
  try {
    return work();
  } catch (error) {
    // The thread's first message must be taken before the event loop turns.
    register(moduleUrl(''));
    throw error;
  }
}

/**
 * Links Penweave's own packages for the aspects, and runs none. They are never woven, and would
 * otherwise take two round trips to the thread for each of their files.
 */
export function linkRuntime(aspects: readonly ModuleAspect[]): void {
  if (!isNode20 || !canRequireLinked()) return;
  for (const { path, runtimeImports } of aspects) {
    const name = `${path}.runtime`;
    const module = new Module(name) as unknown as Internals['prototype'];
    attempt(() => module._compile(linkingModule(runtimeImports), name, 'module'));
  }
}

function attempt(step: () => unknown): void {
  try {
    step();
  } catch {
    // Each step is meant to end in an error, once it has had its effect.
  }
}
