import { createRequire, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isMainThread, parentPort } from 'node:worker_threads';
import { isPlugAndPlay } from '@penweave/project/internal';
import { correctCoverageAtExit } from './coverage/correct-coverage.ts';
import { hookCommonJs, hookCompile } from './hooks/commonjs.ts';
import { canHookInThread, hookInThread } from './hooks/in-thread.ts';
import { afterLaterHooks, guardName } from './hooks/later-hooks.ts';
import { linkAhead, linkBeforeMain, moduleUrl } from './hooks/link-ahead.ts';
import { loadedTooEarly } from './hooks/loaded-early.ts';
import { moved } from './links.ts';
import { completeOptions, registerUrl } from './options.ts';
import type { LoaderOptions } from './options.ts';
import { DENO_HOOKS, HOOKS_THREAD } from './own-files.ts';
import { report } from './report.ts';
import { RUNTIME } from './runtime.ts';
import { hookBun } from './runtimes/bun.ts';
import type * as Deno from './runtimes/deno.ts';
import { limitsHere } from './runtimes/limits.ts';
import { warnOfDenoWorkers, weaveBunWorkers } from './runtimes/workers.ts';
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
 * @param comesFirst Whether no code of the program, which may import an aspect, has run yet.
 * @returns What is left to do, for a caller that can keep the program waiting.
 * @throws WeavingError
 */
export function install(
  given: LoaderOptions,
  comesFirst = false,
): (() => Promise<void>) | undefined {
  // Node runs `--require` in its thread for hooks too, which alone has no port to a parent.
  if (RUNTIME === 'node' && !isMainThread && parentPort === null) return undefined;
  const options = completeOptions(given);
  const installed = ((globalThis as { [INSTALLED]?: Set<string> })[INSTALLED] ??= new Set());
  const id = JSON.stringify(options);
  if (installed.has(id)) return undefined;
  if (isMainThread) report(limitsHere());
  // The weaver's resolver asks for this in its own thread, from where it does not reach native code.
  if (isPlugAndPlay) process.env.OXC_RESOLVER_YARN_PNP = '1';
  const number = installed.size;
  const open = (): Session => Session.open({ ...options, weavesAspects: comesFirst }, number);
  const session = open();
  installed.add(id);
  if (isMainThread) report([...session.state.snapshot.problems, ...loadedTooEarly(session)]);
  if (RUNTIME === 'bun') {
    weaveBunWorkers(registerUrl(options));
    return void hookBun(session, open);
  }
  if (RUNTIME === 'deno') return hookInDeno(session);
  process.setSourceMapsEnabled(true);
  correctCoverageAtExit();
  if (!canHookInThread()) return hookWithThread(session);
  hookInThread(session);
  hookCompile(session);
  return undefined;
}

function hookInDeno(session: Session): () => Promise<void> {
  // Its source maps need a library that no other start should wait for.
  const { hookDeno }: typeof Deno = createRequire(import.meta.url)(fileURLToPath(DENO_HOOKS));
  hookDeno(session);
  warnOfDenoWorkers();
  // Once there are hooks, Deno finds no import of an ES module that is first loaded by `require`.
  return () => linkAhead(session.state.snapshot.moduleAspects);
}

function hookWithThread(session: Session): (() => Promise<void>) | undefined {
  const { snapshot, options, number } = session.state;
  hookCommonJs(session);
  // The query gives each loader its own copy of the module.
  Module.register(`${HOOKS_THREAD.href}?loader=${number}`, { data: session.state });
  afterLaterHooks('register', (registerMore) =>
    registerMore(moduleUrl(`export const load = globalThis[Symbol.for('${guardName(number)}')];`)),
  );
  const aspects = snapshot.moduleAspects.map((path) =>
    moved(path, snapshot.project.root, options.links.rootAlias),
  );
  if (aspects.length === 0) return undefined;

  let linked: Promise<void> | undefined;
  const link = (): Promise<void> => (linked ??= linkAhead(aspects));
  linkBeforeMain(link);
  return link;
}
