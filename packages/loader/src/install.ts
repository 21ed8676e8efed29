import { register as registerThread } from 'node:module';
import { isMainThread, parentPort } from 'node:worker_threads';
import { hookCommonJs } from './hooks/commonjs.ts';
import { linkRuntime, whileHooksThreadStarts } from './hooks/head-start.ts';
import { canHookInThread, hookInThread } from './hooks/in-thread.ts';
import { linkAhead, linkBeforeMain } from './hooks/link-ahead.ts';
import { completeOptions } from './options.ts';
import type { LoaderOptions } from './options.ts';
import { HOOKS_THREAD } from './own-files.ts';
import { report } from './report.ts';
import { Session } from './session.ts';

const INSTALLED = Symbol.for('penweave.loader');

/**
 * Weaves what this thread loads from now on. Call it in a file given to `--import` or `--require`,
 * which Node also runs in each worker. It rejects if the config or an aspect is wrong.
 *
 * @example
 * await register({ config: { weaveDependencies: ['qs'] } });
 */
export async function register(options: LoaderOptions = {}): Promise<void> {
  await install(options)?.();
}

/**
 * Puts the hooks in place, unless they are.
 *
 * @returns What is left to do, for a caller that can keep the program waiting.
 * @throws WeavingError
 */
export function install(given: LoaderOptions): (() => Promise<void>) | undefined {
  // Node runs `--require` in its thread for hooks too, which alone has no port to a parent.
  if (!isMainThread && parentPort === null) return undefined;
  const options = completeOptions(given);
  const installed = ((globalThis as { [INSTALLED]?: Set<string> })[INSTALLED] ??= new Set());
  const id = JSON.stringify(options);
  if (installed.has(id)) return undefined;
  const open = (): Session => {
    const session = Session.open(options);
    installed.add(id);
    if (isMainThread) report(session.state.snapshot.problems);
    process.setSourceMapsEnabled(true);
    return session;
  };
  if (!canHookInThread()) return hookWithThread(whileHooksThreadStarts(open));
  hookInThread(open());
  return undefined;
}

function hookWithThread(session: Session): (() => Promise<void>) | undefined {
  const { moduleAspects } = session.state.snapshot;
  linkRuntime(moduleAspects);
  hookCommonJs(session);
  registerThread(HOOKS_THREAD, { data: session.state });
  if (moduleAspects.length === 0) return undefined;

  let linked: Promise<void> | undefined;
  const link = (): Promise<void> => (linked ??= linkAhead(moduleAspects.map(({ path }) => path)));
  linkBeforeMain(link);
  return link;
}
